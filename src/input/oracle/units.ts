/** Cuts a script into units as SQL*Plus does, and where pasted code lacks its terminators, at the next definition. */
import type { SourceFile, Span } from '../../diagnostics/span.js';
import type { ClientCommand } from '../../syntax/index.js';
import { commandOf, CONTINUATION } from './commands.js';

/** `sql` ends at its semicolon. `block` is PL/SQL, and may hold further units if a `/` is missing. */
export type Piece = { kind: 'sql' | 'block' | 'foreign' | 'comment'; span: Span } | ClientCommand;

/** A line that holds only a full stop ends a unit too; the slash that runs it follows. */
const BETWEEN_UNITS = /[\s;]+|[/.][^\S\n]*(?=\n|$)/y;
const COMMENT = /--.*|\/\*[^]*?\*\//y;
const CONTINUED_LINES = new RegExp(`(?:.*${CONTINUATION.source})*.*`, 'y');
const HEAD = String.raw`create\s+(?:or\s+replace\s+)?(?:(?:non)?editionable\s+)?`;
const BLOCK = new RegExp(
  String.raw`<<|(?:declare|begin|procedure|function|package|trigger|type|${HEAD}(?:procedure|function|package|trigger|type))\b`,
  'iy',
);
const FOREIGN = new RegExp(
  String.raw`${HEAD}(?:(?:and\s+\w+\s+)?java\b|library\b|[\w\s."$#]{1,120}\swrapped\s)`,
  'iy',
);
/** What can hide a terminator, the terminators, and the starts of statements that no other holds. */
const LANDMARK =
  /--.*|\/\*[^]*?(?:\*\/|$(?![^]))|(?<![\w$#])n?q'(?:\[[^]*?\]|\{[^]*?\}|\([^]*?\)|<[^]*?>|(\S)[^]*?\1)'|'[^']*'?|"[^"\n]*"|(;)|^[^\S\n]*([/.])[^\S\n]*$|^[^\S\n]*(create|alter|grant|comment\s+on|drop\s+(?:table|view|sequence))\s/gim;

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

function endOfUnit(text: string, start: number, isBlock: boolean): number {
  const isGrant = matchAt(/grant|revoke/iy, text, start) !== undefined;
  LANDMARK.lastIndex = start + 1;
  for (let found = LANDMARK.exec(text); found; found = LANDMARK.exec(text)) {
    const [, , semicolon, slash, verb] = found;
    if (semicolon && !isBlock) return found.index + 1;
    if (slash || (verb && !isGrant && !(isBlock && /^comment|^drop/i.test(verb)))) return found.index;
  }
  return text.length;
}

/** The next piece at or after `from`; nothing at the end of the file. */
export function nextPiece(file: SourceFile, from: number): Piece | undefined {
  const { text } = file;
  let start = from;
  for (let gap = matchAt(BETWEEN_UNITS, text, start); gap; gap = matchAt(BETWEEN_UNITS, text, start))
    start += gap.length;
  if (start >= text.length) return undefined;
  const span = (end: number): Span => ({ file, start, end });
  const comment = matchAt(COMMENT, text, start);
  if (comment) return { kind: 'comment', span: span(start + comment.length) };
  const line = matchAt(/.*/y, text, start) ?? '';
  const command = file.origin ? undefined : commandOf(line);
  if (command) {
    const lines = command.command === 'remark' ? line : (matchAt(CONTINUED_LINES, text, start) ?? line);
    return { kind: 'clientCommand', span: span(start + lines.length), ...(commandOf(lines) ?? command) };
  }
  if (matchAt(FOREIGN, text, start))
    return {
      kind: 'foreign',
      span: span(start + (matchAt(/[^]*?(?=\n\/[^\S\n]*(?:\n|$)|$)/y, text, start)?.length ?? 0)),
    };
  const isBlock = matchAt(BLOCK, text, start) !== undefined;
  const holdsCode =
    isBlock || matchAt(/with\s+(?:function|procedure)\s+(?!as\b)[\w"]/iy, text, start) !== undefined;
  return { kind: isBlock ? 'block' : 'sql', span: span(endOfUnit(text, start, holdsCode)) };
}
