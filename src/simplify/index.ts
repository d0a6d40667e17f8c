/** The same behaviour in less code. */
import type * as pg from '../postgres/tree/index.js';
import { dropEmptyBlocks, dropUnusedVariables } from './blocks.js';
import { dropDeadStores } from './dead-stores.js';
import { storeInTargets } from './direct-targets.js';
import { mergeErrorChecks } from './error-checks.js';
import { jumpInsteadOfRaising, keepOnlyFieldInUse, shortenErrorSteps } from './error-variables.js';
import { simplifyExpressions } from './expressions/index.js';
import { dropIdleHandlers, mergeNestedHandlers } from './handlers.js';
import { dropIdleJumps, exitWhen } from './jumps.js';
import type { Pass } from './pass.js';
import { propagateKnownValues } from './propagate.js';
import { shareScratchVariables } from './scratch-variables.js';
import { trimOnce } from './trim-once.js';
import { Variables, type Head } from './variables.js';

/** One pass makes work for another, so some stand twice. */
const PASSES: Pass[] = [
  jumpInsteadOfRaising,
  dropDeadStores,
  storeInTargets,
  mergeErrorChecks,
  trimOnce,
  propagateKnownValues,
  dropDeadStores,
  dropIdleHandlers,
  dropEmptyBlocks,
  keepOnlyFieldInUse,
  dropDeadStores,
  dropIdleJumps,
  exitWhen,
  mergeNestedHandlers,
  shortenErrorSteps,
  dropEmptyBlocks,
  shareScratchVariables,
  dropUnusedVariables,
];

function simplifyBody(given: pg.Block, head: Head): pg.Block {
  let [body, variables] = [given, new Variables(head, given)];
  for (const pass of PASSES) {
    const simple = pass(body, variables, head);
    if (simple.declarations !== body.declarations) variables = new Variables(head, simple);
    body = simple;
  }
  return body;
}

/** Definitions of tables, and plain data, have nothing to gain. */
export function simplify(statement: pg.Statement): pg.Statement {
  try {
    switch (statement.kind) {
      case 'createRoutine':
      case 'do':
        if (statement.body.kind === 'block')
          return {
            ...statement,
            body: simplifyBody(statement.body, statement.kind === 'do' ? { parameters: [] } : statement),
          };
        return simplifyExpressions(statement, () => undefined);
      case 'createView':
      case 'queryStatement':
      case 'update':
      case 'delete':
        return simplifyExpressions(statement, () => undefined);
      default:
        return statement;
    }
  } catch (error) {
    // What is nested too deeply for the passes is right as it stands.
    if (error instanceof RangeError) return statement;
    throw error;
  }
}
