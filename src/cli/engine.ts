import { setFlagsFromString } from 'node:v8';

/** These settings hold for the whole process, so the library does not make them. */
export function tuneEngine(): void {
  // A conversion runs thousands of functions, none for long. With more inlining, the compiler falls behind.
  setFlagsFromString('--max-inlined-bytecode-size=100 --max-inlined-bytecode-size-cumulative=200');
  // V8 would let the heap grow fourfold between full collections.
  setFlagsFromString('--heap-growing-percent=40');
}
