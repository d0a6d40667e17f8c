/** The packages' variables that a routine reaches. */
import type * as oracle from '../../../../syntax/oracle.js';
import { type Context } from '../../../shared/context.js';
import { packageOf } from '../dispatch.js';
import type { State } from './state.js';

/** The stored variables, of any package, that a routine or one that it calls may name. */
export function statesReachedBy(routine: oracle.Subprogram, context: Context): State[] {
  const { callGraph, catalog } = context.project;
  const key = callGraph.keyAt(routine.name.name, routine.span);
  const states = context.project.oracle.packageVariables.flatMap(({ node, variables }) => {
    const reached = variables.filter((each) =>
      callGraph.callersOf(`${node.name.name.name}.${each.name.name}`).has(key),
    );
    const isCurrent = reached.length > 0 && catalog.find([node.kind], node.name, context)?.node === node;
    return isCurrent ? reached.flatMap((each) => packageOf(node, context).states.get(each) ?? []) : [];
  });
  return states.filter(({ isStored }) => isStored);
}
