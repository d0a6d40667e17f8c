/** `BULK COLLECT`: from a query in one go, or row by row from a cursor or a dynamic statement. */
import { TEXT, type RecordType, type SqlType } from '../../../../analyze/types.js';
import * as make from '../../../../postgres/build.js';
import type * as pg from '../../../../postgres/tree/index.js';
import type * as source from '../../../../syntax/index.js';
import type { Context } from '../../../shared/context.js';
import type { QueryResult, Value } from '../../../shared/dialect.js';
import { convertExpression } from '../../../shared/dispatch.js';
import { typed } from '../../../shared/expressions/values.js';
import { asDerivedTable } from '../../../shared/queries/map-columns.js';
import { coerce, targetType } from '../../../shared/types.js';
import { assignTo } from '../assignments.js';
import { raising } from '../exceptions.js';
import { fetchedName, needsConverting } from '../into-targets.js';
import { withinLength } from '../limits.js';
import { frameOf } from '../symbols.js';
import { rowAs, wholeRow } from '../target-nodes.js';
import { asCollection, EMPTY, heldElement, toElement, withoutGaps, type Collection } from './forms.js';

const INDEX_OUT_OF_RANGE = 22165;

export interface Collected {
  statements: pg.PlStatement[];
  count: pg.Expression;
}

/** An array variable for each target, and what must follow once they are filled. */
function arraysFor(
  nodes: source.Expression[],
  context: Context,
): { arrays: Collection[]; after: pg.PlStatement[]; count: pg.Expression } {
  const after: pg.PlStatement[] = [];
  const arrays = nodes.map((node): Collection => {
    const target = asCollection(convertExpression(node, { ...context, scope: undefined }));
    const type = withoutGaps(target.type);
    const isDirect = target.expression.kind === 'variable' && !target.type.keyed;
    const expression = isDirect
      ? target.expression
      : frameOf(context).body.temporary('v_batch', targetType(type, 'variable', context));
    if (type.limit !== undefined) {
      const isOver = make.binary(make.call('cardinality', expression), '>', make.number(type.limit));
      after.push(make.ifThen(isOver, [raising(INDEX_OUT_OF_RANGE)]));
    }
    if (!isDirect) after.push(...assignTo(node, typed(expression, type), context));
    return { expression, type };
  });
  return { arrays, after, count: make.call('cardinality', arrays[0]?.expression ?? make.NULL) };
}

/** The cast of a whole row would cut a text that is too long, and convert by PostgreSQL's rules. */
function recordOf(type: RecordType, columns: Value[], context: Context): pg.Expression {
  const items = columns.map((column, index) => {
    const field = type.fields[index]?.type ?? column.type;
    const value = needsConverting(column.type, field)
      ? typed(coerce(column, field, 'assign', context), TEXT)
      : column;
    return field.kind === 'string' && value.type.kind === 'string'
      ? withinLength(value, field)
      : value.expression;
  });
  const isPlain = items.every((item, index) => item === columns[index]?.expression);
  return isPlain ? wholeRow('collected', type, context) : rowAs(type, items, context);
}

export function collectQuery(
  result: QueryResult,
  nodes: source.Expression[],
  context: Context,
  tables?: pg.CommonTable[],
): Collected {
  const derived = asDerivedTable(result, 'collected');
  const { arrays, after, count } = arraysFor(nodes, context);
  const gathered = arrays.map(({ type }, index) => {
    const value = derived.values[index] ?? typed(make.NULL, type.element);
    const row =
      type.element.kind === 'record' && !type.element.object && arrays.length === 1
        ? type.element
        : undefined;

    const fitted = toElement(value, type, context);
    const element = row
      ? recordOf(row, result.open ? [] : derived.values, context)
      : coerce(
          fitted === value.expression ? value : typed(fitted, heldElement(type)),
          heldElement(type),
          'exact',
          context,
        );
    return make.call('coalesce', make.call('array_agg', element), EMPTY);
  });
  const query = { ...make.select(gathered, { from: [derived.source] }), with: tables };
  const targets = arrays.map(({ expression }) => expression);
  return { statements: [{ kind: 'selectInto', source: query, into: { targets } }, ...after], count };
}

/** `loop` is given the variables that take one row, the statements that append them, and the count so far. */
export function collectRows(
  nodes: source.Expression[],
  context: Context,
  loop: (row: pg.Expression[], append: pg.PlStatement[], count: pg.Expression) => pg.Loop,
  columns: SqlType[] = [],
): Collected {
  const { arrays, after, count } = arraysFor(nodes, context);
  const parts = arrays.map(({ expression: array, type }, index) => {
    const [element, column] = [heldElement(type), columns[index]];
    const fetched = needsConverting(column, element) ? column : element;
    // PL/pgSQL would spread the columns over an object's attributes.
    const isObject = element.kind === 'record' && element.object;
    const held = frameOf(context).body.temporary(
      fetchedName(nodes[index]),
      targetType(isObject ? TEXT : fetched, 'variable', context),
    );
    const item = isObject
      ? make.cast(held, targetType(element, 'signature', context))
      : fetched === element
        ? held
        : toElement(typed(held, fetched), type, context);
    return {
      held,
      empty: make.assign(array, EMPTY),
      append: make.assign(array, make.call('array_append', array, item)),
    };
  });
  const filling = loop(
    parts.map(({ held }) => held),
    parts.map(({ append }) => append),
    count,
  );
  return { statements: [...parts.map(({ empty }) => empty), filling, ...after], count };
}
