/** A dynamic `SELECT @v = ...`, whose variables are the parameters of its text. */
import type { SqlType } from '../../../analyze/types.js';
import { dynamicRowsSeeStart } from '../../../diagnostics/catalogue/tsql-differences.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { reads } from '../../../syntax/tsql-statements.js';
import { report, type Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { convertQuery } from '../../shared/dispatch.js';
import { hasAggregate } from '../../shared/expressions/calls.js';
import { coerceColumns } from '../../shared/queries/map-columns.js';
import { targetType } from '../../shared/types.js';
import { assignedValue } from './assignments.js';
import type { Frame } from './frame.js';
import { addToRowCount, rowCountInto, setRowCount } from './rowcount.js';

export interface Parameter {
  name: string;
  type: SqlType;
  /** The caller's variable, for an output. */
  target?: Value;
}

export interface Assigning {
  query: pg.Query;
  /** The parameter that each column goes to. */
  parameters: Parameter[];
  hasOneRow: boolean;
}

/** Nothing for a query that assigns no parameters. */
export function assigningQuery(
  node: source.Query,
  declared: Parameter[],
  context: Context,
): Assigning | undefined {
  const { body } = node;
  if (body.kind !== 'select') return undefined;
  const parameters = body.items.flatMap(
    ({ assign }) => declared.find(({ name }) => name === assign?.variable.name.name) ?? [],
  );
  if (parameters.length < body.items.length) return undefined;
  const items = body.items.map(({ assign, ...item }) => ({
    ...item,
    value: assign ? assignedValue(assign, item.value) : item.value,
  }));
  const isAggregated = body.groupBy.length === 0 && hasAggregate(items, context);
  const hasOneRow = !body.having && (isAggregated || (body.from.length === 0 && !body.where));
  if (!hasOneRow && reads(items, ...parameters.map(({ name }) => name)))
    report(context, dynamicRowsSeeStart, context);
  const types = parameters.map(({ type, target }) => target?.type ?? type);
  const query = coerceColumns(
    convertQuery({ ...node, body: { ...body, items } }, context),
    types,
    'assign',
    context,
  );
  return { query, parameters, hasOneRow };
}

/** With no row the variables keep their values, and of several they take the last. `INTO` does neither. */
export function assignRows(
  { parameters, hasOneRow }: Assigning,
  query: pg.DynamicQuery,
  frame: Frame,
  context: Context,
  count?: pg.Expression,
): pg.PlStatement[] {
  const copies: pg.Assign[] = [];
  const targets = parameters.map(({ name, type, target }) => {
    if (hasOneRow && target) return target.expression;
    const held = frame.body.temporary(
      `v_next_${name.replace(/\W/g, '')}`,
      targetType(target?.type ?? type, 'variable', context),
    );
    if (target) copies.push(make.assign(target.expression, held));
    return held;
  });
  if (hasOneRow)
    return [{ kind: 'execute', query, into: { targets }, onlyReads: true }, ...rowCountInto(count)];
  return [
    ...setRowCount(count, 0),
    {
      kind: 'loop',
      control: { kind: 'queryControl', targets, query },
      body: [...copies, ...addToRowCount(count)],
    },
  ];
}
