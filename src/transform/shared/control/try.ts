/** A handler that keeps the writes made before the error, where a PostgreSQL handler undoes them. */
import { calleeWritesUndone, guardedBlock } from '../../../diagnostics/catalogue/control-flow.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { contains, sameTree } from '../../../syntax/walk.js';
import { report } from '../context.js';
import { withComments } from '../statements.js';
import { ErrorRecord } from './caught.js';
import { codeOf, matches } from './conditions.js';
import { alwaysRaises, catchesAll } from './flow.js';
import { handlerRollback, type HandlerRollback } from './handler-rollback.js';
import { everyStatement, mapLists, replaceStatements, type List } from './lists.js';
import type { Lowering } from './lowering.js';
import { losesWrites, Stretches, type Progress, type StretchRules } from './stretches.js';
import { isLiveRollback, markedDone } from './transaction-state.js';

interface Surroundings {
  /** What the handlers around this place take, of those that go on after the error. */
  survived: pg.Condition[];
  inLoop: boolean;
}

export function lowerTries(list: List, lowering: Lowering): List {
  const lowerList = (statements: List, around: Surroundings): List =>
    statements.flatMap((statement): List => {
      if (statement.kind !== 'try') {
        const inner = statement.kind === 'loop' ? { ...around, inLoop: true } : around;
        return [mapLists(statement, (each) => lowerList(each, inner))];
      }
      const rollback = handlerRollback(statement, list, around.survived.length > 0, lowering);
      const survived = rollback ? around.survived : survivedIn(statement, around);
      const body = lowerList(statement.body, { ...around, survived });
      const handlers = statement.handlers.map((handler) => ({
        ...handler,
        body: lowerList(handler.body, around),
      }));
      return withComments(
        lowerTry({ ...statement, body, handlers }, rollback, around, lowering),
        statement.comments,
      );
    });
  return lowerList(list, { survived: [], inLoop: false });
}

/** The errors in a handled body after which something goes on. One that leaves the routine undoes all its writes anyway. */
function survivedIn({ handlers }: pg.Try, around: Surroundings): pg.Condition[] {
  const goingOn = handlers.filter((handler) => around.survived.length > 0 || !alwaysRaises(handler.body));
  return [...around.survived, ...goingOn.flatMap((handler) => handler.conditions)];
}

function lowerTry(
  node: pg.Try,
  rollback: HandlerRollback | undefined,
  around: Surroundings,
  lowering: Lowering,
): List {
  const { effects, context } = lowering;
  const conditions = catchesAll(node.handlers)
    ? [{ name: 'others' }]
    : node.handlers.flatMap((handler) => handler.conditions);
  const survived = survivedIn(node, around);
  const rules: StretchRules = {
    step: (progress, statement): Progress => {
      if (rollback?.settles(statement)) return progress === 'clean' ? 'clean' : 'kept';
      if (progress === 'kept' || !(effects.writes(statement) || opensCursorFor(statement, node)))
        return progress;
      return rollback?.undoes(statement) ? 'provisional' : 'kept';
    },
    fails: (statement) => effects.fails(statement, survived),
    isCaught: (statement) => effects.fails(statement, conditions),
  };
  if (rollback && splitsProvisionalWrites(node.body, rules))
    return lowerTry(node, undefined, around, lowering);
  for (const statement of everyStatement(node.body)) {
    const [callee] =
      survived.length > 0 && !rollback?.undoes(statement)
        ? failingWriters(statement, survived, lowering)
        : [];
    if (callee) report(context, calleeWritesUndone, statement, callee);
  }
  const handlers = node.handlers.map((handler) => ({
    ...handler,
    body: replaceStatements(handler.body, (statement) =>
      rollback?.isStep(statement) ? [markedDone(statement)] : undefined,
    ),
  }));
  if (!losesWrites(node.body, rules)) return [plainBlock(node.body, handlers, lowering)];
  report(context, guardedBlock, node);
  return guardedStretches(node.body, handlers, conditions, rules, around, lowering);
}

/** The routines that a statement calls which may fail after a write: by an error of their own, or in a further write. */
function failingWriters(
  statement: pg.PlStatement,
  survived: pg.Condition[],
  { effects }: Lowering,
): string[] {
  // A write fails over its data or a constraint. A condition with no code is `OTHERS`.
  const takesFailedWrite = survived.some((each) => /^(?:2[23]|$)/.test(codeOf(each) ?? ''));
  return [
    ...effects.callees(statement, 'writes', 'raises'),
    ...(takesFailedWrite ? effects.callees(statement, 'writesAgain') : []),
  ];
}

/** The rollback of a block closes the cursors that it opened, and the handler may expect this one open. */
function opensCursorFor(statement: pg.PlStatement, { handlers }: pg.Try): boolean {
  if (statement.kind !== 'open') return false;
  const { cursor } = statement;
  return contains<pg.Expression>(handlers, (node) => node.kind === 'variable' && sameTree(node, cursor));
}

function splitsProvisionalWrites(list: List, rules: StretchRules): boolean {
  if (!losesWrites(list, rules)) return false;
  const trial = new Stretches(
    rules,
    (stretch) => make.block(stretch),
    () => make.variable('trial'),
  );
  trial.cut(list, true);
  return trial.splitsProvisionalWrites;
}

function plainBlock(body: List, handlers: pg.Handler[], lowering: Lowering): pg.Block {
  const record = new ErrorRecord(lowering.body);
  const lowered = handlers.map((handler) => {
    // What follows a rollback is moved out of this handler, where SQLERRM would mean another error.
    if (!everyStatement(handler.body).some(isLiveRollback))
      return { ...handler, body: record.inHandler(handler.body) };
    const statements = record.afterHandler(handler.body);
    return { ...handler, body: [...record.capture(), ...statements] };
  });
  return { ...make.block(body), handlers: lowered };
}

function guardedStretches(
  list: List,
  handlers: pg.Handler[],
  conditions: pg.Condition[],
  rules: StretchRules,
  around: Surroundings,
  { body }: Lowering,
): List {
  const record = new ErrorRecord(body);
  const state = record.variable('sqlstate');
  const label = body.claim('try');
  const tests = handlers.map((handler, index) =>
    index === handlers.length - 1 ? make.isNull(state, true) : matches(state, handler.conditions),
  );
  // Where a condition's code is not known, each guard notes which handler PostgreSQL picked.
  const picked = tests.includes(undefined) ? body.temporary('v_handler', make.type('integer')) : undefined;
  const branches = handlers.map((handler, index) => ({
    condition: picked ? make.binary(picked, '=', make.number(index + 1)) : (tests[index] ?? make.FALSE),
    body: withComments(record.afterHandler(handler.body), handler.comments),
  }));
  const leave: List = [...record.capture(), { kind: 'exit', label }];
  const guards: pg.Handler[] = picked
    ? handlers.map((handler, index) => ({
        conditions: handler.conditions,
        body: [make.assign(picked, make.number(index + 1)), ...leave],
      }))
    : [{ conditions, body: leave }];
  const guard = (stretch: List): pg.Block => ({ ...make.block(stretch), handlers: guards });
  const stretches = new Stretches(rules, guard, () => body.singleton('v_condition', make.type('boolean')));
  const attempt: pg.Block = { ...make.block(stretches.cut(list, true)), label };
  const reset = around.inLoop ? [make.assign(picked ?? state, make.NULL)] : [];
  return [...reset, attempt, { kind: 'if', branches }];
}
