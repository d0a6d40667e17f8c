/** Which writes a rollback would undo, on each path through a body. */
import type * as pg from '../../../postgres/tree/index.js';
import { trace, type Flow } from './flow.js';
import { everyStatement, type List } from './lists.js';
import type { Lowering } from './lowering.js';

/** A rollback that is `done` only marks the place at which a block's own rollback has taken effect. */
export type Step = pg.TransactionStep & { done?: true };

export interface TransactionState {
  /** How many `BEGIN TRANSACTION` are open; for a savepoint, and always in Oracle, one or none. */
  depth: number;
  /** The first write that a rollback would undo. */
  pending?: pg.PlStatement;
  /** Whether a write has been made that no rollback can undo any more. */
  settled: boolean;
}

/** Deeper nesting, which only a loop can make, is not told apart. */
const MOST_DEPTH = 3;

export function isLiveRollback(statement: pg.PlStatement): statement is Step {
  return statement.kind === 'transactionStep' && statement.step === 'rollback' && !(statement as Step).done;
}

export function markedDone(step: pg.TransactionStep): Step {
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
  const settle = (state: TransactionState, depth: number): TransactionState => ({
    depth,
    settled: state.settled || state.pending !== undefined,
  });

  const afterStep = (state: TransactionState, step: pg.TransactionStep): TransactionState => {
    switch (step.step) {
      case 'begin':
        return savepoint ? state : { ...state, depth: Math.min(state.depth + 1, MOST_DEPTH) };
      case 'commit':
        return state.depth > 1 ? { ...state, depth: state.depth - 1 } : settle(state, least);
      case 'savepoint':
        return savepoint && step.savepoint === savepoint ? settle(state, 1) : state;
      case 'rollback':
        if (!step.savepoint) return { depth: least, settled: state.settled };
        return step.savepoint === savepoint ? { depth: state.depth, settled: state.settled } : state;
    }
  };

  return trace<TransactionState>(list, entry ?? [{ depth: least, settled: false }], {
    key: ({ depth, pending, settled }) => `${depth} ${pending ? numbers.get(pending) : ''} ${settled}`,
    step: (state, statement) => {
      if (statement.kind === 'transactionStep') return afterStep(state, statement);
      if (!changesData(statement, lowering)) return state;
      return state.depth > 0
        ? { ...state, pending: state.pending ?? statement }
        : { ...state, settled: true };
    },
    fails: (statement) => effects.fails(statement),
    undo: (atEntry, atError) => ({ ...atEntry, depth: atError.depth }),
  });
}

/** Open cursors and settings are not the source transaction's to undo. */
function changesData(statement: pg.PlStatement, { effects }: Lowering): boolean {
  if (statement.kind === 'open' || statement.kind === 'setParameter') return false;
  return statement.kind === 'perform'
    ? effects.callees(statement, 'writes').length > 0
    : effects.writes(statement);
}
