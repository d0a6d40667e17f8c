/** One routine's call, in the terms that the code for every driver needs. */
import type { CallField, CallSignature } from '../../project/survey/model.js';

/** `rows` is an array of a composite type. It and `array` travel as arrays of text, which every driver can build. */
export type Passing = 'plain' | 'cursor' | 'row' | 'array' | 'rows';

export interface Input extends CallField {
  /** Its name in any of the languages. */
  variable: string;
  passing: Passing;
}

export interface Usage {
  /** The words of the routine's name. */
  words: string[];
  /** The statement, with the marker that `marker` gives for each value. */
  sql: (marker: (position: number) => string) => string;
  /** Those that the application gives. */
  inputs: Input[];
  gives: CallSignature['gives'];
  outputs: CallField[];
  /** The outputs that name one cursor, or a list of them. */
  cursors: (CallField & { isList: boolean })[];
}

export interface Driver {
  title: string;
  code: (usage: Usage) => string;
  /** What that code calls. */
  shared: string;
}

function passingOf({ type, isRow }: CallField): Passing {
  if (type.endsWith('[]')) return isRow ? 'rows' : 'array';
  return isRow ? 'row' : type === 'refcursor' ? 'cursor' : 'plain';
}

/** A prefix keeps a name apart from each language's keywords, and from the code's own variables. */
function variableOf(name: string): string {
  const word = name.toLowerCase().replace(/[^\p{L}\d_]/gu, '_');
  return /^[a-z]_/.test(word) ? word : `p_${word}`;
}

export function usageOf(name: string, call: string, { inputs, gives, outputs }: CallSignature): Usage {
  const all = inputs.map((field) => ({
    ...field,
    variable: variableOf(field.name),
    passing: passingOf(field),
  }));
  const oneLine = call.replace(/,\n */g, ', ').replace(/\n */g, '');
  return {
    words:
      name
        .replace(/^dbo\.|\(.*/gi, '')
        .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
        .toLowerCase()
        .match(/[\p{L}\d]+/gu) ?? [],
    sql(marker) {
      let [index, position] = [0, 0];
      return oneLine.replace(/"[^"]*"|\?/g, (piece) => {
        const input = piece === '?' ? all[index++] : undefined;
        if (!input) return piece;
        if (input.passing === 'cursor') return 'NULL';
        return (
          marker(++position) +
          { plain: '', row: '::text', array: '::text[]', rows: '::text[]' }[input.passing]
        );
      });
    },
    inputs: all.filter(({ passing }) => passing !== 'cursor'),
    gives,
    outputs,
    cursors: outputs.flatMap((field) =>
      field.type.startsWith('refcursor') ? { ...field, isList: field.type.endsWith('[]') } : [],
    ),
  };
}

export function capitalized(words: string[]): string {
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
}

/** The entry of a table of types, by a type's name without its sizes. */
export function byType<Entry>(table: Record<string, Entry>, type: string, otherwise: Entry): Entry {
  const name = type.replace(/\(.*\)|^public\./g, '');
  return Object.entries(table).find(([names]) => names.split(', ').includes(name))?.[1] ?? otherwise;
}

export const TEXT_TYPES = 'text, citext, varchar, bpchar, char, xml, json, jsonb';

/** Leaves out the lines that are `false`. */
export function block(...lines: (string | false | (string | false)[])[]): string {
  return lines
    .flat()
    .filter((line) => line !== false)
    .join('\n');
}

export function indented(lines: (string | false)[], unit = '  '): string[] {
  return lines.flatMap((line) => (line === false ? [] : unit + line));
}
