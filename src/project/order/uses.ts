import type * as pg from '../../postgres/tree/index.js';
import { isLeaf, walk } from '../../syntax/walk.js';
import { relationKey, routineKey } from './keys.js';

type TreeNode = pg.Expression | pg.Type | pg.Query | pg.TableSource | pg.PlStatement | pg.Statement;

/** The objects that a piece of code refers to. */
export interface Uses {
  keys: Set<string>;
  /** Every column that it names, of whichever table. */
  columns: Set<string>;
}

/** `skip` picks the nodes to leave out, with all that is under them. */
export function usesOf(root: unknown, skip?: (node: TreeNode) => boolean): Uses {
  const keys = new Set<string>();
  const columns = new Set<string>();
  const commonTables: string[] = [];
  walk<TreeNode>(root, (node) => {
    if (isLeaf(node.kind) || skip?.(node)) return false;
    if (node.kind === 'column') {
      columns.add(node.name);
      return false;
    }
    if (node.kind === 'table' || node.kind === 'relationLiteral') keys.add(relationKey(node.name));
    else if (node.kind === 'truncate') keys.add(relationKey(node.table));
    else if (node.kind === 'callProcedure' || (node.kind === 'call' && !node.builtin)) {
      keys.add(routineKey(node.name, node.arguments.length));
    } else if (node.kind === 'insert') node.columns?.forEach((name) => columns.add(name));
    else if (node.kind === 'update')
      node.set.flatMap((item) => item.columns).forEach((name) => columns.add(name));
    else if (node.kind === 'userType') keys.add(relationKey(node.name));
    for (const { name } of (node as Partial<pg.Query>).with ?? []) commonTables.push(relationKey({ name }));
    return true;
  });
  for (const key of commonTables) keys.delete(key);
  return { keys, columns };
}

const HOLDERS = new Set(['block', 'if', 'caseStatement', 'loop', 'do', 'createRoutine', 'verbatim']);

/** Visits the statements under `root`, without going through their queries and expressions. */
export function walkStatements(root: unknown, visit: (node: pg.PlStatement) => void): void {
  walk<pg.PlStatement>(root, (node) => {
    visit(node);
    return HOLDERS.has(node.kind);
  });
}

/** All that PostgreSQL looks up when it creates a PL/pgSQL body: the types of its variables. */
export function declaredTypes(body: pg.Block): string[] {
  const types: pg.Type[] = [];
  walkStatements(body, (node) => {
    if (node.kind !== 'block') return;
    for (const declaration of node.declarations) {
      if (declaration.kind === 'variableDeclaration') types.push(declaration.type);
    }
  });
  return [...usesOf(types).keys];
}
