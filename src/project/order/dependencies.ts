/** Matches what statements need with the statements that provide it. */
import type * as pg from '../../postgres/tree/index.js';
import { partKey } from './keys.js';
import { summarize, type Summary } from './summary.js';

/** A top-level statement, and the index of the script that it came from. */
export interface Item {
  statement: pg.Statement;
  script: number;
  summary: Summary;
}

export function itemOf(statement: pg.Statement, script: number): Item {
  return { statement, script, summary: summarize(statement) };
}

interface Dependency {
  on: Item;
  /** The list of the summary that gave rise to it; `sequence` keeps the versions of a name in order. */
  reason: 'needs' | 'references' | 'presumes' | 'sequence';
}

export type Dependencies = Map<Item, Dependency[]>;

function append<Value>(map: Map<string, Value[]>, key: string, value: Value): void {
  const values = map.get(key);
  if (!values) map.set(key, [value]);
  else if (values.at(-1) !== value) values.push(value);
}

/** Of each overload, the first definition in the list. */
function firstOfEachSignature(items: Item[]): Item[] {
  return [...new Map(items.toReversed().map((item) => [item.summary.signature, item])).values()];
}

/** Follows one order of the items from the top, knowing at each step what has been defined so far. */
class Resolver {
  private readonly providers = new Map<string, Item[]>();
  private readonly addedColumns = new Map<string, string[]>();
  private readonly definers = new Map<string, Item[]>();
  private readonly usedBy = new Map<string, Set<string>>();

  private readonly current = new Map<string, Item[]>();
  private readonly users = new Map<string, Item[]>();
  private readonly lastDrop = new Map<string, Item>();
  private readonly alterations = new Map<string, Item[]>();

  constructor(items: Item[]) {
    const someRun = items.some(({ summary }) => summary.runs);
    for (const item of items) {
      const { provides, alters, whenUsed } = item.summary;
      for (const key of provides) append(this.providers, key, item);
      if (whenUsed && someRun) for (const key of [...provides, ...alters]) append(this.definers, key, item);
      for (const table of alters) {
        const prefix = partKey(table, 'column', '');
        for (const key of provides)
          if (key.startsWith(prefix)) append(this.addedColumns, table, key.slice(prefix.length));
      }
    }
  }

  /** The keys, and all that the routines, views and triggers behind them use in turn. */
  private reachable(keys: string[]): Set<string> {
    const found = new Set(keys);
    for (const key of found) {
      let used = this.usedBy.get(key);
      if (!used) {
        used = new Set(this.definers.get(key)?.flatMap(({ summary }) => [...(summary.whenUsed?.() ?? [])]));
        this.usedBy.set(key, used);
      }
      for (const next of used) found.add(next);
    }
    return found;
  }

  private columnKeys({ needs, presumes, columns }: Summary): string[] {
    return [...needs, ...presumes].flatMap((table) =>
      (this.addedColumns.get(table) ?? [])
        .filter((name) => columns.has(name))
        .map((name) => partKey(table, 'column', name)),
    );
  }

  private providersOf(key: string, item: Item, reason: Dependency['reason']): Item[] {
    const earlier = this.current.get(key);
    if (earlier) {
      append(this.users, key, item);
      return earlier;
    }
    if (item.summary.provides.includes(key)) return [];
    const later = firstOfEachSignature(this.providers.get(key) ?? []);
    // What needs a thing that the item makes cannot have been there: the item names it in a branch that is not taken.
    const couldPrecede = ({ script, summary }: Item): boolean =>
      script !== item.script &&
      !(item.statement.kind === 'do' && summary.needs.some((need) => item.summary.provides.includes(need)));
    return reason === 'presumes' ? later.filter(couldPrecede) : later;
  }

  /** Records what the item drops and defines, and gives the items that must stay ahead of it for that. */
  private advance(item: Item): Item[] {
    const { drops, provides, alters, signature } = item.summary;
    const ahead: Item[][] = [];
    for (const key of drops) {
      ahead.push([...(this.current.get(key) ?? [])], this.users.get(key) ?? []);
      this.users.delete(key);
      this.lastDrop.set(key, item);
    }
    for (const key of provides) {
      const drop = this.lastDrop.get(key);
      if (drop) ahead.push([drop]);
      const versions = this.current.get(key);
      const replaced = versions?.findIndex(({ summary }) => summary.signature === signature) ?? -1;
      if (versions && replaced >= 0) ahead.push(versions.splice(replaced, 1));
      append(this.current, key, item);
    }
    for (const table of alters) append(this.alterations, table, item);
    return ahead.flat();
  }

  dependenciesOf(item: Item): Dependency[] {
    const { summary } = item;
    const found: Dependency[] = [];
    const add = (items: Item[], reason: Dependency['reason']): void => {
      for (const on of items) if (on !== item) found.push({ on, reason });
    };
    const presumed = summary.runs ? this.reachable(summary.presumes) : summary.presumes;
    for (const key of summary.needs) add(this.providersOf(key, item, 'needs'), 'needs');
    for (const key of summary.references) add(this.providersOf(key, item, 'references'), 'references');
    for (const key of [...presumed, ...this.columnKeys(summary)]) {
      add(this.providersOf(key, item, 'presumes'), 'presumes');
      if (summary.runs) add(this.alterations.get(key) ?? [], 'sequence');
    }
    add(this.advance(item), 'sequence');
    return found;
  }
}

/** A need is met by the latest definition above it, or failing that by the first below it. */
export function resolveDependencies(items: Item[]): Dependencies {
  const resolver = new Resolver(items);
  return new Map(items.map((item) => [item, resolver.dependenciesOf(item)]));
}
