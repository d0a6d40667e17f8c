/** Whether `SQL%ROWCOUNT` and its like are read of another routine's statement. */
import type * as source from '../../syntax/index.js';
import type * as oracle from '../../syntax/oracle.js';
import { isImplicitCursor, WRITES } from '../../syntax/plsql-statements.js';
import { walkKinds } from '../../syntax/walk.js';
import { CallGraph } from './call-graph.js';

type Node = oracle.Statement | oracle.Subprogram | source.Expression;

export const SET_THE_COUNT = [...WRITES, 'queryStatement', 'executeImmediate', 'transaction'];

export function readsCount(node: Node): boolean {
  return isImplicitCursor(node, 'rowcount', 'found', 'notfound');
}

export function countsAcrossCalls(statements: source.TopLevelStatement[], callGraph: CallGraph): boolean {
  let isOthers = false;
  let found = false;
  const kinds = [...SET_THE_COUNT, 'subprogram', 'attribute', 'callStatement', 'assignment'];
  walkKinds<Node>(statements, kinds, (node) => {
    if (SET_THE_COUNT.includes(node.kind)) isOthers = false;
    if (node.kind === 'subprogram') isOthers = true;
    found ||= isOthers && readsCount(node);
    if (node.kind !== 'callStatement' && node.kind !== 'assignment') return true;
    // Where the count is another's already, the statement changes nothing, and its own reads count.
    if (isOthers) return true;
    // The arguments are worked out before the call.
    const called = node.kind === 'assignment' ? node.value : node.call;
    isOthers = callGraph.effectsOfCall(called)?.has('writes') === true;
    return false;
  });
  return found;
}
