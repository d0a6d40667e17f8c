/** How a statement finds a row again. */
import { constraintsInForce, primaryKeyOf } from '../../../analyze/link/table-history.js';
import type { BoundTable } from '../../../analyze/scope.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type { Context } from '../../shared/context.js';
import { columnName } from '../../shared/names.js';

export const ROW_ID = 'ctid';

/** The primary key where there is one: a row's place changes when another connection updates it. */
export function rowKey({ relation }: BoundTable, context: Context): string[] {
  const constraints = relation ? constraintsInForce(relation, context, context.project.catalog) : [];
  return primaryKeyOf({ constraints })?.map(columnName) ?? [ROW_ID];
}

export function keyColumns(key: string[], alias?: string): pg.Expression[] {
  return key.map((name) => make.column(name, alias));
}

export function sameRow(left: pg.Expression[], right: pg.Expression[]): pg.Expression {
  return make.and(...left.map((column, index) => make.binary(column, '=', right[index] ?? make.NULL)));
}
