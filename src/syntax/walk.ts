/** Any node of the source tree or the target tree; both are plain data told apart by `kind`. */
export interface Kinded {
  kind: string;
}

// These fields lead out of the tree (to the file's text), or are notes about it.
export function isTreeField(key: string): boolean {
  return key !== 'span' && key !== 'comments' && key !== 'facts';
}

/** No node of these kinds holds another, in either tree. */
export function isLeaf(kind: unknown): boolean {
  switch (kind) {
    case 'name':
    case 'literal':
    case 'variable':
    case 'namedType':
    case 'anchoredType':
    case 'string':
    case 'number':
    case 'builtinType':
      return true;
    default:
      return false;
  }
}

/** The nodes under a root, parents first; for each its kind, and the index that follows its last descendant. */
interface Outline {
  nodes: Kinded[];
  kinds: string[];
  ends: number[];
}

const outlines = new WeakMap<object, Outline>();

function addToOutline(root: object, made: Outline): void {
  if (Array.isArray(root)) {
    for (const item of root as unknown[]) if (typeof item === 'object' && item) addToOutline(item, made);
    return;
  }
  const { kind } = root as Partial<Kinded>;
  const index = made.nodes.length;
  if (kind !== undefined) {
    made.nodes.push(root as Kinded);
    made.kinds.push(kind);
    made.ends.push(index + 1);
  }
  if (isLeaf(kind)) return;
  const fields = root as Record<string, unknown>;
  for (const key in fields) {
    const child = fields[key];
    if (typeof child === 'object' && child && isTreeField(key)) addToOutline(child, made);
  }
  if (kind !== undefined) made.ends[index] = made.nodes.length;
}

/** Makes each later walk through this `body` of a node several times faster. It must not change afterwards. */
export function outline(body: object): void {
  const made: Outline = { nodes: [], kinds: [], ends: [] };
  addToOutline(body, made);
  // A copy has no spare room.
  outlines.set(body, { nodes: made.nodes.slice(), kinds: made.kinds.slice(), ends: made.ends.slice() });
}

type Visitor<N> = (node: N) => unknown;

/**
 * Visits every node under `root`, parents first; a visitor that returns `false` skips the node's children.
 * `N` names the kinds that the caller tells apart. Nodes of other kinds are passed too, so test `kind` first.
 */
export function walk<N extends Kinded>(root: unknown, visit: Visitor<N>): void {
  enter(root, visit, undefined);
}

/** Like `walk`, but visits only the nodes of these kinds. In an outlined body it does not even load the others. */
export function walkKinds<N extends Kinded>(
  root: unknown,
  kinds: readonly string[] | Set<string>,
  visit: Visitor<N>,
): void {
  enter(root, visit, kinds instanceof Set ? kinds : new Set(kinds));
}

function enter<N extends Kinded>(root: unknown, visit: Visitor<N>, only: Set<string> | undefined): void {
  if (typeof root !== 'object' || root === null) return;
  const known = outlines.get(root);
  if (known) {
    const { nodes, kinds, ends } = known;
    for (let at = 0; at < nodes.length;) {
      const skips = (!only || only.has(kinds[at] as string)) && visit(nodes[at] as N) === false;
      at = skips ? (ends[at] as number) : at + 1;
    }
  } else if (Array.isArray(root)) for (const item of root) enter(item, visit, only);
  else descend(root, visit, only);
}

function descend<N extends Kinded>(root: object, visit: Visitor<N>, only: Set<string> | undefined): void {
  if (Array.isArray(root)) {
    for (const item of root as unknown[]) if (typeof item === 'object' && item) descend(item, visit, only);
    return;
  }
  const { kind } = root as Partial<Kinded>;
  if (kind !== undefined && (((!only || only.has(kind)) && visit(root as N) === false) || isLeaf(kind)))
    return;
  const fields = root as Record<string, unknown>;
  for (const key in fields) {
    const child = fields[key];
    if (typeof child !== 'object' || child === null || !isTreeField(key)) continue;
    if (key === 'body') enter(child, visit, only);
    else descend(child, visit, only);
  }
}

/** Whether a node under `root` passes the test, leaving out what is under the nodes that `skip` picks. */
export function contains<N extends Kinded>(
  root: unknown,
  test: (node: N) => boolean,
  skip?: (node: N) => boolean,
): boolean {
  let found = false;
  walk<N>(root, (node) => {
    found ||= test(node);
    return !found && !skip?.(node);
  });
  return found;
}

/**
 * A copy of `root` in which each node that `replace` answers for is replaced. Parents are asked first,
 * and a replacement is not searched again. Untouched branches are shared with the original.
 */
export function rewrite<N extends Kinded, Root>(root: Root, replace: (node: N) => Kinded | undefined): Root {
  if (typeof root !== 'object' || root === null) return root;
  if (Array.isArray(root)) {
    const items = root.map((item: unknown) => rewrite(item, replace));
    return items.some((item, index) => item !== root[index]) ? (items as Root) : root;
  }
  const replacement = 'kind' in root ? replace(root as unknown as N) : undefined;
  if (replacement) return replacement as Root;
  const fields = root as Record<string, unknown>;
  let copy: Record<string, unknown> | undefined;
  for (const key in fields) {
    const child = fields[key];
    if (typeof child !== 'object' || !isTreeField(key)) continue;
    const rewritten = rewrite(child, replace);
    if (rewritten !== child) (copy ??= { ...fields })[key] = rewritten;
  }
  return (copy as Root | undefined) ?? root;
}

/** Whether two trees are alike but for their places, their comments and the case and quoting of names. */
export function sameTree(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (typeof left !== 'object' || typeof right !== 'object' || left === null || right === null) return false;
  const leftFields = left as Record<string, unknown>;
  const rightFields = right as Record<string, unknown>;
  if ('written' in left && 'written' in right) return leftFields['name'] === rightFields['name'];
  for (const key in leftFields)
    if (isTreeField(key) && !sameTree(leftFields[key], rightFields[key])) return false;
  for (const key in rightFields)
    if (isTreeField(key) && !(key in left) && rightFields[key] !== undefined) return false;
  return true;
}
