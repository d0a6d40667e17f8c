/** Queries and writes inside a body. */
import { firstSelect } from '../../../analyze/build-catalog.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { fail, type Context } from '../../shared/context.js';
import type { QueryResult } from '../../shared/dialect.js';
import { relationName } from '../../shared/names.js';
import { coerceColumns } from '../../shared/queries/map-columns.js';
import { contains } from '../../../syntax/walk.js';
import { rowsOfText } from './dynamic.js';
import { asQuery, convertQuery } from '../../shared/queries/query.js';
import { findRelation, setShape } from '../../shared/relations.js';
import { convertWrite, type TsqlWrite } from '../writes/index.js';
import { selectIntoVariables } from './assignments.js';
import { rowsOfCall } from './calls.js';
import { reads, type Frame } from './frame.js';

export function resultSet(result: QueryResult, frame: Frame): pg.ReturnQuery {
  frame.results.set(result.query, result);
  return { kind: 'returnQuery', query: result.query };
}

export function selectIntoTable(
  node: source.Query,
  name: source.ObjectName,
  context: Context,
): pg.CreateTable {
  const result = convertQuery(node, context);
  const columns = result.columns.map((column) => ({
    ...column,
    identity: false,
    type:
      column.type.kind === 'string'
        ? { ...column.type, caseless: !context.project.options.caseSensitive }
        : column.type,
  }));
  const relation = findRelation(name, context);
  if (relation?.query) setShape(relation, { columns, open: result.open }, context);
  const query = coerceColumns(
    result,
    columns.map(({ type }) => type),
    'exact',
    context,
  );
  const persistence = name.name.name.startsWith('#') ? 'temporary' : undefined;
  return {
    kind: 'createTable',
    name: relationName(context.project.catalog.spelled(name)),
    persistence,
    columns: [],
    constraints: [],
    query,
  };
}

export function anyWrite(
  node: source.Insert | source.Update | source.Delete | source.Merge,
  context: Context,
): TsqlWrite {
  if (node.kind !== 'insert' || (node.source.kind !== 'execute' && node.source.kind !== 'executeString'))
    return convertWrite(node, context);
  return convertWrite(
    node,
    context,
    node.source.kind === 'execute' ? rowsOfCall(node.source, context) : rowsOfText(node.source, context),
  );
}

type DataStatement = Exclude<source.DataStatement, source.MultiInsert>;

function limited(node: DataStatement, limit: source.RowLimit | undefined): DataStatement {
  if (!limit) return node;
  return node.kind === 'queryStatement'
    ? { ...node, query: { ...node.query, fetch: node.query.fetch ?? limit } }
    : { ...node, top: node.top ?? limit };
}

export function convertData(
  statement: DataStatement,
  frame: Frame,
  context: Context,
  count?: pg.Expression,
): pg.PlStatement[] {
  const node = limited(statement, frame.rowLimit);
  const counting: pg.PlStatement[] = count
    ? [{ kind: 'getDiagnostics', items: [{ target: count, item: 'row_count' }] }]
    : [];
  if (node.kind === 'queryStatement') {
    const select = firstSelect(node.query);
    if (select?.items.some((item) => item.assign))
      return selectIntoVariables(node.query, frame, context, count);
    if (select?.intoTable) frame.noteTable(select.intoTable, context);
    if (select?.intoTable) return [selectIntoTable(node.query, select.intoTable, context), ...counting];
    const result = convertQuery(node.query, context);
    const total = make.subquery(
      make.select([make.call('count', make.STAR)], { from: [make.derivedTable(result.query, 'counted')] }),
    );
    return [resultSet(result, frame), ...(count ? [make.assign(count, total)] : [])];
  }
  if (node.kind === 'update' && node.set.some((clause) => clause.variable))
    return updateWithVariables(node, frame, context, count);
  const { write, table, output } = anyWrite(node, context);
  if (output) return [resultSet(output, frame), ...counting];
  const identity =
    node.kind === 'insert' && reads(frame.statements, 'scope_identity')
      ? table.columns.find((column) => column.identity)
      : undefined;
  if (!identity || write.kind !== 'insert') return [write, ...counting];
  const target = frame.body.singleton('v_identity', make.type('numeric'));
  const rows = write.source?.body;
  if (!write.with && (!rows || (rows.kind === 'values' && rows.rows.length === 1))) {
    return [
      {
        kind: 'selectInto',
        source: { ...write, returning: [{ value: make.column(identity.name) }] },
        into: { targets: [target] },
      },
      ...counting,
    ];
  }
  return [
    write,
    ...counting,
    make.ifThen(make.keyword('found'), [
      make.assign(target, make.call('currval', identitySequence(write.table.name, identity.name))),
    ]),
  ];
}

/** The variables take their values from the rows as they are before the update, which locks them first. */
function updateWithVariables(
  node: source.Update,
  frame: Frame,
  context: Context,
  count?: pg.Expression,
): pg.PlStatement[] {
  const { span, target } = node;
  const names = node.set.flatMap(({ variable }) => variable?.name.name ?? []);
  const set = node.set
    .filter(({ columns }) => columns.length > 0)
    .map((clause) => ({ ...clause, variable: undefined }));
  if (reads([set, node.where], ...names) || node.top)
    fail(unsupportedConstruct, node, 'an UPDATE that carries a variable from row to row');
  const items = node.set.flatMap(
    ({ variable, operator, value: right, columns: [parts] }): source.SelectItem[] => {
      const value: source.Expression =
        parts && operator
          ? { kind: 'binary', span, operator, left: { kind: 'name', span, parts }, right }
          : right;
      return variable
        ? [{ kind: 'selectItem', span, value, assign: { variable, operator: parts ? undefined : operator } }]
        : [];
    },
  );
  const name = target.kind === 'table' ? target.name.name.name : '';
  const isListed = contains<source.TableSource>(
    node.from,
    (each) => each.kind === 'table' && (each.alias?.name === name || each.name.name.name === name),
  );
  const locked = target.kind === 'table' ? { ...target, hints: [{ span, name: 'updlock' }] } : target;
  const select: source.Select = {
    kind: 'select',
    span,
    distinct: false,
    items,
    from: isListed ? node.from : [locked, ...node.from],
    where: node.where,
    groupBy: [],
  };
  const reading = selectIntoVariables(
    { ...asQuery(select), with: node.with },
    frame,
    context,
    set.length > 0 ? undefined : count,
  );
  return set.length > 0 ? [...reading, ...convertData({ ...node, set }, frame, context, count)] : reading;
}

export function identitySequence(table: pg.ObjectName, column: string): pg.Expression {
  return make.call('pg_get_serial_sequence', { kind: 'relationLiteral', name: table }, make.string(column));
}
