/** Object types: which is under which, and which relations hold their objects. */
import type * as source from '../../syntax/index.js';
import type * as oracle from '../../syntax/oracle.js';
import { objectTypeName } from '../../syntax/parts.js';
import { Catalog } from './catalog.js';

/** An object type, with its place in its family. */
export interface Kin {
  node: oracle.CreateType;
  parent?: Kin;
  children: Kin[];
}

/** From the type itself up. */
export function ancestorsOf(kin: Kin): Kin[] {
  return [kin, ...(kin.parent ? ancestorsOf(kin.parent) : [])];
}

export function typeFamilies(
  statements: source.TopLevelStatement[],
  catalog: Catalog,
): Map<oracle.CreateType, Kin> {
  const kin = new Map(
    statements.flatMap((node): [oracle.CreateType, Kin][] =>
      node.kind === 'createType' ? [[node, { node, children: [] }]] : [],
    ),
  );
  for (const each of kin.values()) {
    const { definition } = each.node;
    const above =
      definition.kind === 'objectType' &&
      definition.under &&
      catalog.find(['type'], definition.under, each.node);
    const parent = above ? kin.get(above.node) : undefined;
    if (!parent || ancestorsOf(parent).includes(each)) continue;
    each.parent = parent;
    parent.children.push(each);
  }
  return kin;
}

export function objectHolders(statements: source.TopLevelStatement[]): Map<string, Set<string>> {
  const found = new Map<string, Set<string>>();
  for (const node of statements) {
    if (node.kind !== 'createTable' && node.kind !== 'createView') continue;
    const type = objectTypeName({ node })?.name.name;
    if (type) found.set(type, (found.get(type) ?? new Set<string>()).add(node.name.name.name));
  }
  return found;
}
