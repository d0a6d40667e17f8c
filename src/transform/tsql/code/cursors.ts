import { undeclaredName } from '../../../diagnostics/catalogue/code.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type * as tsql from '../../../syntax/tsql.js';
import { contains, sameTree, walk } from '../../../syntax/walk.js';
import { fail, type Context } from '../../shared/context.js';
import { selectItem } from '../../shared/queries/select.js';
import type { QueryResult, Value } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/expressions/expression.js';
import { identifier } from '../../shared/names.js';
import { coerceColumns } from '../../shared/queries/map-columns.js';
import { convertQuery } from '../../shared/queries/query.js';
import { targetType } from '../../shared/types.js';
import { reads, type Frame } from './frame.js';

function nameOf(cursor: tsql.CursorName): string {
  return (cursor.kind === 'variable' ? cursor.name : cursor.parts[0])?.name ?? '';
}

function cursorOf(
  node: { cursor: tsql.CursorName },
  frame: Frame,
): { variable: pg.Expression; result: QueryResult; scroll?: boolean } {
  const name = nameOf(node.cursor);
  const cursor = frame.cursors.get(name);
  if (!cursor?.result) return fail(undeclaredName, node.cursor, `the cursor ${name}`);
  cursor.variable ??=
    frame.variables.get(name)?.expression ??
    frame.body.temporary(`v_${identifier(name).name}`, make.type('refcursor'));
  return { ...cursor, variable: cursor.variable, result: cursor.result };
}

export function convertCursorStatement(
  node: tsql.DeclareCursor | tsql.CursorCommand | tsql.Fetch,
  frame: Frame,
  context: Context,
): pg.PlStatement[] {
  switch (node.kind) {
    case 'declareCursor': {
      const scroll = node.options.some((option) =>
        ['scroll', 'static', 'keyset', 'dynamic'].includes(option),
      );
      frame.cursors.set(nameOf(node.cursor), {
        ...frame.cursors.get(nameOf(node.cursor)),
        result: convertQuery(node.query, context),
        scroll,
      });
      return [];
    }
    case 'open': {
      const { variable, result, scroll } = cursorOf(node, frame);
      // The variable would otherwise keep the name of a cursor that an earlier pass left open.
      return [
        make.assign(variable, make.NULL),
        { kind: 'open', cursor: variable, scroll, query: result.query },
      ];
    }
    case 'close':
      return frame.cursors.get(nameOf(node.cursor))?.variable
        ? [{ kind: 'close', cursor: cursorOf(node, frame).variable }]
        : [];
    case 'deallocate':
      return [];
    case 'fetch':
      return convertFetch(node, frame, context);
  }
}

/** The variables that take a cursor's row first. */
const fetched = new WeakMap<QueryResult, Value[]>();

/** A fetch that finds no row leaves the variables alone; PostgreSQL would make them NULL. */
function convertFetch(node: tsql.Fetch, frame: Frame, context: Context): pg.PlStatement[] {
  const { variable: cursor, result } = cursorOf(node, frame);
  const values =
    fetched.get(result) ??
    result.columns.map(({ name, type }) => ({
      type,
      expression: frame.body.temporary(
        `v_next_${name.replace(/\W/g, '_') || 'value'}`,
        targetType(type, 'variable', context),
      ),
    }));
  fetched.set(result, values);
  const found = make.keyword('found');
  const taken = node.into.flatMap((target, index) =>
    values[index] ? [frame.assign(target, values[index], context)] : [],
  );
  const items = values.map(({ expression }, index) =>
    selectItem(expression, result.columns[index]?.name ?? ''),
  );
  const shown = {
    query: make.query({ kind: 'select', items, where: found }),
    columns: result.columns,
    values,
  };
  if (node.into.length === 0) frame.results.set(shown.query, shown);
  const offset = node.offset && convertExpression(node.offset, context).expression;
  return [
    {
      kind: 'fetch',
      cursor,
      direction: node.direction === 'next' ? undefined : node.direction,
      offset,
      targets: values.map(({ expression }) => expression),
    },
    make.assign(frame.counter('fetch_status'), make.choose(found, make.number(0), make.number(-1))),
    node.into.length > 0 ? make.ifThen(found, taken) : { kind: 'returnQuery', query: shown.query },
  ];
}

/** `OPEN`, `FETCH`, and a `WHILE @@FETCH_STATUS = 0` that ends with the same fetch: the statements of its body. */
export function plainFetchLoop(
  [open, fetch, loop]: tsql.Statement[],
  frame: Frame,
): { fetch: tsql.Fetch; body: tsql.Statement[] } | undefined {
  if (
    open?.kind !== 'open' ||
    fetch?.kind !== 'fetch' ||
    loop?.kind !== 'while' ||
    loop.body.kind !== 'block'
  )
    return undefined;
  const { condition } = loop;
  const testsStatus =
    condition.kind === 'comparison' &&
    reads(condition.left, '@@fetch_status') &&
    condition.operator === '=' &&
    condition.right.kind === 'literal' &&
    condition.right.value === '0';
  const body = loop.body.body.slice(0, -1);
  let fetches = 0;
  walk<tsql.Statement>(
    frame.statements,
    (each) => void (each.kind === 'fetch' && sameTree(each.cursor, fetch.cursor) && fetches++),
  );
  const isTangled = contains<tsql.Statement | source.Update>(
    body,
    (each) => each.kind === 'continue' || (each.kind === 'update' && each.currentOf !== undefined),
  );
  // A `FOR` over no rows makes its targets NULL, which shows if they are used afterwards.
  const isUsedLater = contains<source.Expression>(
    frame.statements,
    (each) =>
      each.kind === 'variable' &&
      each.span.start > loop.span.end &&
      fetch.into.some((target) => sameTree(target, each)),
  );
  const isPlain =
    testsStatus &&
    !isUsedLater &&
    fetches === 2 &&
    fetch.direction === 'next' &&
    fetch.into.length > 0 &&
    sameTree(loop.body.body.at(-1), fetch) &&
    !isTangled;
  return isPlain && frame.cursors.has(nameOf(fetch.cursor)) ? { fetch, body } : undefined;
}

export function fetchLoop(
  fetch: tsql.Fetch,
  body: pg.PlStatement[],
  frame: Frame,
  context: Context,
): pg.Loop {
  const targets = fetch.into.map((each) => frame.variable(each));
  const result =
    frame.cursors.get(nameOf(fetch.cursor))?.result ?? fail(undeclaredName, fetch, nameOf(fetch.cursor));
  const query = coerceColumns(
    result,
    targets.map(({ type }) => type),
    'assign',
    context,
  );
  return {
    kind: 'loop',
    control: { kind: 'queryControl', targets: targets.map(({ expression }) => expression), query },
    body,
  };
}
