/** The SQLSTATE of a declared exception comes from its qualified name, so that separate runs agree on it. */
import { createHash } from 'node:crypto';
import type { ExceptionIndex } from '../index/exceptions.js';

/** Three digits or letters. `UX000` would name the whole class, and the release 0.1.0 counted from `UX001`. */
const FIRST = 36 ** 2;
const COUNT = 36 ** 3 - FIRST;

export function exceptionState(qualifiedName: string, attempt = 0): string {
  const hash = createHash('sha256').update(qualifiedName).digest().readUInt32BE();
  return `UX${(FIRST + ((hash + attempt) % COUNT)).toString(36).toUpperCase()}`;
}

/** By the place of each declaration. Where two names have one state, a public one keeps it, and else the first by name. */
export function exceptionStates(exceptions: ExceptionIndex[]): Map<string, string> {
  const [byName, taken] = [new Map<string, string>(), new Set<string>()];
  const ranked = exceptions.toSorted(
    (left, right) =>
      Number(right.isPublic) - Number(left.isPublic) || (left.qualifiedName < right.qualifiedName ? -1 : 1),
  );
  for (const { qualifiedName } of ranked)
    for (let attempt = 0; !byName.has(qualifiedName); attempt++) {
      const state = exceptionState(qualifiedName, attempt);
      if (taken.has(state) && attempt < COUNT) continue;
      taken.add(state);
      byName.set(qualifiedName, state);
    }
  return new Map(exceptions.map(({ place, qualifiedName }) => [place, byName.get(qualifiedName) as string]));
}
