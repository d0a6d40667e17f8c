/** What the name of a declared type, a `%TYPE` or a `%ROWTYPE` stands for. */
import type { SqlType } from '../../../analyze/types.js';
import type * as source from '../../../syntax/index.js';
import { identifier } from '../../../syntax/names.js';
import type { Context } from '../../shared/context.js';
import { asObjectName } from '../../shared/names.js';
import { dictionaryRow } from '../queries/dictionary.js';
import { absentColumnType } from './absent-columns.js';
import { withoutGaps } from './collections/forms.js';
import { suppliedCollection } from './collections/supplied.js';
import { cursorRow } from './cursors/queries.js';
import { RANGES } from './limits.js';
import { resolve } from './resolve.js';
import { scopes } from './symbols.js';
import { fieldType, rowOfTable } from './types.js';

function namedType(node: source.NamedType, context: Context): SqlType | undefined {
  const parts = [...node.qualifier, identifier(node.name)];
  const symbol = resolve(parts, context)?.symbol;
  if (symbol?.kind !== 'type') {
    const range = RANGES.get(node.name);
    return range ? { kind: 'integer', bytes: 4, range } : suppliedCollection(parts.map(({ name }) => name));
  }
  const { type } = symbol;
  const [first, second] = node.arguments.map((each) => (typeof each === 'number' ? each : undefined));
  // A subtype with no size of its own may be given one.
  if (first !== undefined && type.kind === 'string') return { ...type, length: first };
  if (first !== undefined && type.kind === 'decimal')
    return { ...type, precision: first, scale: second ?? 0 };
  // A nested table loses its gaps in SQL.
  const isInSql = !context.routine && !scopes.get(context);
  return type.kind === 'collection' && type.form === 'nested table' && isInSql ? withoutGaps(type) : type;
}

export function codeType(node: source.TypeName, context: Context): SqlType | undefined {
  if (node.kind === 'namedType') return namedType(node, context);
  const found = resolve(node.anchor, context);
  const symbol = found?.symbol;
  const whole =
    symbol?.kind === 'variable' ? symbol.value.type : symbol?.kind === 'type' ? symbol.type : undefined;
  const own = found?.rest.reduce(fieldType, whole);
  if (own && node.attribute === 'type') return own;
  if (own?.kind === 'cursor' && own.row) return own.row;
  if (symbol?.kind === 'cursor') return cursorRow(symbol);
  const [table, column] =
    node.attribute === 'type' ? [node.anchor.slice(0, -1), node.anchor.at(-1)] : [node.anchor];
  const name = asObjectName(table, node);
  const row = name && (rowOfTable(name, context) ?? dictionaryRow(name));
  const type = column ? fieldType(row, column) : row;
  return type ?? (name && column && absentColumnType(node, name, column, context));
}

/** Whether it is a subtype that says `NOT NULL`. */
export function refusesNull(type: source.TypeName, context: Context): boolean {
  if (type.kind !== 'namedType') return false;
  const symbol = resolve([...type.qualifier, identifier(type.name)], context)?.symbol;
  return symbol?.kind === 'type'
    ? symbol.notNull === true
    : ['naturaln', 'positiven', 'simple_integer'].includes(type.name);
}
