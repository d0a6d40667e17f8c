/** The names that PostgreSQL would find in `pg_catalog` before a routine or a type of the user's. */
import { FUNCTION_NAMES, TYPE_NAMES } from './generated/builtin-names.js';

/** These are SQL's own syntax, and no entries of the catalogue. */
export const SYNTAX_FUNCTIONS = ['coalesce', 'greatest', 'grouping', 'least', 'nullif', 'treat', 'trim'];

function hasWord(list: string, word: string): boolean {
  return list.includes(` ${word} `) || list.includes(` ${word}\n`);
}

export function isBuiltinType(name: string): boolean {
  return name.startsWith('pg_') || hasWord(TYPE_NAMES, name);
}

let functions: Set<string> | undefined;

/** A call that is named like a type may be read as a cast. */
export function isBuiltinFunction(name: string): boolean {
  functions ??= new Set([...`${FUNCTION_NAMES} ${TYPE_NAMES}`.split(/\s+/), ...SYNTAX_FUNCTIONS]);
  return name.startsWith('pg_') || functions.has(name);
}
