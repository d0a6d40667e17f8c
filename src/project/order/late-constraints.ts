/** Takes out of `CREATE TABLE` the constraints that refer to something further down. */
import type * as pg from '../../postgres/tree/index.js';
import { rewrite } from '../../syntax/walk.js';
import { itemOf, type Dependencies, type Item } from './dependencies.js';
import { foreignKeyNeeds } from './summary.js';
import { usesOf } from './uses.js';

function constraintNeeds({ rule }: pg.Constraint): string[] {
  return rule.kind === 'foreignKey' ? foreignKeyNeeds(rule) : [...usesOf(rule).keys];
}

/** The table without its late constraints, which are appended to `alterations`. */
function withoutLateConstraints(
  table: pg.CreateTable,
  lateKeys: Set<string>,
  alterations: pg.AlterTable[],
): pg.CreateTable {
  const keep = (constraint: pg.Constraint, owner?: string): boolean => {
    if (!constraintNeeds(constraint).some((key) => lateKeys.has(key))) return true;
    const { rule } = constraint;
    const moved =
      owner !== undefined && rule.kind === 'foreignKey'
        ? { ...constraint, rule: { ...rule, columns: [owner] } }
        : constraint;
    alterations.push({
      kind: 'alterTable',
      name: table.name,
      span: constraint.span ?? table.span,
      actions: [{ kind: 'addConstraint', constraint: moved }],
    });
    return false;
  };
  return {
    ...table,
    columns: table.columns.map((column) => ({
      ...column,
      constraints: column.constraints?.filter((constraint) => keep(constraint, column.name)),
    })),
    constraints: table.constraints.filter((constraint) => keep(constraint)),
  };
}

/** Each `ALTER TABLE` follows its table, and waits there like any other statement whose needs are not met. */
export function splitLateConstraints(items: Item[], dependencies: Dependencies): Item[] {
  const positions = new Map(items.map((item, index) => [item, index]));
  return items.flatMap((item, index) => {
    const later = dependencies.get(item)?.filter(({ on }) => (positions.get(on) ?? 0) > index) ?? [];
    if (later.length === 0) return item;
    const lateKeys = new Set(later.flatMap(({ on }) => on.summary.provides));
    const alterations: pg.AlterTable[] = [];
    const statement = rewrite<pg.Statement, pg.Statement>(item.statement, (node) => {
      if (node.kind === 'createRoutine') return node;
      return node.kind === 'createTable' ? withoutLateConstraints(node, lateKeys, alterations) : undefined;
    });
    return alterations.length === 0
      ? item
      : [statement, ...alterations].map((part) => itemOf(part, item.script));
  });
}
