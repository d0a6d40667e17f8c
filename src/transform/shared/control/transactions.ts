/** The code that transaction statements leave. */
import { commitDeferred } from '../../../diagnostics/catalogue/control-flow.js';
import * as make from '../../../postgres/build.js';
import {
  everyStatement,
  mapLists,
  replaceStatements,
  underHandlers,
  type List,
} from '../../../postgres/statement-lists.js';
import type * as pg from '../../../postgres/tree/index.js';
import { report } from '../context.js';
import { runsCode } from '../expressions/values.js';
import { withComments } from '../statements.js';
import { SIGNAL_CLASS } from './flow.js';
import type { Lowering } from './lowering.js';
import { endsTransaction, isImplicit, isStep, type Step } from './transaction-state.js';

function stepsOf(list: List): pg.TransactionStep[] {
  return everyStatement(list).filter((statement) => statement.kind === 'transactionStep');
}

/** T-SQL's `ROLLBACK TRANSACTION name` may name the transaction itself, and not a savepoint. */
export function resolveSavepoints(list: List, lowering: Lowering): List {
  if (isImplicit(lowering)) return list;
  const saved = new Set(stepsOf(list).flatMap((step) => (step.step === 'savepoint' ? [step.savepoint] : [])));
  return replaceStatements(list, (step) =>
    step.kind === 'transactionStep' && step.savepoint && !saved.has(step.savepoint)
      ? [{ ...step, savepoint: undefined }]
      : undefined,
  );
}

/** Removes the steps, once blocks stand for them; `depth` is the counter that some rollback reads. */
const HELPERS = { commit: 'commit_work', rollback: 'rollback_work', 'real rollback': 'rollback_work' };

/** The call that a step makes. */
export function endingCode({ code, ends, span, isBeforeError }: Step): List {
  if (!code) return [];
  if (code === 'deferred commit' || code === 'noted rollback')
    return [
      { ...make.perform(make.helper(code === 'deferred commit' ? 'defer_commit' : 'note_rollback')), span },
    ];
  const call = make.callHelper(HELPERS[code]);
  const comments = isBeforeError
    ? { leading: ['-- In the source, the writes so far are committed.'] }
    : undefined;
  return [
    {
      ...call,
      arguments: code === 'real rollback' ? [{ name: 'all_of_it', value: make.TRUE }] : [],
      endsTransaction: ends && 'always',
      span,
      comments,
    },
  ];
}

function remarkOn({ step, savepoint }: Step): string {
  if (step === 'rollback')
    return `-- ROLLBACK${savepoint ? ` TO ${savepoint}` : ''}: what it undoes is undone with its block.`;
  return step === 'savepoint'
    ? `-- SAVEPOINT ${savepoint ?? ''}`
    : step === 'begin'
      ? '-- BEGIN TRANSACTION'
      : '-- COMMIT: made when the call ends.';
}

/** Replaces the steps, once blocks stand for them; `depth` is the counter that some rollback reads. */
export function withoutSteps(list: List, depth: pg.Expression | undefined): List {
  return list.flatMap((statement): List => {
    if (isStep(statement)) {
      const code = endingCode(statement);
      const remark: List =
        statement.isImplied || (code.length > 0 && statement.step !== 'begin')
          ? []
          : [{ kind: 'commentOnly', comments: { leading: [remarkOn(statement)] } }];
      return withComments(
        [...remark, ...code, ...(depth && !statement.isBeforeError ? counting(statement, depth) : [])],
        statement.comments,
      );
    }
    if (stepsOf([statement]).length === 0) return [statement];
    const cleared = mapLists(statement, (inner) => withoutSteps(inner, depth));
    const [, ...inside] = everyStatement([cleared]);
    const isEmpty =
      cleared.kind === 'if' && inside.every(({ kind }) => kind === 'commentOnly') && !runsCode(cleared);
    return isEmpty ? withComments(inside, cleared.comments) : [cleared];
  });
}

/** A call that must not end the transaction goes under a handler, unless the routine's `SET` clause will see to that. */
export function withForbiddenCallsGuarded(list: List, { kind, context }: Lowering): List {
  const [all, handled] = [everyStatement(list), underHandlers(list)];
  for (const each of handled)
    if (endsTransaction(each))
      report(context, commitDeferred, each, 'it stands in a block that a rollback or a handler needs');
  const mayCommit = kind === 'script' || all.some(commitsOrRollsBack);
  const pass: pg.Handler = {
    conditions: [{ sqlstate: `${SIGNAL_CLASS}000` }],
    body: [{ kind: 'raise' }],
    comments: { leading: ['-- Under a handler, the call cannot end the transaction.'] },
  };
  return replaceStatements(list, (each) =>
    mayCommit && each.kind === 'callProcedure' && each.endsTransaction === 'forbidden' && !handled.has(each)
      ? [{ ...make.block([each]), handlers: [pass] }]
      : undefined,
  );
}

/** Whether the routine that holds the statement must be one that can end a transaction. */
export function commitsOrRollsBack(statement: pg.PlStatement): boolean {
  return (
    statement.kind === 'callProcedure' &&
    (statement.endsTransaction === 'always' || statement.endsTransaction === 'onError')
  );
}

function counting({ step, savepoint }: pg.TransactionStep, depth: pg.Expression): List {
  if (savepoint) return [];
  const changed = make.binary(depth, step === 'begin' ? '+' : '-', make.number(1));
  if (step === 'begin') return [make.assign(depth, changed)];
  return [
    make.assign(depth, step === 'commit' ? make.call('greatest', changed, make.number(0)) : make.number(0)),
  ];
}
