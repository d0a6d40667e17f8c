import type { BoundTable } from '../../../analyze/scope.js';
import * as make from '../../../postgres/build.js';
import type * as source from '../../../syntax/index.js';
import { identifier } from '../../../syntax/names.js';
import { withTables, type Context } from '../../shared/context.js';
import type { QueryResult } from '../../shared/dialect.js';
import { columnName } from '../../shared/names.js';
import { rowCount } from '../../shared/queries/limit.js';
import { coerceColumns } from '../../shared/queries/map-columns.js';
import { insertColumns } from '../../shared/writes/statements.js';
import { bindTarget, storeQuery } from '../../shared/writes/store.js';
import { advancingOncePerRow } from '../queries/next-value.js';
import type { SingleWrite } from './output.js';
import { baseColumn, type BaseTable } from './updatable-queries.js';

export function convertInsert(
  node: source.Insert,
  context: Context,
  through?: BaseTable,
  rows?: QueryResult,
): SingleWrite {
  const { source: target, table } = bindTarget(through?.base ?? node.target, context);
  const listed = through
    ? (node.columns?.map(({ name }) => name) ?? [...through.columns.keys()]).map((name) =>
        baseColumn(through, name, node),
      )
    : (node.columns ?? allColumnsGiven(node, table));
  const { columns, names } = insertColumns(listed, table, context);
  let query =
    node.source.kind === 'query'
      ? storeQuery(node.source, columns, context)
      : rows &&
        coerceColumns(
          rows,
          columns.map(({ type }) => type),
          'store',
          context,
        );
  if (query && node.top)
    query = {
      ...make.select([make.STAR], { from: [make.derivedTable(query, 'offered')] }),
      limit: rowCount(node.top, query, context),
    };
  const [key, other] = new Set(
    table.columns.flatMap(({ skipsRepeatsOf }) => (skipsRepeatsOf ? [skipsRepeatsOf] : [])),
  );
  const skipsRepeatsOf = other ? [] : key?.map(columnName);
  return {
    write: {
      kind: 'insert',
      table: target,
      columns: query && names,
      source: query && advancingOncePerRow(query, columns, table),
      skipsRepeatsOf,
    },
    table,
    context: withTables(context, [table]),
  };
}

/** A value for each column, the identity and the computed ones too, is what a test gives a table that it has faked. */
function allColumnsGiven(
  { source: rows }: source.Insert,
  table: BoundTable,
): source.Identifier[] | undefined {
  const body = rows.kind === 'query' ? rows.body : undefined;
  const isListed = body?.kind === 'select' && body.items.every(({ value }) => value.kind !== 'star');
  const width = body?.kind === 'values' ? body.rows[0]?.length : isListed ? body.items.length : undefined;
  const isFilled = table.columns.some(({ identity, generated }) => identity || generated);
  return isFilled && width === table.columns.length
    ? table.columns.map(({ name }) => identifier(name))
    : undefined;
}
