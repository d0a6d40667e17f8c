/** Moves single statements, where the order of whole scripts does not suffice. */
import type { Dependencies, Item } from './dependencies.js';

export interface Schedule {
  /** In running order, each with the script that it now stands in. */
  placed: { item: Item; script: number }[];
  /** Those that had to be placed ahead of something that they need. */
  cyclic: Item[];
}

/**
 * A definition waits until what it needs exists, which disturbs nothing: it could not have been used before.
 * A statement that runs keeps its place, and pulls what it needs ahead of itself.
 */
export function schedule(items: Item[], dependencies: Dependencies): Schedule {
  const result: Schedule = { placed: [], cyclic: [] };
  const done = new Set<Item>();
  const pulling = new Set<Item>();
  const waiting = new Map<Item, Item[]>();
  let afterScript: Item[] = [];
  let script = 0;

  const place = (item: Item): void => {
    done.add(item);
    result.placed.push({ item, script });
    for (const waiter of waiting.get(item) ?? []) {
      // A foreign key holds only once the script of the other table has loaded its rows.
      if (waiter.statement.kind === 'alterTable' && waiter.script !== script) afterScript.push(waiter);
      else offer(waiter);
    }
  };

  const offer = (item: Item): void => {
    if (done.has(item) || pulling.has(item)) return;
    const unmet = dependencies.get(item)?.find(({ on }) => !done.has(on));
    if (unmet) waiting.set(unmet.on, [...(waiting.get(unmet.on) ?? []), item]);
    else place(item);
  };

  const pull = (item: Item): void => {
    if (done.has(item)) return;
    pulling.add(item);
    for (const { on, reason } of dependencies.get(item) ?? []) {
      // A foreign key that is waiting can as well be added after the rows.
      if (reason === 'sequence' && item.summary.runs && on.summary.references.length > 0) continue;
      if (!pulling.has(on)) pull(on);
      else if (reason === 'needs' || reason === 'references') result.cyclic.push(item);
    }
    pulling.delete(item);
    place(item);
  };

  const finishScript = (): void => {
    while (afterScript.length > 0) {
      const released = afterScript;
      afterScript = [];
      released.forEach(offer);
    }
  };

  for (const item of items) {
    if (item.script !== script) finishScript();
    script = item.script;
    if (item.summary.runs) pull(item);
    else offer(item);
  }
  finishScript();
  items.forEach(pull);
  return result;
}
