/** `FETCH`, of one row or of many. */
import { INTEGER, type SqlType } from '../../../../analyze/types.js';
import * as make from '../../../../postgres/build.js';
import type * as pg from '../../../../postgres/tree/index.js';
import type * as source from '../../../../syntax/index.js';
import { cursorName, namesOf } from '../../../../syntax/names.js';
import type * as oracle from '../../../../syntax/oracle.js';
import { bareName } from '../../../../syntax/parts.js';
import { contains, sameTree, walkKinds } from '../../../../syntax/walk.js';
import { attempt, type Context } from '../../../shared/context.js';
import { convertExpression, convertQuery } from '../../../shared/dispatch.js';
import { coerce, targetType } from '../../../shared/types.js';
import { collectRows } from '../collections/bulk-collect.js';
import { fetchedName, intoTargets } from '../into-targets.js';
import { resolve } from '../resolve.js';
import { frameOf } from '../symbols.js';
import { onTrial } from '../trial.js';
import { isSeenAfterMiss } from './missed-fetches.js';
import { explicitCursor, queryOf, unset } from './queries.js';
import { countRows, keepFact } from './state.js';
import { usesOfCursor } from './uses.js';

const FOUND = make.keyword('found');

/** A fetch that finds no row leaves its targets alone, where PostgreSQL makes them NULL. */
export function fetchOne(node: oracle.Fetch, cursor: pg.Expression, context: Context): pg.PlStatement[] {
  const { block, body } = frameOf(context);
  const { targets, after } = intoTargets(node.into.targets, context, columnsFetched(node.cursor, context));
  const isKept = isSeenAfterMiss(node, block);
  const copies: pg.PlStatement[] = [];
  const held = targets.map(({ expression, type }, index) => {
    if (!isKept || contains(after, (each) => each === expression)) return expression;
    const fetched = body.temporary(
      fetchedName(node.into.targets[index]),
      targetType(type, 'variable', context),
    );
    copies.push(make.assign(expression, fetched));
    return fetched;
  });
  const taken = [...copies, ...after];
  return [
    { kind: 'fetch', cursor, targets: held },
    ...keepFact(node.cursor, 'found', FOUND, context),
    ...countRows(node.cursor, make.cast(FOUND, 'integer'), context),
    ...(taken.length > 0 ? [make.ifThen(FOUND, taken)] : []),
  ];
}

export function fetchMany(node: oracle.Fetch, cursor: pg.Expression, context: Context): pg.PlStatement[] {
  const given = node.limit && convertExpression(node.limit, context);
  const limit = given && coerce(given, INTEGER, 'operand', context);
  const { statements, count } = collectRows(
    node.into.targets,
    context,
    (targets, append, soFar) => ({
      kind: 'loop',
      control: limit && { kind: 'whileControl', condition: make.binary(soFar, '<', limit) },
      body: [{ kind: 'fetch', cursor, targets }, { kind: 'exit', when: make.not(FOUND) }, ...append],
    }),
    columnsFetched(node.cursor, context),
  );
  return [
    ...statements,
    ...keepFact(node.cursor, 'found', limit ? make.binary(count, '=', limit) : make.FALSE, context),
    ...countRows(node.cursor, count, context),
  ];
}

/** The types of a cursor's columns, where they are known: an explicit one's, or those of the body's only `OPEN FOR` it. */
function columnsFetched(node: source.Expression, context: Context): SqlType[] {
  const cursor = explicitCursor(node, context);
  const uses = cursor ? [] : usesOfCursor(node, frameOf(context).block);
  const isOpening = (each: (typeof uses)[number]): each is oracle.OpenFor =>
    each.kind === 'openFor' && sameTree(each.cursor, node);
  const first = uses.find(isOpening);
  const query = first === uses.findLast(isOpening) ? first?.source : undefined;
  if (!cursor && !first) return columnsOfCallee(node, context);
  const result = attempt(() =>
    cursor
      ? queryOf(cursor, unset, onTrial(context))
      : query?.kind === 'query'
        ? convertQuery(query, onTrial(context))
        : undefined,
  );
  return result && !result.open ? result.columns.map(({ type }) => type) : [];
}

/** For a variable that one call fills, as its result or as an output: the columns of the callee's only `OPEN FOR`. */
function columnsOfCallee(node: source.Expression, context: Context): SqlType[] {
  const calls: source.Expression[] = [];
  const name = cursorName(node);
  walkKinds<oracle.Statement | oracle.VariableDeclaration>(
    frameOf(context).block,
    ['variableDeclaration', 'assignment', 'callStatement'],
    (each) => {
      if (each.kind === 'variableDeclaration' && each.name.name === name && each.value)
        calls.push(each.value);
      if (each.kind === 'assignment' && cursorName(each.target) === name) calls.push(each.value);
      if (
        each.kind === 'callStatement' &&
        each.call.kind === 'call' &&
        each.call.arguments.some(({ value }) => bareName(value) === name)
      )
        calls.push(each.call);
    },
  );
  const symbol = calls[0] && calls.length === 1 ? resolve(namesOf(calls[0]), context)?.symbol : undefined;
  const [callee, other] = symbol?.kind === 'routines' ? symbol.overloads : [];
  if (!callee || other) return [];
  const queries: oracle.OpenFor['source'][] = [];
  walkKinds<oracle.OpenFor>(
    (callee.definition ?? callee.node).body,
    ['openFor'],
    (each) => void queries.push(each.source),
  );
  const [query, second] = queries;
  const result =
    query?.kind === 'query' && !second
      ? attempt(() => convertQuery(query, onTrial(callee.context)))
      : undefined;
  return result && !result.open ? result.columns.map(({ type }) => type) : [];
}
