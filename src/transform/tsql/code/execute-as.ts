/** Whose rights a procedure, a function or a trigger runs with. */
import { behavesDifferently } from '../../../diagnostics/catalogue/code.js';
import { executesAs, type Module } from '../../../syntax/parts.js';
import { report, type Context } from '../../shared/context.js';
import { relationName } from '../../shared/names.js';
import { withRights, type SourceRights } from '../../shared/rights/routines.js';
import type { Converted } from './batch-body.js';

export function withModuleRights(statements: Converted, node: Module, context: Context): Converted {
  const option = executesAs(node);
  const user = option?.value?.replace(/^n?'|'$/g, '') ?? '';
  if (option && !['owner', 'self', 'dbo'].includes(user))
    report(
      context,
      behavesDifferently,
      option,
      `this runs with the rights of its owner, and not those of ${user}`,
      'Make that role its owner, with ALTER ROUTINE ... OWNER TO.',
    );
  const rights: SourceRights = {
    securable: node.kind === 'trigger' ? undefined : relationName(context.project.catalog.spelled(node.name)),
    privilege: node.kind === 'function' && node.returns.kind !== 'scalar' ? 'select' : 'execute',
    ownersRights: option ? 'asked' : 'implied',
    obstacle:
      !option && context.project.followsOwnership ? context.project.tsql.chainBreakOf(node.span) : undefined,
  };
  return withRights(statements, rights, context);
}
