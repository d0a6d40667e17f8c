/** An explicit cursor is a `refcursor` that is opened for its query. */
import { BOOLEAN, INTEGER, type RecordType } from '../../../analyze/types.js';
import { undeclaredName } from '../../../diagnostics/catalogue/code.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import { excerptOf } from '../../../diagnostics/span.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type * as oracle from '../../../syntax/oracle.js';
import { contains, sameTree, walk } from '../../../syntax/walk.js';
import { fail, type Context } from '../../shared/context.js';
import type { QueryResult, Value } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/expressions/expression.js';
import { typed } from '../../shared/expressions/values.js';
import { distinctNames } from '../../shared/queries/map-columns.js';
import { convertQuery } from '../../shared/queries/query.js';
import { coerce, resolveType, targetType } from '../../shared/types.js';
import { assignTo, intoTargets } from './assignments.js';
import { fromArray } from './collections.js';
import { compositeFor } from './declarations.js';
import { dynamicQuery } from './dynamic.js';
import { resolve } from './resolve.js';
import { nested, owners, type Cursor, type Frame } from './symbols.js';

function namesOf(node: source.Expression): source.Identifier[] {
  return node.kind === 'name' ? node.parts : node.kind === 'call' ? node.name : [];
}

function explicitCursor(node: source.Expression, context: Context): Cursor | undefined {
  const symbol = resolve(namesOf(node), context)?.symbol;
  return symbol?.kind === 'cursor' ? symbol : undefined;
}

function queryOf(
  { node, context: declared }: Cursor,
  parameter: (node: oracle.Parameter, index: number) => pg.Expression,
  body?: Context['body'],
): QueryResult {
  const { scope, context } = nested({ ...declared, body }, node.name.name);
  node.parameters.forEach((each, index) =>
    scope.symbols.set(each.name.name, {
      kind: 'variable',
      value: typed(parameter(each, index), resolveType(each.type, declared)),
    }),
  );
  return convertQuery(node.query ?? fail(undeclaredName, node, `the query of ${node.name.written}`), context);
}

export function rowOf(result: QueryResult): RecordType {
  return {
    kind: 'record',
    open: result.open,
    fields: distinctNames(result).map((name, index) => ({
      name,
      written: name,
      type: result.columns[index]?.type ?? { kind: 'unknown' },
    })),
  };
}

const rows = new WeakMap<Cursor, RecordType>();

/** `cursor%ROWTYPE`, which is given a composite type. */
export function cursorRow(cursor: Cursor): RecordType {
  const known = rows.get(cursor);
  if (known) return known;
  const owner = owners.get(cursor.context);
  const shape = rowOf(queryOf(cursor, () => make.NULL));
  const row = shape.open ? shape : { ...shape, name: owner?.qualify(`${cursor.node.name.name}_row`) };
  owner?.definitions.push(...compositeFor(row, cursor.context));
  rows.set(cursor, row);
  return row;
}

/** The query of an explicit cursor, with the arguments of this use in the place of its parameters. */
export function cursorQuery(node: source.Expression, context: Context): QueryResult {
  const cursor =
    explicitCursor(node, context) ?? fail(undeclaredName, node, `the cursor ${excerptOf(node.span)}`);
  const given = node.kind === 'call' ? node.arguments : [];
  const argumentFor = (parameter: oracle.Parameter, index: number): pg.Expression => {
    const value =
      given.find(({ name }, at) => (name ? name.name === parameter.name.name : at === index))?.value ??
      parameter.default;
    return value
      ? coerce(
          convertExpression(value, context),
          resolveType(parameter.type, cursor.context),
          'argument',
          context,
        )
      : make.NULL;
  };
  return queryOf(cursor, argumentFor, context.body);
}

function stateOf(node: source.Expression, what: string, type: string, frame: Frame): pg.Expression {
  return frame.body.singleton(`v_${namesOf(node).at(-1)?.name ?? 'cursor'}${what}`, make.type(type));
}

export function cursorVariable(node: source.Expression, frame: Frame, context: Context): pg.Expression {
  return explicitCursor(node, context)
    ? stateOf(node, '', 'refcursor', frame)
    : convertExpression(node, context).expression;
}

function isRead(cursor: source.Expression, attributes: string[], { block }: Frame): boolean {
  return contains<source.Expression>(
    block,
    (each) =>
      each.kind === 'attribute' &&
      attributes.includes(each.attribute) &&
      sameTree(namesOf(each.object), namesOf(cursor)),
  );
}

export function cursorAttribute(node: source.Attribute, frame: Frame, context: Context): Value | undefined {
  if (node.attribute === 'rowcount')
    return typed(stateOf(node.object, '_rowcount', 'integer', frame), INTEGER);
  if (node.attribute === 'isopen')
    return typed(make.isNull(cursorVariable(node.object, frame, context), true), BOOLEAN);
  const found = stateOf(node.object, '_found', 'boolean', frame);
  return node.attribute === 'found'
    ? typed(found, BOOLEAN)
    : node.attribute === 'notfound'
      ? typed(make.not(found), BOOLEAN)
      : undefined;
}

