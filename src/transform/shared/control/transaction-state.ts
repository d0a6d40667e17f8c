/** Which writes a rollback would undo, on each path through a body. */
import { everyStatement, type List } from '../../../postgres/statement-lists.js';
import type * as pg from '../../../postgres/tree/index.js';
import { after, trace, type Flow } from './flow.js';
import { keyOfKnown, KnownValues, type Known } from './known-values.js';
import type { Lowering } from './lowering.js';

/** A transaction statement, with what lowering has settled about it. */
export type Step = pg.TransactionStep & {
  /** For a rollback: a block's own rollback has taken effect here, or there is nothing to undo. */
  done?: true;
  /** The helper that it calls. `real rollback` is for one that no block stands for. */
  code?: 'commit' | 'deferred commit' | 'rollback' | 'real rollback' | 'noted rollback';
  /** That helper must be able to end the transaction, and so must not run under a handler. */
  ends?: true;
  /** It must not, since a cursor is read afterwards. */
  keepsCursor?: true;
  /** It is a commit that is added before an error leaves the routine. */
  isBeforeError?: true;
};

export function isStep(statement: pg.PlStatement): statement is Step {
  return statement.kind === 'transactionStep';
}

/** Whether the statement itself may end PostgreSQL's transaction and go on. */
export function endsTransaction(statement: pg.PlStatement): boolean {
  return isStep(statement)
    ? statement.ends === true
    : statement.kind === 'callProcedure' && statement.endsTransaction === 'always';
}

export interface TransactionState {
  /** How many `BEGIN TRANSACTION` are open; for a savepoint, and always in Oracle, one or none. */
  depth: number;
  /** The first write that a rollback would undo. */
  pending?: pg.PlStatement;
  /** Whether a write has been made that no rollback can undo any more. */
  settled: boolean;
  /** Whether such a write has yet to be committed in PostgreSQL. */
  uncommitted?: boolean;
  known: Known;
}

/** Deeper nesting, which only a loop can make, is not told apart. */
const MOST_DEPTH = 3;

export function isLiveRollback(statement: pg.PlStatement): statement is Step {
  return isStep(statement) && statement.step === 'rollback' && !statement.done;
}

export function markedDone(step: Step): Step {
  return { ...step, done: true };
}

/** Oracle is always in a transaction; T-SQL only after `BEGIN TRANSACTION`. */
export function isImplicit({ context }: Lowering): boolean {
  return context.project.dialect.traits.implicitTransactions;
}

/** Follows the whole transaction, or the work since one savepoint. */
export function traceTransaction(
  list: List,
  savepoint: string | undefined,
  lowering: Lowering,
  entry?: TransactionState[],
): Flow<TransactionState> {
  const { effects } = lowering;
  const least = isImplicit(lowering) && !savepoint ? 1 : 0;
  const numbers = new Map(everyStatement(list).map((statement, index) => [statement, index]));
  const values = new KnownValues(list, [...lowering.declarations, ...lowering.body.declarations]);
  const settle = (state: TransactionState, depth: number): TransactionState =>
    state.pending
      ? { ...state, depth, pending: undefined, settled: true, uncommitted: true }
      : { ...state, depth };
  const afterStep = (state: TransactionState, step: pg.TransactionStep): TransactionState => {
    switch (step.step) {
      case 'begin':
        return savepoint ? state : { ...state, depth: Math.min(state.depth + 1, MOST_DEPTH) };
      case 'commit':
        return state.depth > 1 ? { ...state, depth: state.depth - 1 } : settle(state, least);
      case 'savepoint':
        return savepoint && step.savepoint === savepoint ? settle(state, 1) : state;
      case 'rollback':
        if (!step.savepoint) return { ...state, depth: least, pending: undefined };
        return step.savepoint === savepoint ? { ...state, pending: undefined } : state;
    }
  };
  return trace<TransactionState>(list, entry ?? [{ depth: least, settled: false, known: values.initial }], {
    key: ({ depth, pending, settled, uncommitted, known }) =>
      `${depth} ${pending ? numbers.get(pending) : ''} ${settled} ${uncommitted === true} ${keyOfKnown(known)}`,
    step: (before, statement) => {
      if (isStep(statement))
        return {
          ...afterStep(before, statement),
          ...(statement.code === 'commit' && { uncommitted: false }),
        };
      const state = { ...before, known: values.after(before.known, statement) };
      if (!changesData(statement, lowering)) return state;
      return state.depth > 0
        ? { ...state, pending: state.pending ?? statement }
        : { ...state, settled: true, uncommitted: state.uncommitted || !isScratchWork(statement) };
    },
    assume: (state, condition, holds) => {
      const known = values.assuming(state.known, condition, holds);
      return known && { ...state, known };
    },
    fails: (statement) => effects.fails(statement),
    undo: (atEntry, { depth, known }) => ({ ...atEntry, depth, known }),
  });
}

/** Open cursors and settings are not the source transaction's to undo. */
export function changesData(statement: pg.PlStatement, { effects }: Lowering): boolean {
  if (statement.kind === 'open' || statement.kind === 'setParameter') return false;
  return statement.kind === 'perform' ? effects.calls(statement, 'writes') : effects.writes(statement);
}

function isScratchWork(statement: pg.PlStatement): boolean {
  if (statement.kind === 'createTable') return statement.persistence === 'temporary';
  if (statement.kind === 'drop' || statement.kind === 'createIndex') return true;
  const table = 'table' in statement ? statement.table : undefined;
  const name = table && ('kind' in table ? table.name : table);
  return name !== undefined && (name.schema === 'pg_temp' || name.isTemporary === true);
}

/** Whether nothing but an error that leaves the body follows a rollback. That undoes everything anyway. */
export function endsInError(step: Step, root: List, { effects }: Lowering): boolean {
  const { runs, leaves, completes } = after(
    root,
    (each) => each === step,
    (each) => effects.fails(each),
  );
  const commits = (each: pg.PlStatement): boolean =>
    endsTransaction(each) ||
    (isStep(each) && each.step === 'commit') ||
    (each.kind === 'callProcedure' && each.endsTransaction === 'onError');
  return !leaves && !completes && !runs.some(commits);
}
