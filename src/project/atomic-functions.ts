/**
 * PostgreSQL cannot inline a function that has a `SET` clause. An inline table function therefore gets a body that is bound when
 * it is created, as a view's is, unless a later statement changes something that it would then hold in place.
 */
import type * as pg from '../postgres/tree/index.js';
import type { Item } from './order/dependencies.js';
import type { OrderedScript } from './order/index.js';
import { referenceKey, relationKey } from './order/keys.js';
import { walkStatements } from './order/uses.js';

function isInlinable(node: pg.Statement): node is pg.CreateRoutine {
  return (
    node.kind === 'createRoutine' &&
    node.body.kind === 'query' &&
    node.returns?.kind === 'columns' &&
    !node.securityDefiner
  );
}

/** The relations and routines that a statement drops, or takes a column from, or gives a column another type. */
function addDisturbed(root: pg.Statement, keys: Set<string>): void {
  walkStatements(root, (node) => {
    if (node.kind === 'drop') for (const target of node.targets) keys.add(referenceKey(node.object, target));
    if (
      node.kind === 'alterTable' &&
      node.actions.some(({ kind }) => ['dropColumn', 'setType', 'dropConstraint'].includes(kind))
    )
      keys.add(relationKey(node.name));
  });
}

export function withAtomicFunctions(scripts: OrderedScript[]): OrderedScript[] {
  const items = scripts.flatMap((script) => script.items);
  if (!items.some(({ statement }) => isInlinable(statement))) return scripts;
  const views = new Map(
    items.flatMap(({ statement, summary }) =>
      statement.kind === 'createView' ? [[relationKey(statement.name), summary]] : [],
    ),
  );
  const disturbed = new Set<string>();
  // A routine may run at any time.
  for (const { statement } of items)
    if (statement.kind === 'createRoutine') addDisturbed(statement, disturbed);
  const atomic = new Set<Item>();
  for (const item of items.toReversed()) {
    if (item.statement.kind !== 'createRoutine') addDisturbed(item.statement, disturbed);
    if (!isInlinable(item.statement)) continue;
    const used = new Set(item.summary.whenUsed?.());
    for (const key of used)
      views
        .get(key)
        ?.whenUsed?.()
        .forEach((each) => used.add(each));
    // The key of a call ends in the number of its arguments.
    if (![...used].some((key) => disturbed.has(key.replace(/(?<=\/)\d+$/, '')))) atomic.add(item);
  }
  const bound = (item: Item): Item =>
    atomic.has(item) && isInlinable(item.statement)
      ? { ...item, statement: { ...item.statement, atomic: true, searchPath: undefined } }
      : item;
  return scripts.map((script) => ({ ...script, items: script.items.map(bound) }));
}
