/** The types of a cursor's row and of its columns. */
import { DECIMAL, UNKNOWN, type RecordType, type SqlType } from '../../../../analyze/types.js';
import * as make from '../../../../postgres/build.js';
import type * as source from '../../../../syntax/index.js';
import type * as oracle from '../../../../syntax/oracle.js';
import { sameTree } from '../../../../syntax/walk.js';
import { attempt, type Context } from '../../../shared/context.js';
import type { QueryResult } from '../../../shared/dialect.js';
import { columnName } from '../../../shared/names.js';
import { distinctNames, mapColumns } from '../../../shared/queries/map-columns.js';
import { convertQuery } from '../../../shared/queries/query.js';
import { coerce, resolveType } from '../../../shared/types.js';
import { frameOf, owners, type Cursor } from '../symbols.js';
import { onTrial } from '../trial.js';
import { compositeFor } from '../types.js';
import { explicitCursor, queryOf, unset } from './queries.js';
import { usesOfCursor } from './uses.js';

export function rowOf(result: QueryResult): RecordType {
  const fields = distinctNames(result).map((name, index) => ({
    name,
    written: name,
    type: result.columns[index]?.type ?? UNKNOWN,
  }));
  return { kind: 'record', open: result.open, fields };
}

/** `0 AS total` and `COUNT(*)` are integers here, but a record's field for them takes any number. */
export function withFractionalColumns(
  result: QueryResult,
  isStoredInto: (field: string) => boolean,
  context: Context,
): QueryResult {
  const names = distinctNames(result);
  const widens = result.columns.map(
    ({ type }, index) =>
      type.kind === 'integer' &&
      !result.values?.[index]?.column?.declared &&
      isStoredInto(names[index] ?? ''),
  );
  if (result.open || !widens.includes(true)) return result;
  return {
    query: mapColumns(result, (value, index) =>
      widens[index] ? coerce(value, DECIMAL, 'exact', context) : value.expression,
    ),
    columns: result.columns.map((column, index) => (widens[index] ? { ...column, type: DECIMAL } : column)),
  };
}

const rows = new WeakMap<Cursor, RecordType>();

/** `cursor%ROWTYPE`, which is given a composite type unless it is declared with one. */
export function cursorRow(cursor: Cursor): RecordType {
  const { node, context } = cursor;
  const known = rows.get(cursor) ?? (node.returns && resolveType(node.returns, context));
  if (known?.kind === 'record') return known;
  const owner = owners.get(context);
  const shape = rowOf(withFractionalColumns(queryOf(cursor, unset, onTrial(context)), () => true, context));
  const row = shape.open ? shape : { ...shape, name: owner?.qualify(`${node.name.name}_row`) };
  owner?.definitions.push(...compositeFor(row, context));
  rows.set(cursor, row);
  return row;
}

/** The types of a cursor's columns, where they are known: an explicit one's, or those of the body's only `OPEN FOR` it. */
export function columnsFetched(node: source.Expression, context: Context): SqlType[] {
  const cursor = explicitCursor(node, context);
  const uses = cursor ? [] : usesOfCursor(node, frameOf(context).block);
  const isOpening = (each: (typeof uses)[number]): each is oracle.OpenFor =>
    each.kind === 'openFor' && sameTree(each.cursor, node);
  const first = uses.find(isOpening);
  const query = first === uses.findLast(isOpening) ? first?.source : undefined;
  const result = attempt(() =>
    cursor
      ? queryOf(cursor, unset, onTrial(context))
      : query?.kind === 'query'
        ? convertQuery(query, onTrial(context))
        : undefined,
  );
  return result && !result.open ? result.columns.map(({ type }) => type) : [];
}

/** A cursor's declared row type names its columns. */
export function withFieldsOf({ fields }: RecordType, result: QueryResult): QueryResult {
  if (result.open || fields.every(({ name }, index) => name === result.columns[index]?.name)) return result;
  const names = fields.map(({ name }) => columnName(name));
  return {
    columns: result.columns.map((column, index) => ({ ...column, name: fields[index]?.name ?? column.name })),
    query: make.select([make.STAR], { from: [make.derivedTable(result.query, 'result', names)] }),
  };
}
