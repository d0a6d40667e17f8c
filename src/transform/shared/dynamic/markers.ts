/** A variant as text that parses: each hole is a name or a number that nothing else has, and is found again afterwards. */
import { CLOSING } from '../../../input/tsql/batches.js';
import type { Hole, Variant } from './template.js';

export const MARKER_PREFIX = 'plport_hole_';
const FIRST_NUMBER = 1_987_650_000;

/**
 * What a hole stands for, by what comes before it.
 * `clause` is text after a complete operand or table: a further condition, a sort direction, a whole clause. `suffix` touches a name: it may be the rest of it, or a clause too.
 */
export type HoleRole = 'in string' | 'quoted name' | 'name' | 'suffix' | 'operand' | 'clause';

const BEFORE_NAME = new Set(
  'from join into update table exec execute view index sequence procedure trigger delete insert modify'.split(
    ' ',
  ),
);
const BEFORE_OPERAND = new Set(
  'select where and or not on by set top in like between when then else case having distinct as values offset first next is add column constraint with begin'.split(
    ' ',
  ),
);
const NAMES_ITS_TABLE = /^\s*create\s+(?:\w+\s+)?index\s/i;

export function isWordCharacter(character: string | undefined): boolean {
  return character !== undefined && /[\p{L}\p{N}_#$@]/u.test(character);
}

/** The role of each hole of a variant. */
export function rolesOf(variant: Variant): Map<Hole, HoleRole> {
  const roles = new Map<Hole, HoleRole>();
  let closing: string | undefined;
  let before = '';
  for (const [index, part] of variant.entries()) {
    if (part.kind === 'hole') {
      const next = variant[index + 1];
      const following = next?.kind === 'text' ? next.text[0] : undefined;
      roles.set(
        part,
        closing ? (closing === "'" ? 'in string' : 'quoted name') : roleAfter(before, following),
      );
      before += 'x';
      continue;
    }
    const start = before.length;
    before += part.text;
    for (let at = start; at < before.length; at++) {
      const character = before.charAt(at);
      if (!closing && before.endsWith('--', at)) closing = '\n';
      if (closing) closing = character === closing ? undefined : closing;
      else closing = CLOSING.get(character);
    }
  }
  return roles;
}

function roleAfter(before: string, following: string | undefined): HoleRole {
  if (before.endsWith('.') || following === '.') return 'name';
  const trimmed = before.trimEnd();
  let start = trimmed.length;
  while (isWordCharacter(trimmed[start - 1])) start--;
  const word = trimmed.slice(start).toLowerCase();
  if (isWordCharacter(before.at(-1)) && Number.isNaN(Number(word))) return 'suffix';
  if (BEFORE_NAME.has(word) || (word === 'on' && NAMES_ITS_TABLE.test(trimmed))) return 'name';
  if (word) return BEFORE_OPERAND.has(word) ? 'operand' : 'clause';
  return trimmed === '' || `)'"]`.includes(trimmed.slice(-1)) ? 'clause' : 'operand';
}

/** The stand-ins of one template's holes. */
export class Markers {
  private readonly texts = new Map<Hole, string>();

  constructor(private readonly isNumber: (hole: Hole) => boolean) {}

  of(hole: Hole): string {
    const count = this.texts.size + 1;
    const text =
      this.texts.get(hole) ??
      (this.isNumber(hole) ? String(FIRST_NUMBER + count) : `${MARKER_PREFIX}${count}_`);
    this.texts.set(hole, text);
    return text;
  }

  /** Converted text, cut at its markers. */
  split(text: string): (string | Hole)[] {
    let pieces: (string | Hole)[] = [text];
    for (const [hole, marker] of this.texts) {
      pieces = pieces.flatMap((piece) =>
        typeof piece === 'string'
          ? piece.split(marker).flatMap((between, index) => (index > 0 ? [hole, between] : [between]))
          : [piece],
      );
    }
    return pieces;
  }
}

export function isNumberMarker(number: number): boolean {
  return number > FIRST_NUMBER;
}
