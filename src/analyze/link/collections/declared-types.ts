/**
 * Which collection types a name may have, read from the source alone. The form of a type must be settled before any
 * code is converted, so this cannot wait for the symbols. Where it is unsure, it gives every candidate.
 */
import type * as source from '../../../syntax/index.js';
import type * as oracle from '../../../syntax/oracle.js';

export type Declared =
  oracle.VariableDeclaration | oracle.Parameter | oracle.TypeDeclaration | oracle.CreateType;

export interface Entry<Node> {
  node: Node;
  names: Names;
}

export class Names {
  private readonly entries = new Map<string, Entry<Declared>[]>();
  /** What packages and the schema declare, and the fields of all records. */
  private readonly everywhere: Names;

  /** `block` is the one that these names are local to. */
  constructor(
    private readonly parent?: Names,
    readonly block?: oracle.Block,
  ) {
    this.everywhere = parent?.everywhere ?? this;
  }

  add(node: Declared, { isShared = false } = {}): void {
    const name = node.kind === 'createType' ? node.name.name.name : node.name.name;
    for (const holder of isShared && this !== this.everywhere ? [this, this.everywhere] : [this])
      holder.entries.set(name, [...(holder.entries.get(name) ?? []), { node, names: this }]);
    if ('definition' in node && 'fields' in node.definition)
      for (const field of node.definition.fields) new Names(this).add(field, { isShared: true });
  }

  find(parts: string[]): Entry<Declared>[] {
    const last = parts.at(-1) ?? '';
    const nearest = this.nearest(last) ?? [];
    return parts.length > 1 ? [...nearest, ...(this.everywhere.entries.get(last) ?? [])] : nearest;
  }

  private nearest(name: string): Entry<Declared>[] | undefined {
    return this.entries.get(name) ?? this.parent?.nearest(name);
  }

  /** The declaration of a block's variable or a subprogram's parameter. */
  local(node: source.Expression): { node: Declared; block: oracle.Block } | undefined {
    const [found] =
      node.kind === 'name' && node.parts.length === 1 ? this.find(node.parts.map(({ name }) => name)) : [];
    return found?.names.block && { node: found.node, block: found.names.block };
  }

  definitionsOf(node: source.Expression): Entry<oracle.TypeDefinition>[] {
    const named = (parts: source.Identifier[]): Entry<oracle.TypeDefinition>[] =>
      this.follow(
        parts.map(({ name }) => name),
        new Set(),
      );
    const elements = (collections: Entry<oracle.TypeDefinition>[]): Entry<oracle.TypeDefinition>[] =>
      collections.flatMap(({ node: type, names }) =>
        'element' in type ? names.follow(partsOf(type.element), new Set()) : [],
      );
    if (node.kind === 'name') return named(node.parts);
    if (node.kind === 'call') return elements(named(node.name));
    if (node.kind === 'subscript') return elements(this.definitionsOf(node.object));
    if (node.kind !== 'member') return [];
    const fields = named([node.name, node.name]);
    return node.arguments ? elements(fields) : fields;
  }

  private follow(parts: string[], seen: Set<Declared>): Entry<oracle.TypeDefinition>[] {
    return this.find(parts).flatMap(({ node, names }) => {
      if (seen.has(node)) return [];
      seen.add(node);
      if ('type' in node) return names.follow(partsOf(node.type), seen);
      const { definition } = node;
      return definition.kind === 'subtype'
        ? names.follow(partsOf(definition.base), seen)
        : [{ node: definition, names }];
    });
  }
}

function partsOf(type: source.TypeName): string[] {
  return (type.kind === 'namedType' ? [...type.qualifier, type] : type.anchor).map(({ name }) => name);
}
