/** Which code reads and changes the packages' variables. */
import type { CallGraph } from '../../../../analyze/call-graph.js';
import type * as source from '../../../../syntax/index.js';
import { walk, walkKinds } from '../../../../syntax/walk.js';
import { perProject, type Context } from '../../../shared/context.js';
import { scriptStatements } from '../../../shared/schema/script-statements.js';
import { methodCalled, namesOf, STORING, targetsOf, type CodeNode } from '../places.js';
import { packageOf } from './index.js';
import type { State } from './state.js';

/** Every name in something that the code stores into, or whose method a statement calls. */
export function namesChangedBy(code: unknown, callGraph: CallGraph): Set<string> {
  const names = new Set<string>();
  const note = (part: source.Expression): boolean => {
    for (const { name } of namesOf(part)) names.add(name);
    return part.kind !== 'call';
  };
  walkKinds<CodeNode>(code, [...STORING, 'callStatement'], (node) => {
    const receiver = node.kind === 'callStatement' && methodCalled(node.call)?.object;
    if (receiver) walk(receiver, note);
    for (const target of targetsOf(node, callGraph)) walk(target, note);
  });
  return names;
}

export const changedNames = perProject((project) =>
  namesChangedBy(scriptStatements(project), project.callGraph),
);

export const packageVariables = perProject((project) =>
  scriptStatements(project).flatMap((node) => {
    if (node.kind !== 'package' && node.kind !== 'packageBody') return [];
    const variables = node.declarations.flatMap((each) =>
      each.kind === 'variableDeclaration' && !each.constant ? each : [],
    );
    return variables.length > 0 ? { node, variables } : [];
  }),
);

/** The stored variables, of any package, that a routine or one that it calls may name. */
export function statesReachedBy(routine: string, context: Context): State[] {
  const { callGraph, catalog } = context.project;
  const states = packageVariables(context.project).flatMap(({ node, variables }) => {
    const reached = variables.filter((each) => callGraph.reaches(routine, each.name.name));
    const isCurrent = reached.length > 0 && catalog.find([node.kind], node.name, context)?.node === node;
    return isCurrent ? reached.flatMap((each) => packageOf(node, context).states.get(each) ?? []) : [];
  });
  return states.filter(({ isStored }) => isStored);
}
