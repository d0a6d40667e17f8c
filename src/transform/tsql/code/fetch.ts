/** `FETCH`, and the loop that is made of two. */
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as tsql from '../../../syntax/tsql.js';
import { contains, sameTree } from '../../../syntax/walk.js';
import { fail, type Context } from '../../shared/context.js';
import type { QueryResult } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import { typed } from '../../shared/expressions/values.js';
import { coerceColumns, selectItem } from '../../shared/queries/map-columns.js';
import { targetType } from '../../shared/types.js';
import { allOfKind, bodyReads } from '../lookups.js';
import { cursorKey, cursorOf, isWrittenThrough, usesOf } from './cursors.js';
import type { Frame } from './frame.js';
import { resultSet } from './results.js';

/** A fetch that finds no row leaves the variables alone; PostgreSQL would make them NULL. */
export function convertFetch(node: tsql.Fetch, frame: Frame, context: Context): pg.PlStatement[] {
  const { variable: cursor, queries, shared } = cursorOf(node.cursor, frame);
  const declared = queries.length === 1 && !shared ? queries[0] : undefined;
  const result = declared?.result?.open ? undefined : declared?.result;
  if (!result && node.into.length === 0)
    fail(unsupportedConstruct, node, 'FETCH without INTO from a cursor whose columns are not known');
  const columns =
    result?.columns ??
    node.into.map((each) => ({
      name: each.name.name.slice(1),
      written: '',
      type: frame.variable(each).type,
    }));
  const values = columns.map(({ name, type }, index) => {
    const wanted = `v_next_${name.replace(/\W/g, '_') || 'value'}`;
    const target = targetType(type, 'variable', context);
    // Its length is not known to be that of the variable.
    if (!result)
      return typed(
        frame.body.singleton(wanted, target),
        type.kind === 'string' ? { ...type, length: undefined } : type,
      );
    return declared?.fetched?.[index] ?? typed(frame.body.temporary(wanted, target), type);
  });
  if (declared && result) declared.fetched = values;
  const found = make.keyword('found');
  const taken = node.into.flatMap((target, index) =>
    values[index] ? [frame.assign(target, values[index], context)] : [],
  );
  const items = values.map(({ expression }, index) => selectItem(expression, columns[index]?.name ?? ''));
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
    node.into.length > 0
      ? make.ifThen(found, taken)
      : resultSet({ query: make.query({ kind: 'select', items, where: found }), columns, values }, frame),
  ];
}

interface FetchLoop {
  fetch: tsql.Fetch;
  body: tsql.Statement[];
  result: QueryResult;
}

/** `OPEN`, `FETCH`, and a `WHILE @@FETCH_STATUS = 0` that ends with the same fetch. */
export function plainFetchLoop([open, fetch, loop]: tsql.Statement[], frame: Frame): FetchLoop | undefined {
  if (
    open?.kind !== 'open' ||
    fetch?.kind !== 'fetch' ||
    loop?.kind !== 'while' ||
    loop.body.kind !== 'block' ||
    cursorKey(open.cursor) !== cursorKey(fetch.cursor)
  )
    return undefined;
  const { condition } = loop;
  const testsStatus =
    condition.kind === 'comparison' &&
    condition.left.kind === 'variable' &&
    condition.left.name.name === '@@fetch_status' &&
    condition.operator === '=' &&
    condition.right.kind === 'literal' &&
    condition.right.value === '0';
  const body = loop.body.body.slice(0, -1);
  const fetches = usesOf(fetch.cursor, frame).filter(({ kind }) => kind === 'fetch').length;
  const isTangled =
    contains(body, ({ kind }) => kind === 'continue') ||
    // A table that the loop reads could not be dropped on the way out.
    (frame.temporaries.size > 0 && contains(body, ({ kind }) => kind === 'return')) ||
    isWrittenThrough(fetch.cursor, frame) ||
    bodyReads(frame.statements, '@@cursor_rows');
  // A `FOR` over no rows makes its targets NULL, which shows if they are used afterwards, also by a caller.
  const isUsedLater = fetch.into.some(
    ({ name: target }) =>
      frame.outputs.has(target.name) ||
      allOfKind(frame.statements, 'variable').some(
        ({ span, name }) => span.start > loop.span.end && name.name === target.name,
      ),
  );
  const isPlain =
    testsStatus &&
    !isUsedLater &&
    fetches === 2 &&
    fetch.direction === 'next' &&
    fetch.into.length > 0 &&
    sameTree(loop.body.body.at(-1), fetch) &&
    !isTangled;
  const [only, ...others] = frame.cursors.get(cursorKey(fetch.cursor))?.queries ?? [];
  return isPlain && only?.result && others.length === 0 ? { fetch, body, result: only.result } : undefined;
}

export function fetchLoop(
  { fetch, result }: FetchLoop,
  body: pg.PlStatement[],
  frame: Frame,
  context: Context,
): pg.Loop {
  const targets = fetch.into.map((each) => frame.variable(each));
  frame.cursors.delete(cursorKey(fetch.cursor));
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
