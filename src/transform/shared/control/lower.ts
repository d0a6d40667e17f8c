import type * as pg from '../../../postgres/tree/index.js';
import { Body } from '../body.js';
import type { Context } from '../context.js';
import { withCaptures } from '../dynamic/captures.js';
import { Effects } from './effects.js';
import { lowerGotos } from './goto.js';
import { everyStatement, replaceStatements, type List } from './lists.js';
import type { BodyKind, Lowering } from './lowering.js';
import { Rollbacks } from './rollback.js';
import { reportTransactions, resolveSavepoints, withoutSteps, withRealCommits } from './transactions.js';
import { lowerTries } from './try.js';

export type { BodyKind };

/**
 * Replaces the pending statements of a finished body (`try`, `goto`, `label`, `transactionStep`, and `caught` items)
 * with plain PL/pgSQL, and adds the variables of `context.body` to its declarations.
 */
export function lowerControlFlow(block: pg.Block, kind: BodyKind, context: Context): pg.Block {
  const body = context.body ?? new Body(context.project);
  const statements = everyStatement([block]);
  const kinds = new Set(statements.map((statement) => statement.kind));
  let list: List = block.handlers?.length
    ? [{ ...block, label: undefined, declarations: [], comments: undefined }]
    : block.body;
  list = withCaptures(list, body);
  if (
    kinds.has('goto') ||
    kinds.has('label') ||
    kinds.has('try') ||
    kinds.has('transactionStep') ||
    kinds.has('raise')
  ) {
    const declared = statements.flatMap((each) => (each.kind === 'block' ? each.declarations : []));
    const effects = new Effects([...declared, ...body.declarations], context.project);
    const lowering: Lowering = { kind, context, body, effects };
    // Later steps tell statements apart by identity.
    list = replaceStatements(list, (statement) =>
      'body' in statement || 'branches' in statement ? undefined : [{ ...statement }],
    );
    if (kinds.has('goto') || kinds.has('label')) list = lowerGotos(list, lowering);
    if (kinds.has('transactionStep')) list = withRealCommits(resolveSavepoints(list, lowering), lowering);
    reportTransactions(list, lowering);
    if (kinds.has('try')) list = lowerTries(list, lowering);
    if (kinds.has('transactionStep')) {
      const rollbacks = new Rollbacks(lowering);
      list = withoutSteps(rollbacks.lower(list), rollbacks.depth);
    }
  }
  return flattened({
    ...block,
    declarations: [...block.declarations, ...body.declarations],
    body: list,
    handlers: undefined,
  });
}

/** A block that holds nothing but a bare block takes over its statements and handlers. */
function flattened(block: pg.Block): pg.Block {
  const flat = (list: List): List =>
    replaceStatements(list, (statement) => (statement.kind === 'block' ? [flattened(statement)] : undefined));
  const body = flat(block.body);
  const handlers = block.handlers?.map((handler) => ({ ...handler, body: flat(handler.body) }));
  const [only, ...others] = body;
  const isBare =
    only?.kind === 'block' && others.length === 0 && !only.label && only.declarations.length === 0;
  const { leading = [], trailing = [], following = [] } = only?.comments ?? {};
  if (!isBare || block.handlers?.length || trailing.length + following.length > 0)
    return { ...block, body, handlers };
  const comments: List = leading.length > 0 ? [{ kind: 'commentOnly', comments: { leading } }] : [];
  return { ...block, body: [...comments, ...only.body], handlers: only.handlers };
}
