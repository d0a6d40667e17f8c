/** The end of a transaction closes PostgreSQL's cursors, and not those of the sources. */
import * as make from '../../../postgres/build.js';
import { printStatement } from '../../../postgres/print/index.js';
import {
  everyStatement,
  isInLoop,
  mapLists,
  replaceStatements,
  type List,
} from '../../../postgres/statement-lists.js';
import type * as pg from '../../../postgres/tree/index.js';
import { addMentions } from '../../../runtime/mentions.js';
import { groupBy } from '../../../syntax/group-by.js';
import { contains, rewrite, sameTree } from '../../../syntax/walk.js';
import { withComments } from '../statements.js';
import { isWrite } from './effects.js';
import { trace } from './flow.js';
import type { Lowering } from './lowering.js';
import { endsTransaction, isStep } from './transaction-state.js';

interface Passage {
  /** This body has opened the cursor. */
  isOpened?: boolean;
  isClosed?: boolean;
  /** The last statement since then that may have ended the transaction. */
  ending?: pg.PlStatement;
}

function names(root: unknown, cursor: pg.Expression): boolean {
  return contains<pg.Expression>(root, (node) => sameTree(node, cursor));
}

/** The endings after which the cursor is still read, and whether it is closed after one. */
function follow(
  list: List,
  cursor: pg.Expression,
  endings: List,
  isParameter: boolean,
  { effects }: Lowering,
): { before: Set<pg.PlStatement>; isClosedLate: boolean } {
  const flow = trace<Passage>(list, [{}], {
    key: ({ isOpened, isClosed, ending }) => `${isOpened} ${isClosed} ${ending && endings.indexOf(ending)}`,
    step: (state, each) => {
      if ((each.kind === 'open' || each.kind === 'close') && sameTree(each.cursor, cursor))
        return { isOpened: each.kind === 'open', isClosed: each.kind === 'close' };
      if (
        (each.kind === 'assign' && sameTree(each.target, cursor)) ||
        (each.kind === 'callProcedure' && names(each, cursor))
      )
        return { isOpened: state.isOpened };
      return endings.includes(each) && !state.isClosed ? { ...state, ending: each } : state;
    },
    fails: (each) => effects.fails(each),
  });
  const all = everyStatement(list);
  const reading = all.filter(
    (each) =>
      (each.kind === 'fetch' || each.kind === 'return' || each.kind === 'callProcedure') &&
      names(each, cursor),
  );
  const atExit = isParameter
    ? [...flow.completed, ...flow.left.map(({ state }) => state)].filter(({ isOpened }) => isOpened)
    : [];
  // Each ending hides those before it, so every one that leads to a found one counts too.
  const before = new Set([...reading.flatMap(flow.before), ...atExit].flatMap(({ ending }) => ending ?? []));
  for (const each of before) for (const { ending } of flow.before(each)) if (ending) before.add(ending);
  const isClosedLate = all.some(
    (each) =>
      each.kind === 'close' &&
      sameTree(each.cursor, cursor) &&
      flow.before(each).some(({ ending }) => ending),
  );
  return { before, isClosedLate };
}

/** Only a dynamic `DECLARE` can say `WITH HOLD`, so the variables of the query become its parameters. */
function held({ cursor, query, scroll, comments, span }: pg.Open): List {
  const using = query.kind === 'dynamicQuery' ? [...query.using] : [];
  const isValue = (node: pg.Expression): boolean =>
    node.kind === 'variable' || (node.kind === 'field' && isValue(node.object));
  const text =
    query.kind === 'query'
      ? asDynamicText(
          rewrite<pg.Expression, pg.Query>(query, (node) =>
            isValue(node)
              ? ({ kind: 'placeholder', position: using.push(node) } as pg.Expression)
              : undefined,
          ),
        )
      : (query as pg.DynamicQuery).text;
  const declaring = make.helper('held_cursor', cursor, text, ...(scroll ? [make.TRUE] : []));
  return withComments<pg.PlStatement>(
    [
      { ...make.assign(cursor, make.helper('cursor_name', cursor)), span },
      { kind: 'execute', query: { kind: 'dynamicQuery', text: declaring, using }, onlyReads: true, span },
    ],
    comments,
  );
}

function asDynamicText(query: pg.Query): pg.StringLiteral {
  const mentions = new Set<string>();
  addMentions(query, mentions);
  return { kind: 'string', value: printStatement({ kind: 'queryStatement', query }), mentions };
}

function mayRollBack(statement: pg.PlStatement): boolean {
  return isStep(statement)
    ? statement.step === 'rollback'
    : statement.kind === 'callProcedure' && statement.mayRollBack === true;
}

/**
 * Which of the `endings` must not end the transaction, and what must stand for the statements of the cursors that are open
 * across the others. The cursor of a loop that commits is held; that does not outlive a rollback of the transaction that made it.
 */
