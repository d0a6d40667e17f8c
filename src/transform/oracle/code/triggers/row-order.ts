/**
 * Oracle runs a row's AFTER triggers before it turns to the next row. PostgreSQL runs them all when the statement ends,
 * which shows where they share something with the table's BEFORE triggers.
 */
import { rowTriggersApart } from '../../../../diagnostics/catalogue/oracle-differences.js';
import type * as source from '../../../../syntax/index.js';
import { namesOf } from '../../../../syntax/names.js';
import type * as oracle from '../../../../syntax/oracle.js';
import { firstSelect } from '../../../../syntax/parts.js';
import { walk } from '../../../../syntax/walk.js';
import { report, type Context } from '../../../shared/context.js';

function rowBodies({ sections }: oracle.Trigger, timing: 'before' | 'after'): oracle.Block[] {
  return sections.filter((each) => each.forEachRow && each.timing === timing).map(({ body }) => body);
}

/** A table that `writer` writes and `reader` reads, or a variable that one assigns and the other names. */
function passedBetween(
  writer: oracle.Block,
  reader: oracle.Block,
  isShared: (variable: string) => boolean,
): string | undefined {
  const [tables, variables] = [new Set<string>(), new Set<string>()];
  walk<oracle.Statement>(writer, (node) => {
    if (node.kind === 'assignment' && node.target.kind === 'name')
      for (const { name } of node.target.parts) if (isShared(name)) variables.add(name);
    if (node.kind === 'queryStatement')
      for (const { name } of (firstSelect(node.query)?.into?.targets ?? []).flatMap(namesOf))
        if (isShared(name)) variables.add(name);
    if ('target' in node && node.target.kind === 'table') tables.add(node.target.name.name.name);
  });
  let found: string | undefined;
  walk<source.Expression | source.Query>(reader, (node) => {
    if (node.kind !== 'query') found ??= namesOf(node).find(({ name }) => variables.has(name))?.written;
    else
      walk<source.TableSource>(node, (each) => {
        if (each.kind === 'table' && tables.has(each.name.name.name)) found ??= each.name.name.written;
      });
  });
  return found;
}

export function reportLateRows(node: oracle.Trigger, on: source.ObjectName, context: Context): void {
  const { project } = context;
  const variables = [
    ...node.declarations,
    ...project.oracle.packageVariables.flatMap((each) => each.variables),
  ];
  const isShared = (name: string): boolean =>
    variables.some((each) => each.kind === 'variableDeclaration' && each.name.name === name);
  const earlier = project.oracle.triggers
    .filter((other) => typeof other.on !== 'string' && other.on.name.name === on.name.name)
    .filter((other) => other.events.some(({ name }) => node.events.some((event) => event.name === name)))
    .flatMap((other) => rowBodies(other, 'before'));
  for (const after of rowBodies(node, 'after')) {
    const [shared] = earlier.flatMap(
      (before) => passedBetween(before, after, isShared) ?? passedBetween(after, before, isShared) ?? [],
    );
    if (shared) report(context, rowTriggersApart, after, shared);
  }
}
