/** `FORALL` is a loop around its statement, which also fills `SQL%BULK_EXCEPTIONS` and `SQL%BULK_ROWCOUNT`. */
import { INTEGER } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type * as oracle from '../../../syntax/oracle.js';
import { rewrite } from '../../../syntax/walk.js';
import type { Context } from '../../shared/context.js';
import { convertExpression } from '../../shared/dispatch.js';
import { constantNumber, typed } from '../../shared/expressions/values.js';
import { targetType } from '../../shared/types.js';
import { assignTo } from './assignments.js';
import { attributeIfRead, BULK_ERROR, bulkAttribute, startsAtOne } from './bulk-attributes.js';
import { setElement } from './collections/changes.js';
import { asCollection, EMPTY, mapOf, withoutGaps, type Collection } from './collections/forms.js';
import { collectionFunction, elementOf } from './collections/reads.js';
import { convertOne } from './dispatch.js';
import { BULK_ERRORS, raising } from './exceptions.js';
import { isolated, standIn } from './hoisting.js';
import { convertBound, declareIndex, noteBounds } from './loops.js';
import { stateAfter } from './shared-sqlstates.js';
import { isCountRead, keepingCount, ownCount } from './sql-rowcount.js';
import { frameOf } from './symbols.js';
import { rowAs } from './target-nodes.js';

const [ZERO, ONE] = [make.number(0), make.number(1)];

type Looping = (body: pg.PlStatement[]) => pg.PlStatement[];

function overRange(index: string, low: pg.Expression, high: pg.Expression): Looping {
  // An empty collection has NULL bounds, over which nothing is done.
  const orElse = (bound: pg.Expression, other: pg.Expression): pg.Expression =>
    constantNumber({ expression: bound }) === undefined ? make.call('coalesce', bound, other) : bound;
  return (body) => [
    {
      kind: 'loop',
      control: { kind: 'rangeControl', index, from: orElse(low, ONE), to: orElse(high, ZERO) },
      body,
    },
  ];
}

function overIndices(
  name: string,
  collection: Collection,
  [low, high]: pg.Expression[],
  context: Context,
): Looping {
  const method = (called: string, key?: pg.Expression): pg.Expression =>
    collectionFunction(collection, called, key && typed(key, INTEGER), context).expression;
  if (!mapOf(collection))
    return overRange(
      name,
      low ? make.call('greatest', low, ONE) : ONE,
      high ? make.call('least', high, method('count')) : method('count'),
    );
  const index = make.variable(name);
  const condition = high ? make.binary(index, '<=', high) : make.isNull(index, true);
  const first = low ? method('next', make.binary(make.cast(low, 'integer'), '-', ONE)) : method('first');
  return (body) => [
    make.block(
      [
        {
          kind: 'loop',
          control: { kind: 'whileControl', condition },
          body: [...body, make.assign(index, method('next', index))],
        },
      ],
      [make.declare(name, make.type('integer'), first)],
    ),
  ];
}

function loopFor(
  { bounds, statement }: oracle.Forall,
  name: string,
  index: pg.Expression,
  context: Context,
): Looping {
  const ends = [bounds.low, bounds.high].flatMap((each) => (each ? [convertBound(each, context)] : []));
  if (bounds.kind === 'range') {
    noteBounds(index, bounds, statement, context);
    return overRange(name, ends[0] ?? ONE, ends[1] ?? ZERO);
  }
  const collection = asCollection(convertExpression(bounds.collection, context));
  if (bounds.kind === 'indicesOf') {
    index.facts = { indexOf: collection.expression };
    return overIndices(name, collection, ends, context);
  }
  const place = frameOf(context).body.claim('v_place');
  const value = elementOf(collection, typed(make.variable(place), INTEGER), context).expression;
  return (body) =>
    overIndices(
      place,
      collection,
      [],
      context,
    )([make.block(body, [make.declare(name, make.type('integer'), value)])]);
}

interface Around {
  before: pg.PlStatement[];
  each: pg.PlStatement[];
  after: pg.PlStatement[];
}

