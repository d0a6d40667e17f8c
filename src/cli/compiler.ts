import { setFlagsFromString } from 'node:v8';

/**
 * A conversion runs thousands of functions, none of them for long. With V8's own limits on inlining, the compiler falls
 * behind and leaves them slow. The limits hold for the whole process, so the library does not set them.
 */
export function inlineLess(): void {
  setFlagsFromString('--max-inlined-bytecode-size=100 --max-inlined-bytecode-size-cumulative=200');
}
