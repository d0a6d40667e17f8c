import type { CallGraph } from '../../../analyze/link/call-graph.js';
import type * as source from '../../../syntax/index.js';
import type * as oracle from '../../../syntax/oracle.js';
import type * as tsql from '../../../syntax/tsql.js';
import { walk } from '../../../syntax/walk.js';
import { rootName } from './read-text.js';

export type BodyNode = tsql.Statement | oracle.Statement | oracle.Declaration;

/** The variables that these statements may assign. */
export function modifiedBy(root: unknown, callGraph: CallGraph): string[] {
  const targets: (source.Expression | undefined)[] = [];
  const names: string[] = [];
  type Visited =
    BodyNode | source.Select | source.SelectItem | source.SetClause | source.Call | tsql.VariableDeclaration;
  walk<Visited>(root, (node) => {
    if (node.kind === 'variableDeclaration') names.push(node.name.name);
    else if (node.kind === 'setVariable' || node.kind === 'setClause') targets.push(node.variable);
    else if (node.kind === 'selectItem') targets.push(node.assign?.variable);
    else if (node.kind === 'assignment') targets.push(node.target);
    else if (node.kind === 'execute')
      targets.push(
        node.returnCode,
        ...node.arguments.filter((each) => each.output).map((each) => each.value),
      );
    else if (node.kind === 'call' && callGraph.calleeHas('hasOutputs', node))
      targets.push(...node.arguments.map((each) => each.value));
    else if (node.kind === 'executeImmediate')
      targets.push(...node.using.filter((each) => each.mode !== 'in').map((each) => each.value));
    if ('into' in node && node.into)
      targets.push(...(Array.isArray(node.into) ? node.into : node.into.targets));
    if ('returning' in node && node.returning && !('kind' in node.returning))
      targets.push(...('into' in node.returning ? node.returning.into : node.returning).targets);
  });
  return [...names, ...targets.flatMap((target) => (target && rootName(target)) ?? [])];
}
