import { utils } from 'prettier/doc';
import { hardline, type Doc } from './layout.js';

const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\', "'": "''" };

// Editors and version control change a raw control character, a lone line break or tab is hard to see,
// and a line that opens with a backslash looks like a psql command.
const NEEDS_ESCAPES = /[^\P{Cc}\n\t]|\n[ \t]*\\|^ *[\n\t]\s*$/u;

function escapeCharacter(character: string): string {
  return ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** One piece of text even when it has several lines, so that the layout cannot indent or trim them. */
export function stringLiteral(value: string): string {
  if (NEEDS_ESCAPES.test(value)) return `E'${value.replace(/[\p{Cc}\\']/gu, escapeCharacter)}'`;
  return `'${value.replaceAll("'", "''")}'`;
}

/** The body between dollar quotes whose tag it does not hold. */
export function dollarQuoted(body: Doc): Doc {
  const texts: string[] = [];
  utils.traverseDoc(body, (part) => {
    if (typeof part === 'string' && part.includes('$')) texts.push(part);
  });
  const isTaken = (candidate: string): boolean => texts.some((text) => text.includes(candidate));
  let tag = '$$';
  for (let attempt = 1; isTaken(tag); attempt++) tag = attempt === 1 ? '$body$' : `$body${attempt}$`;
  return [tag, body, hardline, tag];
}
