/** The types of a cursor's row and of its columns. */
import { DECIMAL, UNKNOWN, type RecordType } from '../../../../analyze/types.js';
import * as make from '../../../../postgres/build.js';
import { type Context } from '../../../shared/context.js';
import type { QueryResult } from '../../../shared/dialect.js';
import { columnName } from '../../../shared/names.js';
import { distinctNames, mapColumns } from '../../../shared/queries/map-columns.js';
import { coerce } from '../../../shared/types.js';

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

/** A cursor's declared row type names its columns. */
export function withFieldsOf({ fields }: RecordType, result: QueryResult): QueryResult {
  if (result.open || fields.every(({ name }, index) => name === result.columns[index]?.name)) return result;
  const names = fields.map(({ name }) => columnName(name));
  return {
    columns: result.columns.map((column, index) => ({ ...column, name: fields[index]?.name ?? column.name })),
    query: make.select([make.STAR], { from: [make.derivedTable(result.query, 'result', names)] }),
  };
}
