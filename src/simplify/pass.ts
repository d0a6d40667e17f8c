import { listsOf, mapLists, type List } from '../postgres/statement-lists.js';
import type * as pg from '../postgres/tree/index.js';
import type { Head, Variables } from './variables.js';

/** Gives a body that behaves the same; the very same object if it has changed nothing. */
export type Pass = (body: pg.Block, variables: Variables, head: Head) => pg.Block;

export function isSameList(left: List, right: List): boolean {
  return left.length === right.length && left.every((each, index) => each === right[index]);
}

/** Like `mapLists`, but a statement whose lists stay is not copied. */
export function withLists<Statement extends pg.PlStatement>(
  statement: Statement,
  change: (list: List) => List,
): Statement {
  const lists = listsOf(statement);
  const changed = lists.map(change);
  if (changed.every((list, index) => isSameList(list, lists[index] ?? []))) return statement;
  return mapLists(statement, () => changed.shift() ?? []) as Statement;
}

/** A body with each list changed, the inner ones first. */
export function withEachList<Statement extends pg.PlStatement>(
  statement: Statement,
  change: (list: List) => List,
): Statement {
  return withLists(statement, (list) => change(list.map((each) => withEachList(each, change))));
}

/** The same, the outer lists first: `change` sees the statements of which facts were gathered. */
export function withEachListFromOutside<Statement extends pg.PlStatement>(
  statement: Statement,
  change: (list: List) => List,
): Statement {
  return withLists(statement, (list) => change(list).map((each) => withEachListFromOutside(each, change)));
}