export function keepCursors(
  list: List,
  endings: List,
  lowering: Lowering,
): { forbidden: Set<pg.PlStatement>; changed: Map<pg.PlStatement, List> } {
  const [forbidden, changed] = [new Set<pg.PlStatement>(), new Map<pg.PlStatement, List>()];
  const all = everyStatement(list);
  const declared = new Set(
    [
      ...lowering.declarations,
      ...lowering.body.declarations,
      ...all.flatMap((each) => (each.kind === 'block' ? each.declarations : [])),
    ].flatMap((each) => ('name' in each ? each.name : [])),
  );
  const uses = all.filter((each) => each.kind === 'open' || each.kind === 'fetch' || each.kind === 'close');
  for (const [name, own] of groupBy(uses, ({ cursor }) => (cursor.kind === 'variable' ? cursor.name : ''))) {
    const cursor = make.variable(name);
    const { before, isClosedLate } = follow(list, cursor, endings, !declared.has(name), lowering);
    const opens = own.filter((each) => each.kind === 'open');
    const canHold =
      opens.length > 0 &&
      opens.every(({ query }) => query.kind === 'dynamicQuery' || (query.kind === 'query' && !query.lock)) &&
      [...before].some((each) => !mayRollBack(each) && isInLoop(list, each));
    for (const each of before) if (!canHold || mayRollBack(each)) forbidden.add(each);
    for (const each of canHold ? opens : []) changed.set(each, held(each));
    for (const each of isClosedLate ? own : [])
      if (each.kind === 'close') changed.set(each, withComments([closingIfOpen(each)], each.comments));
  }
  // A loop over the rows of a write cannot be held.
  for (const loop of all)
    if (loop.kind === 'loop' && loop.control?.kind === 'queryControl' && contains(loop.control, isWrite))
      for (const each of everyStatement(loop.body)) if (endings.includes(each)) forbidden.add(each);
  return { forbidden, changed };
}

/** `OPEN`, and a loop that only fetches and ends on a miss, as the `FOR` loop that it amounts to. */
function asQueryLoop([open, ...rest]: List, whole: List): { loop: pg.Loop; at: number } | undefined {
  const at = rest.findIndex(({ kind }) => kind !== 'assign' && kind !== 'commentOnly');
  const loop = rest[at];
  if (open?.kind !== 'open' || loop?.kind !== 'loop' || loop.control) return undefined;
  const [fetch, exit, ...body] = loop.body;
  const isPlain =
    fetch?.kind === 'fetch' &&
    sameTree(fetch.cursor, open.cursor) &&
    exit?.kind === 'exit' &&
    !exit.label &&
    sameTree(exit.when, make.not(make.keyword('found')));
  const isReadElsewhere = everyStatement(whole).some(
    (each) =>
      each !== fetch && ['fetch', 'return', 'callProcedure'].includes(each.kind) && names(each, open.cursor),
  );
  const changesQuery = rest
    .slice(0, at)
    .some((each) => each.kind === 'assign' && names(open.query, each.target));
  if (!isPlain || isReadElsewhere || changesQuery || names(body, open.cursor)) return undefined;
  const remarks = [open, fetch, exit].flatMap(({ comments }) => withComments<pg.PlStatement>([], comments));
  return {
    at: at + 1,
    loop: {
      ...loop,
      control: { kind: 'queryControl', targets: fetch.targets, query: open.query },
      body: [...remarks, ...body],
    },
  };
}

/** The cursor of a `FOR` loop outlives both a commit and a rollback, so a plain loop of fetches that holds one becomes that. */
export function withFetchLoopsHeld(whole: List): List {
  const cursors: pg.Expression[] = [];
  const ends = (each: pg.PlStatement): boolean => endsTransaction(each) || (isStep(each) && !each.savepoint);
  const visit = (list: List): List => {
    const result = list.map((each) => mapLists(each, visit));
    for (const [index, open] of list.entries()) {
      const found = open.kind === 'open' ? asQueryLoop(list.slice(index), whole) : undefined;
      if (open.kind !== 'open' || !found || !everyStatement(found.loop.body).some(ends)) continue;
      cursors.push(open.cursor);
      result[index] = { kind: 'commentOnly' };
      result[index + found.at] = mapLists(found.loop, visit);
    }
    return result.filter((each) => each.kind !== 'commentOnly' || each.comments);
  };
  const list = visit(whole);
  const isOpenedStill = (cursor: pg.Expression): boolean =>
    everyStatement(list).some((each) => each.kind === 'open' && sameTree(each.cursor, cursor));
  return replaceStatements(list, (each) => {
    if (each.kind !== 'close' || !cursors.some((cursor) => sameTree(cursor, each.cursor))) return undefined;
    return withComments(isOpenedStill(each.cursor) ? [closingIfOpen(each)] : [], each.comments);
  });
}

function closingIfOpen({ cursor, span }: pg.Close): pg.Assign {
  return { ...make.assign(cursor, make.helper('close_cursor', cursor)), span };
}