/** `RETURNING BULK COLLECT` gathers the rows of all passes, so each pass collects into an array of its own. */
function gathering(
  statement: oracle.Forall['statement'],
  context: Context,
): Around & { statement: oracle.Forall['statement'] } {
  const returning = 'returning' in statement ? statement.returning : undefined;
  const into = returning && ('into' in returning ? returning.into : returning);
  const around: Around = { before: [], each: [], after: [] };
  const { body } = frameOf(context);
  const passes = new Map(
    (into?.bulk ? into.targets : []).map((target) => {
      const type = withoutGaps(asCollection(convertExpression(target, context)).type);
      const array = targetType(type, 'variable', context);
      const [all, pass, index] = [
        body.temporary('v_returned', array),
        body.temporary('v_pass', array),
        body.claim('v_place'),
      ];
      const append = make.assign(
        all,
        make.call('array_append', all, { kind: 'subscript', array: pass, index: make.variable(index) }),
      );
      around.before.push(make.assign(all, EMPTY));
      around.each.push({
        kind: 'loop',
        control: { kind: 'rangeControl', index, from: ONE, to: make.call('cardinality', pass) },
        body: [append],
      });
      around.after.push(...assignTo(target, typed(all, type), context));
      return [target, standIn(typed(pass, type), target)];
    }),
  );
  return {
    ...around,
    statement: rewrite<source.Expression, typeof statement>(statement, (node) => passes.get(node)),
  };
}

function counting(index: pg.Expression, context: Context): Around {
  const around: Around = { before: [], each: [], after: [] };
  const counts = attributeIfRead('bulk_rowcount', context);
  if (counts) {
    around.before.push(make.assign(counts.expression, EMPTY));
    around.each.push(setElement(counts, typed(index, INTEGER), typed(ownCount(context), INTEGER), context));
  }
  if (isCountRead(context)) {
    const total = frameOf(context).body.singleton('v_total_count', make.type('integer'));
    around.before.push(make.assign(total, ZERO), ...keepingCount(context, ZERO));
    // A handler sees the count of the passes before the error.
    around.each.push(
      make.assign(total, make.binary(total, '+', ownCount(context))),
      ...keepingCount(context, total),
    );
  }
  return around;
}

/** `failed` runs in place of the rest of a pass whose statement failed. */
function savingErrors(
  node: oracle.Forall,
  index: pg.Expression,
  context: Context,
): Around & { failed: pg.PlStatement[] } {
  const errors = bulkAttribute('bulk_exceptions', context).expression;
  const pass = startsAtOne(node)
    ? index
    : frameOf(context).body.singleton('v_iteration', make.type('integer'));
  const code = make.call('abs', make.helper('sqlcode', stateAfter(node.statement, [], context)));
  const error = rowAs(BULK_ERROR, [pass, code], context);
  return {
    before: pass === index ? [] : [make.assign(pass, ZERO)],
    each: pass === index ? [] : [make.assign(pass, make.binary(pass, '+', ONE))],
    failed: [
      make.assign(errors, make.call('array_append', errors, error)),
      ...(attributeIfRead('bulk_rowcount', context) || isCountRead(context)
        ? [make.assign(ownCount(context), ZERO)]
        : []),
    ],
    after: [make.ifThen(make.binary(make.call('cardinality', errors), '>', ZERO), [raising(BULK_ERRORS)])],
  };
}

export function convertForall(node: oracle.Forall, outer: Context): pg.PlStatement[] {
  const { name, variable, context } = declareIndex(node.index, outer);
  const looping = loopFor(node, name, variable, outer);
  const [returned, counts] = [gathering(node.statement, outer), counting(variable, outer)];
  const saving = node.saveExceptions ? savingErrors(node, variable, outer) : undefined;
  const errors = saving ? bulkAttribute('bulk_exceptions', outer) : attributeIfRead('bulk_exceptions', outer);
  const { result, hoisted } = isolated(context, (inner) => convertOne(returned.statement, inner));
  const body = [...hoisted, ...result, ...returned.each];
  const pass: pg.PlStatement[] = saving
    ? [
        ...saving.each,
        {
          kind: 'try',
          span: node.span,
          body,
          handlers: [{ conditions: [{ name: 'others' }], body: saving.failed }],
        },
      ]
    : body;
  return [
    ...(errors ? [make.assign(errors.expression, EMPTY)] : []),
    ...returned.before,
    ...counts.before,
    ...(saving?.before ?? []),
    ...looping([...pass, ...counts.each]),
    ...returned.after,
    ...(saving?.after ?? []),
  ];
}
