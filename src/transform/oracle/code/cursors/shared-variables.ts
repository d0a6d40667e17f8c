/** The attributes of a cursor variable are kept by the routine that fetches, so it misses the fetches of others. */
import { behavesDifferently } from '../../../../diagnostics/catalogue/code.js';
import { excerptOf } from '../../../../diagnostics/span.js';
import type * as source from '../../../../syntax/index.js';
import type * as oracle from '../../../../syntax/oracle.js';
import { contains, walk } from '../../../../syntax/walk.js';
import { perProject, report, type Context } from '../../../shared/context.js';
import { scriptStatements } from '../../../shared/schema/script-statements.js';
import { declaredNames, lastName } from '../places.js';
import { frameOf } from '../symbols.js';
import { cursorName } from './uses.js';

function fetches(node: oracle.Statement | source.Expression, names: string[]): boolean {
  return node.kind === 'fetch' && names.includes(cursorName(node.cursor));
}

/** The routines that fetch from a cursor that they are passed. */
const fetchers = perProject((project) => {
  const names = new Set<string>();
  walk<oracle.Subprogram | source.Query>(scriptStatements(project), (node) => {
    if (node.kind !== 'subprogram') return node.kind !== 'query';
    const passed = node.parameters.map(({ name }) => name.name);
    if (contains<oracle.Statement>(node.body, (each) => fetches(each, passed))) names.add(node.name.name);
    return true;
  });
  return names;
});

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
        fetchers(context.project).has(lastName(node) ?? '') &&
        node.arguments.some(({ value }) => cursorName(value) === name),
  );
  if (!isFetchedHere || isFetchedElsewhere)
    report(
      context,
      behavesDifferently,
      attribute,
      `${excerptOf(attribute.span)} does not tell of the fetches that other routines make`,
      'Have the routine that fetches pass on what it has found, in an OUT parameter.',
    );
}
