/** A value that goes through a variable of conversion's only to be copied is put straight into its target. */
import * as make from '../postgres/build.js';
import { everyStatement, type List } from '../postgres/statement-lists.js';
import type * as pg from '../postgres/tree/index.js';
import { rewrite, sameTree } from '../syntax/walk.js';
import { remainsOf } from './comments.js';
import { isHarmlessStatement } from './harmless.js';
import { builtinName, INTEGER_RANGES } from './known.js';
import { Liveness } from './liveness.js';
import { withEachListFromOutside, type Pass } from './pass.js';
import { targetsOf, type Variable, type Variables } from './variables.js';

/** How far before the copy the value may be made. */
const MOST_STATEMENTS = 6;

export function renamed<Root>(root: Root, names: ReadonlyMap<string, string>): Root {
  return rewrite<pg.Expression, Root>(root, (node) => {
    const name = node.kind === 'variable' ? names.get(node.name) : undefined;
    return name === undefined ? undefined : make.variable(name);
  });
}

function isJump({ kind }: pg.PlStatement): boolean {
  return kind === 'exit' || kind === 'continue' || kind === 'return';
}

class Copies {
  private readonly liveness: Liveness;

  constructor(
    body: pg.Block,
    private readonly variables: Variables,
  ) {
    this.liveness = new Liveness(body, variables);
  }

  /** The facts are those of the statements as they were, so a variable is dealt with once in each stretch. */
  removedFrom(list: List): List {
    const result = list.map((each) => [each]);
    const lastCopy = new Map<Variable, number>();
    list.forEach((copy, index) => {
      if (copy.kind !== 'assign') return;
      const [to, from] = [this.variables.of(copy.target), this.variables.of(copy.value)];
      if (!to || !from?.purpose || to === from || this.liveness.at(copy).after & from.bit) return;
      const first = this.start(list, index, from, to);
      if (first === undefined || first <= Math.max(lastCopy.get(to) ?? -1, lastCopy.get(from) ?? -1)) return;
      for (let at = first; at < index; at++)
        result[at] = renamed(this.marked(result[at] ?? [], from), new Map([[from.name, to.name]]));
      result[index] = remainsOf(copy);
      lastCopy.set(to, index).set(from, index);
    });
    return result.flat();
  }

  /** The assignments of a variable stay conversion's own when the author's takes its place. */
  private marked(list: List, variable: Variable): List {
    return rewrite<pg.PlStatement, List>(list, (node) =>
      node.kind === 'assign' && this.variables.of(node.target) === variable
        ? { ...node, isAdded: true }
        : undefined,
    );
  }

  /** The place of the statement that makes the value, if `to` can hold it from there on. */
  private start(list: List, copy: number, from: Variable, to: Variable): number | undefined {
    for (let first = copy - 1; first >= Math.max(0, copy - MOST_STATEMENTS); first--) {
      const statement = list[first] as pg.PlStatement;
      if (this.variables.mentionedIn(statement) & to.bit) return undefined;
      if (this.liveness.at(statement).before & from.bit) continue;
      const stretch = list.slice(first, copy);
      return this.holdsAlike(stretch, from, to) && this.isSeenByNobody(stretch, from, to) ? first : undefined;
    }
    return undefined;
  }

  /** `RETURNING` converts a key to the type of its target as the copy would have. */
  private holdsAlike([only, other]: List, from: Variable, to: Variable): boolean {
    if (sameTree(from.type, to.type)) return true;
    const isKey = sameTree(from.type, make.type('numeric')) && (builtinName(to.type) ?? '') in INTEGER_RANGES;
    return isKey && only?.kind === 'selectInto' && only.source.kind === 'insert' && !other;
  }

  /** Whether no way out of the stretch would show that `to` has its value early, or that `from` has none. */
  private isSeenByNobody(stretch: List, from: Variable, to: Variable): boolean {
    const [maker, ...rest] = stretch as [pg.PlStatement, ...List];
    // A call that hands an error back leaves its result as it was, and the test of that error follows.
    if (maker.kind === 'callProcedure' && maker.handsBack && rest.length === 1)
      return (this.variables.mentionedIn(rest) & from.bit) === 0n;
    if (everyStatement(stretch).some(isJump)) return false;
    if ((this.liveness.at(maker).onError & (to.bit | from.bit)) === 0n) return true;
    const isAtomic = maker.kind !== 'loop' && targetsOf(maker).length === 1;
    const handlers = maker.kind === 'block' ? (maker.handlers ?? []) : [];
    const keepsErrors = handlers.some(({ conditions }) => sameTree(conditions, [{ name: 'others' }]));
    const later = [...rest, ...handlers.flatMap(({ body }) => body)];
    return (
      (isAtomic || keepsErrors) &&
      everyStatement(later).every((each) => isHarmlessStatement(each, this.variables))
    );
  }
}

export const storeInTargets: Pass = (body, variables) => {
  const copies = new Copies(body, variables);
  return withEachListFromOutside(body, (list) => copies.removedFrom(list));
};