/** Counts the rows, in a body that reads the count. */
export function counting(
  cursor: source.Expression,
  added: pg.Expression | undefined,
  frame: Frame,
): pg.PlStatement[] {
  if (!isRead(cursor, ['rowcount'], frame)) return [];
  const count = stateOf(cursor, '_rowcount', 'integer', frame);
  return [
    make.assign(
      count,
      added ? make.binary(make.call('coalesce', count, make.number(0)), '+', added) : make.number(0),
    ),
  ];
}

export function convertCursorStatement(
  node: oracle.Open | oracle.OpenFor | oracle.Fetch | oracle.Close,
  frame: Frame,
  context: Context,
): pg.PlStatement[] {
  const cursor = cursorVariable(node.cursor, frame, context);
  switch (node.kind) {
    case 'open':
      return [
        { kind: 'open', cursor, query: cursorQuery(node.cursor, context).query },
        ...counting(node.cursor, undefined, frame),
      ];
    case 'openFor': {
      const query =
        node.source.kind === 'query'
          ? convertQuery(node.source, context).query
          : dynamicQuery(node.source, node.using, frame, context);
      return [
        make.assign(cursor, make.NULL),
        { kind: 'open', cursor, query },
        ...counting(node.cursor, undefined, frame),
      ];
    }
    case 'close':
      return [{ kind: 'close', cursor }, make.assign(cursor, make.NULL)];
    case 'fetch': {
      const found = make.keyword('found');
      const noted = isRead(node.cursor, ['found', 'notfound'], frame)
        ? [make.assign(stateOf(node.cursor, '_found', 'boolean', frame), found)]
        : [];
      return node.into.bulk
        ? fetchMany(node, cursor, noted, frame, context)
        : fetchOne(
            node,
            cursor,
            [...noted, ...counting(node.cursor, make.cast(found, 'integer'), frame)],
            frame,
            context,
          );
    }
  }
}

/** A fetch that finds no row leaves its targets alone. PostgreSQL makes them NULL, which shows only outside the loop. */
function fetchOne(
  node: oracle.Fetch,
  cursor: pg.Expression,
  noted: pg.PlStatement[],
  frame: Frame,
  context: Context,
): pg.PlStatement[] {
  let end = node.span.end;
  walk<oracle.Statement>(
    frame.block,
    (each) =>
      void (
        each.kind === 'loop' &&
        each.span.start < node.span.start &&
        node.span.end < each.span.end &&
        (end = each.span.end)
      ),
  );
  const roots = node.into.targets.map((target) => namesOf(target)[0]?.name);
  const isReadLater = contains<source.Expression>(
    frame.block,
    (each) => each.kind === 'name' && each.span.start > end && roots.includes(each.parts[0]?.name),
  );
  const { targets, after } = intoTargets(node.into.targets, context);
  const held = isReadLater
    ? targets.map(({ type }) => frame.body.temporary('v_fetched', targetType(type, 'variable', context)))
    : targets.map(({ expression }) => expression);
  const taken = [
    ...(isReadLater
      ? targets.map(({ expression }, index) => make.assign(expression, held[index] ?? make.NULL))
      : []),
    ...after,
  ];
  return [
    { kind: 'fetch', cursor, targets: held },
    ...noted,
    ...(taken.length > 0 ? [make.ifThen(make.keyword('found'), taken)] : []),
  ];
}

function fetchMany(
  node: oracle.Fetch,
  cursor: pg.Expression,
  noted: pg.PlStatement[],
  frame: Frame,
  context: Context,
): pg.PlStatement[] {
  const parts = node.into.targets.map((target) => {
    const { type } = convertExpression(target, context);
    if (type.kind !== 'collection')
      return fail(unsupportedConstruct, target, 'BULK COLLECT into something that is no known collection');
    const element = targetType(type.element, 'signature', context);
    return {
      target,
      type,
      row: frame.body.temporary('v_fetched', element),
      all: frame.body.temporary('v_batch', { kind: 'arrayType', element }),
    };
  });
  const count = make.call('cardinality', parts[0]?.all ?? make.NULL);
  const body: pg.PlStatement[] = [
    { kind: 'fetch', cursor, targets: parts.map(({ row }) => row) },
    ...noted,
    { kind: 'exit', when: make.not(make.keyword('found')) },
    ...parts.map(({ row, all }) => make.assign(all, make.call('array_append', all, row))),
  ];
  const control =
    node.limit &&
    ({
      kind: 'whileControl',
      condition: make.binary(count, '<', convertExpression(node.limit, context).expression),
    } as const);
  const stored = parts.flatMap(({ target, type, all }) =>
    assignTo(target, typed(fromArray(all, type), type), context),
  );
  return [
    ...parts.map(({ all }) => make.assign(all, make.string('{}'))),
    { kind: 'loop', control, body },
    ...stored,
    ...counting(node.cursor, count, frame),
  ];
}
