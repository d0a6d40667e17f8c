/** Lists what source text creates. It reads words and not a tree, so that it also sees dynamic SQL and what could not be parsed. */
import { positionAt, type SourceFile } from '../diagnostics/span.js';

export interface DefinedName {
  /** In lower case, as is the name: `table`, `procedure`, `package body`... */
  kind: string;
  /** Without quotes, and with the schema if the source names one. */
  name: string;
  line: number;
}

const PART = String.raw`(?:\[[^\]\n]+\]|"[^"\n]+"|[\w$#\u00aa-\u1fff\u3040-\ufdff]+)`;
const COMMENT_STRING_OR_DEFINITION = new RegExp(
  String.raw`--.*|/\*[^]*?(?:\*/|$)|'(?!\s*create\b)[^'\n]*'|\bcreate\s+(?:or\s+(?:replace|alter)\s+)?` +
    String.raw`(?:(?:no|force|noforce|(?:non)?editionable|global|temporary|materialized|public)\s+)*` +
    String.raw`(table|view|proc|procedure|function|trigger|package(?:\s+body)?|type(?:\s+body)?|sequence)\b\s*` +
    String.raw`(${PART}(?:\.${PART})*)|\binto(?<!insert\sinto)\s+(#${PART})`,
  'gi',
);

export function definedNames(file: SourceFile): DefinedName[] {
  const names: DefinedName[] = [];
  for (const match of file.text.matchAll(COMMENT_STRING_OR_DEFINITION)) {
    const { 1: kind = 'table', 2: created, 3: selectedInto, index } = match;
    const name = created ?? selectedInto;
    if (name === undefined) continue;
    names.push({
      kind: kind
        .toLowerCase()
        .replace(/\s+/, ' ')
        .replace(/^proc$/, 'procedure'),
      name: name.replace(/[[\]"]/g, '').toLowerCase(),
      line: positionAt(file, index).line,
    });
  }
  return names;
}
