/** PL/pgSQL refuses a name that could be either a variable or something of the query, so such variables get a prefix. */
import { unusedName } from '../../../analyze/scope.js';
import type * as source from '../../../syntax/index.js';
import type * as oracle from '../../../syntax/oracle.js';
import { firstSelect, bareName } from '../../../syntax/parts.js';
import { walk, walkKinds } from '../../../syntax/walk.js';
import { perProject, type Context } from '../../shared/context.js';
import { prefixed, targetName } from '../../shared/names.js';
import { remembered } from '../../shared/remembered.js';
import { scriptStatements } from '../../shared/schema/script-statements.js';
import { SQL } from './statement-kinds.js';
import { frames } from './symbols.js';

type Node = source.Expression | source.TableSource | source.Query | oracle.Statement;

const TAKEN_BY_PLPGSQL = ['found', 'new', 'old'];

/** What stands for a whole row in some code: the aliases of tables, and the names of those that have none. */
function rowNames(code: unknown): Set<string> {
  const names = new Set<string>();
  walk<Node>(code, (node) => {
    const name =
      ('alias' in node ? node.alias : undefined) ?? (node.kind === 'table' ? node.name.name : undefined);
    if (name && (node.kind as string) !== 'selectItem') names.add(name.name);
  });
  return names;
}

/** A variable that a subquery in `FROM` selects names a column too. These are the names that are then read outside it. */
function passedThrough(statement: Node): string[] {
  const [selected, read] = [new Set<string | undefined>(), new Set<string>()];
  walk<Node>(statement, (node) => {
    if (node.kind === 'derivedTable')
      for (const item of firstSelect(node.query)?.items ?? [])
        if (!item.alias) selected.add(bareName(item.value));
    if (node.kind === 'name') read.add(bareName(node) ?? '');
    return node.kind !== 'derivedTable';
  });
  return [...read].filter((name) => selected.has(name));
}

/** The names that some statement uses both for a value and for a table or a subquery's column. */
const ambiguous = perProject((project) => {
  const names = new Set<string>();
  const code = scriptStatements(project).filter(({ kind }) => kind !== 'insert');
  walkKinds<Node>(code, SQL, (statement) => {
    const rows = rowNames(statement);
    walk<Node>(statement, (node) => {
      const name = node.kind === 'name' && bareName(node);
      if (name && rows.has(name)) names.add(name);
      if (node.kind === 'query' || node === statement)
        for (const each of passedThrough(node)) names.add(each);
    });
    return false;
  });
  return names;
});

/** Any routine may run the query of a package's cursor. */
const inPackageCursors = perProject((project) =>
  rowNames(
    scriptStatements(project)
      .flatMap((node) => (node.kind === 'package' || node.kind === 'packageBody' ? node.declarations : []))
      .filter(({ kind }) => kind === 'cursorDeclaration'),
  ),
);

const rowNamesOfBlocks = remembered<oracle.Block, Set<string>>(rowNames);

export function variableName(name: string, prefix: 'p_' | 'v_', context: Context): string {
  const bare = name.replace(/[#$]/g, '_');
  const block = frames.get(context)?.block;
  const isTaken =
    context.project.catalog.columnNames.has(bare) ||
    TAKEN_BY_PLPGSQL.includes(bare) ||
    ambiguous(context.project).has(bare) ||
    (block !== undefined &&
      [rowNamesOfBlocks(block), inPackageCursors(context.project)].some((names) => names.has(bare)));
  if (!isTaken) return targetName(bare);
  return unusedName(
    prefixed(prefix, bare, context.project),
    (each) => context.project.catalog.columnNames.has(each) || ambiguous(context.project).has(each),
  );
}
