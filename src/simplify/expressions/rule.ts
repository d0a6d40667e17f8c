import type * as pg from '../../postgres/tree/index.js';
import type { Lookup } from '../known.js';

export type Node = pg.Expression | pg.Raise | pg.Insert | pg.Update;

/** Gives a simpler node of the same value, or nothing. Only a rule that says so changes its type. */
export type ExpressionRule = (node: Node, lookup: Lookup) => Node | undefined;

/** The same list, if `change` keeps each item. */
export function mapped<Item>(items: Item[], change: (item: Item) => Item): Item[] {
  const changed = items.map(change);
  return changed.some((each, index) => each !== items[index]) ? changed : items;
}

export function withValue<Holder extends { value: pg.Expression }>(
  holder: Holder,
  change: (value: pg.Expression) => pg.Expression,
): Holder {
  const value = change(holder.value);
  return value === holder.value ? holder : { ...holder, value };
}

export function withArguments(call: pg.Call, change: (value: pg.Expression) => pg.Expression): pg.Call {
  const values = mapped(call.arguments, (each) => withValue(each, change));
  return values === call.arguments ? call : { ...call, arguments: values };
}
