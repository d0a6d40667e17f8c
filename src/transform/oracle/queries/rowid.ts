/** `ROWID`, as the place of a row in its table. */
import { findTable, type BoundTable, type QueryScope } from '../../../analyze/scope.js';
import { TEXT } from '../../../analyze/types.js';
import { rowAddressMoves } from '../../../diagnostics/catalogue/oracle-sql.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { lastName } from '../../../syntax/names.js';
import { contains } from '../../../syntax/walk.js';
import { report, type Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import { condition, typed } from '../../shared/expressions/values.js';
import { relationName } from '../../shared/names.js';
import { hasPartitions } from '../schema/partitions.js';
import { isGlobalTemporary } from '../schema/temporary-tables.js';
import { coerce } from '../values/coerce.js';
import { ROW_ADDRESS } from '../values/types.js';

/** A `ctid` is unique only within one table, and a partition or a connection's preserved rows are a table of their own. */
export function addressColumns({ relation }: BoundTable): string[] {
  const preserves =
    relation?.node.kind === 'createTable' && relation.node.temporary?.onCommit === 'preserve rows';
  return hasPartitions(relation) || (isGlobalTemporary(relation) && preserves)
    ? ['tableoid', 'ctid']
    : ['ctid'];
}

export function rowAddress(
  node: source.NameReference,
  scope: QueryScope,
  context: Context,
): Value | undefined {
  const qualifier = node.parts.slice(0, -1).map(({ name }) => name);
  const table = qualifier.length > 0 ? findTable(scope, qualifier)?.table : scope.tables[0];
  if (!table) return undefined;
  report(context, rowAddressMoves, node);
  const alias = qualifier.length > 0 || scope.qualifyColumns ? table.alias : undefined;
  const columns = addressColumns(table);
  return columns.length > 1
    ? typed(make.call('concat', ...columns.map((name) => make.column(name, alias))), TEXT, true)
    : typed(make.column('ctid', alias), ROW_ADDRESS, true);
}

/** `ROWID = value`. An update moves a row, and leaves a pointer to its new place until the old one is cleared away. */
export function addressLookup(
  { left, operator, right }: source.Comparison,
  context: Context,
): Value | undefined {
  const isAddress = (side: source.Expression): side is source.NameReference =>
    side.kind === 'name' && lastName(side) === 'rowid';
  const [own, other] = isAddress(left) ? [left, right] : [right, left];
  if (operator !== '=' || !isAddress(own) || !context.scope || !context.body) return undefined;
  const qualifier = own.parts.slice(0, -1).map(({ name }) => name);
  const table = qualifier.length > 0 ? findTable(context.scope, qualifier)?.table : context.scope.tables[0];
  if (table?.relation?.kind !== 'table' || addressColumns(table).length > 1) return undefined;
  const sought = coerce(convertExpression(other, context), ROW_ADDRESS, 'operand');
  if (contains(sought, ({ kind }) => kind === 'column')) return undefined;
  return condition(
    make.binary(
      convertExpression(own, context).expression,
      '=',
      currentAddress(relationName(table.relation), sought),
    ),
  );
}

export function currentAddress(name: pg.ObjectName, address: pg.Expression): pg.Expression {
  return make.helper('current_address', { kind: 'relationLiteral', name }, address);
}
