/** The attributes of a cursor variable are kept by the routine that fetches, so it misses the fetches of others. */
import { fetchesOfOthers } from '../../../../diagnostics/catalogue/oracle-differences.js';
import { excerptOf } from '../../../../diagnostics/span.js';
import type * as source from '../../../../syntax/index.js';
import { cursorName, declaredNames } from '../../../../syntax/names.js';
import type * as oracle from '../../../../syntax/oracle.js';
import { contains } from '../../../../syntax/walk.js';
import { report, type Context } from '../../../shared/context.js';
import { frameOf } from '../symbols.js';

function fetches(node: oracle.Statement | source.Expression, names: string[]): boolean {
  return node.kind === 'fetch' && names.includes(cursorName(node.cursor));
}

export function reportOthersFetches(attribute: source.Attribute, context: Context): void {
  const { block } = frameOf(context);
  const name = cursorName(attribute.object);
  const isFetchedHere = contains<oracle.Statement>(
    block,
    (node) => fetches(node, [name]) || (node.kind === 'openFor' && cursorName(node.cursor) === name),
  );
  const isFetchedElsewhere = contains<source.Expression | oracle.Subprogram>(block, (node) =>
    node.kind === 'subprogram'
      ? !declaredNames([...node.parameters, ...(node.body?.declarations ?? [])]).some(
          (each) => each.name === name,
        ) && contains<oracle.Statement>(node.body, (each) => fetches(each, [name]))
      : node.kind === 'call' &&
        context.project.callGraph.calleeHas('fetches', node) &&
        node.arguments.some(({ value }) => cursorName(value) === name),
  );
  if (!isFetchedHere || isFetchedElsewhere)
    report(context, fetchesOfOthers, attribute, excerptOf(attribute.span));
}
