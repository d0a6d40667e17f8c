/** The places of T-SQL whose conversion differs only in a case that most programs never meet. Each gets a note. */
import { rarelyDiffers } from '../../../diagnostics/catalogue/code.js';
import { textOf } from '../../../diagnostics/span.js';
import type * as source from '../../../syntax/index.js';
import { calledName, lastName } from '../../../syntax/names.js';
import { setsXactAbort } from '../../../syntax/tsql-statements.js';
import type * as tsql from '../../../syntax/tsql.js';
import { walkKinds } from '../../../syntax/walk.js';
import { report, type Context } from '../../shared/context.js';
import { isRecursive } from '../../shared/queries/common-tables.js';
import { MODULES } from '../lookups.js';

type Visited =
  source.CommonTable | source.ColumnDefinition | source.Call | source.Values | tsql.Execute | tsql.SetOption;

const KINDS = new Set(['commonTable', 'column', 'call', 'values', 'execute', 'setOption']);

function setsSessionContext(node: Visited): boolean {
  return node.kind === 'execute'
    ? calledName(node)?.name.name === 'sp_set_session_context'
    : node.kind === 'setOption' && node.options.includes('context_info');
}

export function noteRareDifferences(statement: tsql.Statement, context: Context): void {
  const note = (at: source.Node, difference: string, advice: string): void =>
    report(context, rarelyDiffers, at, difference, advice);
  const hasOwnLimit = (): boolean => /\bmaxrecursion\b/i.test(textOf(statement.span));
  walkKinds<Visited>(statement, KINDS, (node) => {
    if (node.kind === 'commonTable' && isRecursive(node) && !hasOwnLimit())
      note(
        node,
        `${node.name.written} has no limit, where SQL Server stops after 100 levels`,
        'If the rows may form a loop, add a CYCLE clause.',
      );
    else if (node.kind === 'column' && node.type?.kind === 'namedType' && node.type.name === 'smallmoney')
      note(
        node,
        `${node.name.written} takes values beyond 214,748.3647`,
        'Add a check, if code relies on the error.',
      );
    else if (
      node.kind === 'call' &&
      lastName(node) === 'xact_state' &&
      MODULES.includes(statement.kind) &&
      !setsXactAbort([statement])
    )
      note(
        node,
        'XACT_STATE() is not -1 here, whatever XACT_ABORT the caller has set',
        'If the caller relies on that, say SET XACT_ABORT ON here too, and convert again.',
      );
    else if (setsSessionContext(node))
      note(
        node,
        'a rollback, or an error that leaves the call, undoes this',
        'Set the context outside the transaction.',
      );
    return node.kind !== 'values';
  });
}
