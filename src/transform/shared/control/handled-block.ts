/** The two forms of a handled block: one `EXCEPTION` block, or a guard for each stretch of writes and then the handlers. */
import { guardedBlock } from '../../../diagnostics/catalogue/control-flow.js';
import { headPassesHandlers } from '../../../diagnostics/catalogue/shared-differences.js';
import type { Span } from '../../../diagnostics/span.js';
import * as make from '../../../postgres/build.js';
import { everyStatement, replaceStatements, type List } from '../../../postgres/statement-lists.js';
import type * as pg from '../../../postgres/tree/index.js';
import { contains, sameTree } from '../../../syntax/walk.js';
import { report } from '../context.js';
import { withComments } from '../statements.js';
import { matches } from './conditions.js';
import { errorOf, ErrorRecord, holdsError } from './error-record.js';
import { catchesAll, isError } from './flow.js';
import type { Lowering } from './lowering.js';
import { losesWrites, Stretches, type StretchRules } from './stretches.js';
import { endsTransaction, isLiveRollback } from './transaction-state.js';

export interface HandledBlock {
  span: Span;
  body: List;
  handlers: pg.Handler[];
  /** All that the handlers take. */
  conditions: pg.Condition[];
  /** The `plport.error` that takes its error. */
  variable: () => pg.Expression;
  /** That variable is its own, and is read whole. */
  isFresh: boolean;
  /** The routine ends with it. */
  returns: boolean;
  inLoop: boolean;
  /** A handler around it goes on after an error. */
  isEnclosed: boolean;
}

/** `undoes`: the rollback of a guard stands for the handler's own, so no error may pass a guard by. */
export function lowerHandled(
  block: HandledBlock,
  rules: StretchRules,
  undoes: boolean,
  lowering: Lowering,
): List {
  const inHandlers = everyStatement(block.handlers.flatMap(({ body }) => body));
  // What a later step moves or guards must not stand in PostgreSQL's own handler.
  const needsOwnPlace =
    inHandlers.some(isLiveRollback) || (inHandlers.some(endsTransaction) && !catchesAll(block.handlers));
  if (!needsOwnPlace && !everyStatement(block.body).some(rules.isBarrier) && !losesWrites(block.body, rules))
    return [plainBlock(block, lowering)];
  if (!block.isFresh) report(lowering.context, guardedBlock, block);
  return guardedStretches(block, rules, undoes, lowering);
}

function plainBlock(
  { body, handlers, variable, isFresh, isEnclosed }: HandledBlock,
  { errors }: Lowering,
): pg.Block {
  const lowered = handlers.map((handler) => {
    const record = new ErrorRecord(variable);
    if (isFresh) record.whole();
    const statements = record.read(isEnclosed ? record.raisingAgain(handler.body) : handler.body, true);
    const capture = record.capture();
    if (capture.length > 0 || contains<pg.CallProcedure>(body, ({ handsBack }) => handsBack === true))
      errors.isStale(variable());
    return { ...handler, body: [...capture, ...statements] };
  });
  return { ...make.block(body), handlers: lowered };
}

/** A `RAISE` that the block takes is a jump to its handlers. `isSure` is false if one may be of an error that they do not take. */
function withRaisesAsJumps(
  block: HandledBlock,
  leave: pg.Jump | pg.Return,
  { context, effects }: Lowering,
): { body: List; isSure: boolean } {
  const readsPlace = context.project.mentioned('errorPlace').size > 0;
  let isSure = true;
  const replace = (statement: pg.PlStatement): List | undefined => {
    if (statement.kind === 'block' && statement.handlers?.length) {
      const handlers = statement.handlers.map((handler) => ({
        ...handler,
        body: replaceStatements(handler.body, replace),
      }));
      return [{ ...statement, handlers }];
    }
    if (
      !isError(statement) ||
      !effects.fails(statement, block.conditions) ||
      (readsPlace && !statement.error)
    )
      return undefined;
    const error = errorOf(statement);
    if (!error) return undefined;
    isSure &&= catchesAll(block.handlers) || statement.condition !== undefined;
    const filling = sameTree(error, block.variable())
      ? []
      : [{ ...make.assign(block.variable(), error), span: statement.span }];
    return withComments<pg.PlStatement>([...filling, { ...leave }], statement.comments);
  };
  const body = replaceStatements(replaceStatements(block.body, replace), (each) => {
    const [only, other] = each.kind === 'if' && !each.otherwise ? each.branches : [];
    const isExit =
      only &&
      !other &&
      only.body.length === 1 &&
      leave.kind === 'exit' &&
      sameTree(only.body[0], leave) &&
      !only.body[0]?.comments;
    return isExit
      ? [{ ...leave, when: only.condition, comments: each.comments, span: each.span }]
      : undefined;
  });
  return { body, isSure };
}

/** The handlers, after the block. A rollback that opens the only one stands apart, so that a block can end with it. */
function dispatch({ handlers, variable }: HandledBlock, record: ErrorRecord, isSure: boolean): List {
  const failed = holdsError(variable());
  const state = record.field('state');
  const branches = handlers.map((handler, index) => ({
    condition:
      (isSure && index === handlers.length - 1) || catchesAll([handler])
        ? failed
        : matches(state, handler.conditions),
    body: withComments(record.read(record.raisingAgain(handler.body), false), handler.comments),
  }));
  if (!isSure) branches.push({ condition: failed, body: [{ kind: 'raise', error: variable() }] });
  const [{ body } = { body: [] as List }, other] = branches;
  const opening = body.findIndex(isLiveRollback);
  const standsApart =
    !other && opening >= 0 && body.slice(0, opening).every(({ kind }) => kind === 'commentOnly');
  const parts = other
    ? undefined
    : standsApart
      ? [body.slice(0, opening + 1), body.slice(opening + 1)]
      : [body];
  return (
    parts?.flatMap((part) => (part.length > 0 ? make.ifThen(failed, part) : [])) ?? [{ kind: 'if', branches }]
  );
}

function guardedStretches(
  block: HandledBlock,
  rules: StretchRules,
  undoes: boolean,
  lowering: Lowering,
): List {
  const { body, errors, context } = lowering;
  const record = new ErrorRecord(block.variable);
  if (block.isFresh) record.whole();
  const label =
    block.returns && block.handlers.every((handler) => handler.body.length === 0)
      ? undefined
      : body.claim('try');
  const leave: pg.Jump | pg.Return = label ? { kind: 'exit', label } : { kind: 'return' };
  const jumping = undoes ? { body: block.body, isSure: true } : withRaisesAsJumps(block, leave, lowering);
  const handlers = dispatch(block, record, jumping.isSure);
  const guard = (stretch: List): pg.Block => ({
    ...make.block(stretch),
    handlers: [{ conditions: block.conditions, body: [...record.capture(), { ...leave }] }],
  });
  const stretches = new Stretches(rules, guard, () => body.singleton('v_condition', make.type('boolean')));
  const cut = stretches.cut(jumping.body, true);
  for (const statement of stretches.unguarded) report(context, headPassesHandlers, statement);
  if (!label) return cut;
  const isStale = errors.isStale(block.variable()) || block.inLoop;
  return [
    ...(isStale ? [make.assign(block.variable(), make.NULL)] : []),
    { ...make.block(cut), label },
    ...handlers,
  ];
}
