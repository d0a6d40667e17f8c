/** `UPDATE ... SET @v = ...`. */
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import { updateRowByRow } from '../../../diagnostics/catalogue/tsql-differences.js';
import { excerptOf } from '../../../diagnostics/span.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { asQuery } from '../../../syntax/parts.js';
import { reads } from '../../../syntax/tsql-statements.js';
import { contains } from '../../../syntax/walk.js';
import { fail, report, type Context } from '../../shared/context.js';
import type { ExpressionRule } from '../../shared/dialect.js';
import { convertCondition } from '../../shared/dispatch.js';
import { condition } from '../../shared/expressions/values.js';
import { convertFrom } from '../../shared/queries/from.js';
import { rowCount } from '../../shared/queries/limit.js';
import { queueLock } from '../queries/locks.js';
import { exposedName, memberNamed, membersOf } from '../queries/members.js';
import { keyColumns, rowKey, sameRow } from '../writes/row-key.js';
import { selectIntoVariables } from './assignments.js';
import { convertData } from './dispatch.js';
import { type Frame } from './frame.js';
import { addToRowCount, setRowCount } from './rowcount.js';

/** The items of a `SELECT` that assigns what these clauses would. */
export function assignedItems(set: source.SetClause[]): source.SelectItem[] {
  return set.flatMap(({ variable, operator, value: right, columns: [parts], span }): source.SelectItem[] => {
    const value: source.Expression =
      parts && operator
        ? { kind: 'binary', span, operator, left: { kind: 'name', span, parts }, right }
        : right;
    return variable
      ? [{ kind: 'selectItem', span, value, assign: { variable, operator: parts ? undefined : operator } }]
      : [];
  });
}

/** The `SELECT` that assigns what the update would, from the rows as they are before it. It locks them. */
function assigning(node: source.Update, context: Context): source.Query {
  const { span, target } = node;
  const items = assignedItems(node.set);
  const locked = target.kind === 'table' ? { ...target, hints: [{ span, name: 'updlock' }] } : target;
  const from = memberNamed(target, node.from, context) ? node.from : [locked, ...node.from];
  return {
    ...asQuery({ kind: 'select', span, distinct: false, items, from, where: node.where, groupBy: [] }),
    with: node.with,
  };
}

const CLOCKS = ['getdate', 'getutcdate', 'sysdatetime', 'sysutcdatetime', 'sysdatetimeoffset'];

/** `@v = column = value` gives both one value, so what may be another each time is worked out only once. */
function sharesFreshValue({ set, from }: source.Update): boolean {
  const shared = set.filter(({ variable, columns }) => variable && columns.length > 0);
  return (
    reads(shared, 'newid', 'rand', ...(from.length > 0 ? [] : CLOCKS)) ||
    contains(shared, ({ kind }) => kind === 'nextValue')
  );
}

export function updateWithVariables(
  node: source.Update,
  frame: Frame,
  context: Context,
  count?: pg.Expression,
): pg.PlStatement[] {
  if (node.currentOf)
    fail(unsupportedConstruct, node, 'an UPDATE with WHERE CURRENT OF that sets a variable');
  const names = node.set.flatMap(({ variable }) => variable?.name.name ?? []);
  const set = node.set
    .filter(({ columns }) => columns.length > 0)
    .map((clause) => ({ ...clause, variable: undefined }));
  if (reads([set, node.where], ...names) || node.top || sharesFreshValue(node))
    return rowByRow(node, frame, context, count);
  const reading = selectIntoVariables(
    assigning(node, context),
    frame,
    context,
    set.length > 0 ? undefined : count,
  );
  return set.length > 0 ? [...reading, ...convertData({ ...node, set }, frame, context, count)] : reading;
}

/** Where a variable carries a value from row to row, or `TOP` picks the rows, each is updated in turn. */
function rowByRow(
  node: source.Update,
  frame: Frame,
  context: Context,
  count?: pg.Expression,
): pg.PlStatement[] {
  // A join may find a row twice.
  const isOneRow = node.top?.count.kind === 'literal' && node.top.count.value === '1';
  if (
    (node.from.flatMap(membersOf).length > 1 && !isOneRow) ||
    node.with.length > 0 ||
    node.output.length > 0
  )
    fail(unsupportedConstruct, node, 'an UPDATE with FROM or OUTPUT that carries a variable from row to row');
  if (!node.top) report(context, updateRowByRow, node);
  const own = memberNamed(node.target, node.from, context);
  const bound = convertFrom(own ? node.from : [node.target, ...node.from], context);
  const table =
    bound.context.scope?.tables.find(({ name }) => name === exposedName(own ?? node.target)) ??
    fail(unsupportedConstruct, node, excerptOf(node.span));
  const key = rowKey(table, context);
  const columns = keyColumns(key, table.alias);
  const row = frame.body.temporary('v_key', make.type('record'));
  const where = node.where && convertCondition(node.where, bound.context);
  const all = make.select(columns, { from: bound.from, where });
  const query: pg.Query = {
    ...all,
    orderBy: node.top ? undefined : columns.map((value) => ({ value })),
    limit: node.top && rowCount(node.top, all, context),
    lock: queueLock(own ?? node.target, table.alias) ?? { of: [table.alias] },
  };
  const isCurrent: source.Expression = { kind: 'default', span: node.span };
  const override: ExpressionRule = (each) =>
    each === isCurrent
      ? condition(
          sameRow(
            columns,
            key.map((name) => make.field(row, name)),
          ),
        )
      : undefined;
  const single = {
    ...node,
    top: undefined,
    where:
      node.from.length > 0 && node.where
        ? {
            kind: 'logical' as const,
            span: node.span,
            operator: 'and' as const,
            operands: [isCurrent, node.where],
          }
        : isCurrent,
  };
  const set = node.set
    .filter(({ columns }) => columns.length > 0)
    .map(({ variable, ...clause }) =>
      variable ? { ...clause, operator: undefined, value: variable } : clause,
    );
  const body = [
    ...selectIntoVariables(assigning(single, context), frame, { ...context, override }),
    ...(set.length > 0 ? convertData({ ...single, set }, frame, { ...context, override }) : []),
    ...addToRowCount(count),
  ];
  return [
    ...setRowCount(count, 0),
    { kind: 'loop', control: { kind: 'queryControl', targets: [row], query }, body },
  ];
}
