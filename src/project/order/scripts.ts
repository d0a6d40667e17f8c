/** Puts whole scripts in order. */
import { resolveDependencies, type Item } from './dependencies.js';

type Edges = Map<number, Set<number>>;

function link(edges: Edges, from: number, to: number): void {
  edges.set(from, (edges.get(from) ?? new Set<number>()).add(to));
}

/**
 * Tarjan's algorithm: the groups of scripts that need one another, each after the groups that it needs and
 * otherwise in the given order.
 */
function components(scripts: number[], edges: Edges): number[][] {
  const members = new Set(scripts);
  const depths = new Map<number, number>();
  const stack: number[] = [];
  const found: number[][] = [];

  const visit = (script: number): number => {
    const known = depths.get(script);
    if (known !== undefined) return known;
    const depth = stack.push(script) - 1;
    depths.set(script, depth);
    const needed = [...(edges.get(script) ?? [])].filter((other) => members.has(other)).sort((a, b) => a - b);
    const lowest = needed.reduce((least, other) => Math.min(least, visit(other)), depth);
    if (lowest < depth) return lowest;
    const component = stack.splice(depth);
    for (const member of component) depths.set(member, Infinity);
    found.push(component.sort((a, b) => a - b));
    return Infinity;
  };
  scripts.forEach(visit);
  return found;
}

/** The indexes of the scripts, each after those that it needs, as far as cycles allow. */
export function orderScripts(scripts: Item[][]): number[] {
  const indexes = scripts.map((_, index) => index);
  if (scripts.length < 2) return indexes;
  const all: Edges = new Map();
  const withoutForeignKeys: Edges = new Map();
  const misplaced = new Set<number>();
  for (const [{ script }, dependencies] of resolveDependencies(scripts.flat())) {
    for (const { on, reason } of dependencies) {
      link(all, script, on.script);
      if (reason !== 'references' || on.script < script) link(withoutForeignKeys, script, on.script);
      if (reason !== 'needs' && on.script > script) misplaced.add(script);
    }
  }

  // Scripts that load data keep their order, but for those that could not have run in their given place.
  let previous: number | undefined;
  for (const script of indexes) {
    if (misplaced.has(script) || !scripts[script]?.some(({ summary }) => summary.runs)) continue;
    if (previous !== undefined) for (const edges of [all, withoutForeignKeys]) link(edges, script, previous);
    previous = script;
  }
  return components(indexes, all).flatMap((cycle) => components(cycle, withoutForeignKeys).flat());
}
