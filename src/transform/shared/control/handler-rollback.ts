/** The commonest rollback: at the head of a handler, for writes of the handled body. PostgreSQL's block does just that. */
import { everyStatement, listsOf, type List } from '../../../postgres/statement-lists.js';
import type * as pg from '../../../postgres/tree/index.js';
import type { Flow } from './flow.js';
import type { Lowering } from './lowering.js';
import { isLiveRollback, isStep, type Step, type TransactionState } from './transaction-state.js';

export interface HandlerRollback {
  steps: Step[];
  savepoint?: string;
  /** The states in which the block is entered. */
  entry: TransactionState[];
}

/** `whole` follows the body that holds the block. `goesOn` tells a handler after which something still sees the writes. */
export function handlerRollback(
  node: pg.Try,
  whole: (savepoint?: string) => Flow<TransactionState>,
  goesOn: (handler: pg.Handler) => boolean,
  lowering: Lowering,
): HandlerRollback | undefined {
  const found = node.handlers.map((handler) => leadingRollbacks(handler.body, lowering));
  const steps = found.flat();
  const [first] = steps;
  if (!first || steps.some((step) => step.savepoint !== first.savepoint)) return undefined;
  if (node.handlers.some((handler, index) => found[index]?.length === 0 && goesOn(handler))) return undefined;
  return { steps, savepoint: first.savepoint, entry: whole(first.savepoint).before(node) };
}

/** Whether the rollback undoes what this statement writes, on every path. A package's variables it leaves alone. */
export function isUndone(
  statement: pg.PlStatement,
  flow: Flow<TransactionState>,
  { effects }: Lowering,
): boolean {
  return flow.before(statement).every(({ depth }) => depth > 0) && !effects.changesState(statement);
}

/** Whether this step puts the writes before it beyond the rollback's reach. */
export function settles(
  statement: pg.PlStatement,
  { savepoint }: HandlerRollback,
  flow: Flow<TransactionState>,
): boolean {
  if (!isStep(statement)) return false;
  return statement.step === 'commit'
    ? flow.before(statement).every(({ depth }) => depth <= 1)
    : statement.step === 'savepoint' && statement.savepoint === savepoint;
}

/** The rollbacks that every path through a handler reaches before it touches data; none if some path does not. */
function leadingRollbacks(list: List, lowering: Lowering): Step[] {
  for (const statement of list) {
    if (isLiveRollback(statement)) return [statement];
    if (statement.kind === 'if' && statement.otherwise) {
      const found = listsOf(statement).map((branch) => leadingRollbacks(branch, lowering));
      if (found.every((steps) => steps.length > 0)) return found.flat();
    }
    const interferes = (each: pg.PlStatement): boolean =>
      ['return', 'exit', 'continue', 'transactionStep', 'try'].includes(each.kind) ||
      lowering.effects.touchesData(each);
    if (everyStatement([statement]).some(interferes)) return [];
  }
  return [];
}
