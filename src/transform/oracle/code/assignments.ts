/** Storing into variables, fields and elements. */
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import { excerptOf } from '../../../diagnostics/span.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { fail, type Context } from '../../shared/context.js';
import type { QueryResult, Value } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/expressions/expression.js';
import { typed } from '../../shared/expressions/values.js';
import { asDerivedTable } from '../../shared/queries/map-columns.js';
import { coerce, targetType } from '../../shared/types.js';
import { fromArray, fromJson, keyOf } from './collections.js';
import { resolve } from './resolve.js';

function isWritable(node: pg.Expression): boolean {
  return (
    node.kind === 'variable' ||
    (node.kind === 'field' && isWritable(node.object)) ||
    (node.kind === 'subscript' && isWritable(node.array))
  );
}

/** What a target is a part of, and which part. */
function partOf(
  node: source.Expression,
): { whole: source.Expression; field?: string; index?: source.Expression } | undefined {
  const { span } = node;
  if (node.kind === 'subscript') return { whole: node.object, index: node.index };
  if (node.kind === 'call')
    return { whole: { kind: 'name', span, parts: node.name }, index: node.arguments[0]?.value };
  if (node.kind === 'member')
    return node.arguments
      ? { whole: { ...node, arguments: undefined }, index: node.arguments[0]?.value }
      : { whole: node.object, field: node.name.name };
  return node.kind === 'name' && node.parts.length > 1
    ? { whole: { ...node, parts: node.parts.slice(0, -1) }, field: node.parts.at(-1)?.name }
    : undefined;
}

/** What PL/pgSQL cannot assign to, a package's variable or an associative array's element, is changed as a whole. */
export function assignTo(node: source.Expression, value: Value, outer: Context): pg.PlStatement[] {
  const context = { ...outer, scope: undefined };
  const target = convertExpression(node, context);
  if (isWritable(target.expression))
    return [make.assign(target.expression, coerce(value, target.type, 'assign', context))];
  const found = node.kind === 'name' ? resolve(node.parts, context) : undefined;
  if (found?.symbol.kind === 'variable' && found.symbol.setter && found.rest.length === 0) {
    return [
      make.perform({
        kind: 'call',
        name: found.symbol.setter,
        arguments: [{ value: coerce(value, target.type, 'argument', context) }],
      }),
    ];
  }
  const part = partOf(node);
  if (!part || !context.body) return fail(unsupportedConstruct, node, `assigning to ${excerptOf(node.span)}`);
  const whole = convertExpression(part.whole, context);
  const index = part.index && convertExpression(part.index, context);
  if (whole.type.kind === 'collection' && whole.type.keyed && index) {
    const entry = make.call(
      'jsonb_build_object',
      keyOf(index, whole.type, context),
      coerce(value, target.type, 'exact', context),
    );
    return assignTo(
      part.whole,
      typed(
        make.binary(make.call('coalesce', orAbsent(part.whole, context), make.string('{}')), '||', entry),
        whole.type,
      ),
      context,
    );
  }
  const copy = context.body.temporary('v_changed', targetType(whole.type, 'variable', context));
  const place: pg.Expression = index
    ? { kind: 'subscript', array: copy, index: index.expression }
    : make.field(copy, part.field ?? '');
  return [
    make.assign(copy, orAbsent(part.whole, context)),
    make.assign(place, coerce(value, target.type, 'assign', context)),
    ...assignTo(part.whole, typed(copy, whole.type), context),
  ];
}

/** An element that is being assigned to need not exist yet. */
function orAbsent(node: source.Expression, context: Context): pg.Expression {
  const part = partOf(node);
  const whole = part?.index && convertExpression(part.whole, context);
  if (!part?.index || whole?.type.kind !== 'collection' || !whole.type.keyed)
    return convertExpression(node, context).expression;
  return fromJson(
    make.binary(
      orAbsent(part.whole, context),
      '->',
      keyOf(convertExpression(part.index, context), whole.type, context),
    ),
    whole.type,
    context,
  ).expression;
}

/** The targets of an `INTO` as PL/pgSQL takes them, and the assignments that must follow. */
export function intoTargets(
  nodes: source.Expression[],
  context: Context,
): { targets: Value[]; after: pg.PlStatement[] } {
  const after: pg.PlStatement[] = [];
  const targets = nodes.map((node) => {
    const value = convertExpression(node, { ...context, scope: undefined });
    const { expression } = value;
    const isPlain =
      expression.kind === 'variable' ||
      (expression.kind === 'field' && expression.object.kind === 'variable' && value.type.kind !== 'record');
    if (isPlain || !context.body) return value;
    const held = typed(
      context.body.temporary('v_fetched', targetType(value.type, 'variable', context)),
      value.type,
    );
    after.push(...assignTo(node, held, context));
    return held;
  });
  return { targets, after };
}

export function bulkCollect(
  result: QueryResult,
  nodes: source.Expression[],
  context: Context,
  tables?: pg.CommonTable[],
): pg.PlStatement[] {
  const derived = asDerivedTable(result, 'collected');
  const { targets, after } = intoTargets(nodes, context);
  const arrays = targets.map(({ type }, index) => {
    if (type.kind !== 'collection')
      return fail(unsupportedConstruct, context, 'BULK COLLECT into something that is no known collection');
    const value = derived.values[index] ?? typed(make.NULL, type.element);
    const isRow = type.element.kind === 'record' && value.type.kind !== 'record';
    const element = isRow
      ? make.cast(
          { kind: 'row', explicit: true, items: [{ kind: 'star', table: 'collected' }] },
          targetType(type.element, 'signature', context),
        )
      : coerce(value, type.element, 'exact', context);
    return { type, value: make.call('coalesce', make.call('array_agg', element), make.string('{}')) };
  });
  const items = arrays.map(({ value }, index) => ({ value, alias: `array_${index + 1}` }));
  const gathered = make.query({
    kind: 'select',
    items: arrays.some(({ type }) => type.keyed) ? items : items.map(({ value }) => ({ value })),
    from: [derived.source],
  });
  const query = arrays.some(({ type }) => type.keyed)
    ? make.select(
        arrays.map(({ type }, index) => fromArray(make.column(`array_${index + 1}`), type)),
        { from: [make.derivedTable(gathered, 'gathered')] },
      )
    : gathered;
  return [
    {
      kind: 'selectInto',
      source: { ...query, with: tables },
      into: { targets: targets.map(({ expression }) => expression) },
    },
    ...after,
  ];
}
