/** Whose rights a procedure, a function or a trigger runs with. */
import { leftOut, notCarriedOver } from '../../../diagnostics/catalogue/schema.js';
import { runsAsOwner } from '../../../diagnostics/catalogue/tsql-differences.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { executesAs, type Module } from '../../../syntax/parts.js';
import { report, type Context } from '../../shared/context.js';
import { relationName } from '../../shared/names.js';
import { withRights, type SourceRights } from '../../shared/rights/routines.js';
import { omitted } from '../../shared/statements.js';
import { allOfKind } from '../lookups.js';
import type { Converted } from './batch-body.js';
import { frames } from './frame.js';

export function withModuleRights(statements: Converted, node: Module, context: Context): Converted {
  const option = executesAs(node);
  const user = option?.value?.replace(/^n?'|'$/g, '') ?? '';
  if (option && !['owner', 'self', 'dbo'].includes(user)) report(context, runsAsOwner, option, user);
  const rights: SourceRights = {
    securable: node.kind === 'trigger' ? undefined : relationName(context.project.catalog.spelled(node.name)),
    privilege: node.kind === 'function' && node.returns.kind !== 'scalar' ? 'select' : 'execute',
    ownersRights: option ? 'asked' : 'implied',
    obstacle:
      !option && context.project.followsOwnership ? context.project.tsql.chainBreakOf(node.span) : undefined,
  };
  return withRights(statements, rights, context);
}

/** `EXECUTE AS CALLER`, and the `REVERT` that ends it. A function with its owner's rights cannot change its role. */
export function actingAsCaller(node: source.OtherStatement, context: Context): pg.PlStatement[] | undefined {
  const switches = allOfKind(frames.get(context)?.statements, 'other').filter(({ keywords }) =>
    /^exec(?:ute)? as$/.test(keywords),
  );
  const isForCaller = switches.length > 0 && switches.every(({ rest }) => rest[0] === 'caller');
  if (!isForCaller || (node.keywords !== 'revert' && !switches.includes(node))) return undefined;
  if (node.keywords === 'revert') report(context, leftOut, node, 'REVERT');
  else
    report(
      context,
      notCarriedOver,
      node,
      'EXECUTE AS CALLER',
      "What follows keeps the routine's rights. If the caller's must be checked, test them with has_table_privilege.",
    );
  return omitted(node);
}
