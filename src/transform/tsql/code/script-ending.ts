/** A batch that needs PL/pgSQL and ends a transaction which an earlier batch began. A block cannot, so the script does. */
import { transactionEndsLate } from '../../../diagnostics/catalogue/tsql-differences.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { flatten } from '../../../syntax/tsql-statements.js';
import type * as tsql from '../../../syntax/tsql.js';
import { report, type Context } from '../../shared/context.js';
import { allOfKind } from '../lookups.js';
import { scriptStates } from './script-state.js';
import { isNeedlessGuard, ROLLBACK_WANTED, scriptTransaction } from './transactions.js';

/** For a batch that runs in an open transaction, where `IF @@TRANCOUNT > 0` is known to hold. */
export function withoutGuards(batch: tsql.Statement[]): tsql.Statement[] {
  return batch.flatMap((each) => (each.kind === 'if' && isNeedlessGuard(each) ? flatten([each.then]) : each));
}

/** None where the batch only may roll back: the script's later `COMMIT` then ends the transaction. */
export function endingsOf(batch: tsql.Statement[], context: Context): tsql.Transaction[] {
  const steps = allOfKind(batch, 'transaction');
  const script = scriptStates.get(context);
  if (!script?.depth || steps.some(({ action }) => action === 'begin' || action === 'save')) return [];
  const endings = steps.filter(({ name }) => !name || script.savepoints.length === 0);
  const certain = withoutGuards(batch);
  return endings.some((each) => each.action === 'commit' || certain.includes(each)) ? endings : [];
}

/** What follows the batch's block. */
export function scriptEnding(endings: tsql.Transaction[], context: Context): pg.Statement[] {
  const commit = endings.find(({ action }) => action === 'commit');
  const ending = commit ?? endings[0];
  if (!ending) return [];
  report(context, transactionEndsLate, ending);
  const ended = scriptTransaction(ending, context);
  if (!commit || endings.every(({ action }) => action === 'commit')) return ended;
  // After an error this query fails too, and the plain COMMIT is what closes the transaction.
  const isWanted = make.binary(
    make.call('current_setting', ROLLBACK_WANTED, make.TRUE),
    '=',
    make.string('on'),
  );
  const query = make.select([make.string('ROLLBACK AND CHAIN')], { where: isWanted });
  return [{ kind: 'queryStatement', executeResult: true, query }, ...ended];
}
