/** When `SELECT @v = ...` is PostgreSQL's `SELECT INTO`, which takes the first row, and sets NULL if there is none. */
import { constraintsInForce } from '../../../analyze/link/table-history.js';
import type * as source from '../../../syntax/index.js';
import { conjuncts } from '../../../syntax/parts.js';
import type * as tsql from '../../../syntax/tsql.js';
import { walk } from '../../../syntax/walk.js';
import type { Context } from '../../shared/context.js';
import { findRelation } from '../../shared/relations.js';
import { allOfKind, perBody } from '../lookups.js';

/** The column that a condition holds to one value. */
function fixedColumn(condition: source.Expression): string | undefined {
  if (condition.kind !== 'comparison' || condition.operator !== '=') return undefined;
  const { left, right } = condition;
  const [column, value] = left.kind === 'name' ? [left, right] : [right, left];
  return column.kind === 'name' && (value.kind === 'variable' || value.kind === 'literal')
    ? column.parts.at(-1)?.name
    : undefined;
}

/** It has `TOP 1`, or asks one table for a whole key. */
export function givesAtMostOneRow(
  { body, with: commonTables, orderBy }: source.Query,
  context: Context,
): boolean {
  if (body.kind !== 'select') return false;
  const { top, from, where } = body;
  if (top?.count.kind === 'literal' && top.count.value === '1' && !top.percent && !top.withTies) return true;
  const [table, other] = from;
  if (table?.kind !== 'table' || other || commonTables.length > 0 || orderBy.length > 0) return false;
  const fixed = conjuncts(where).map(fixedColumn);
  const relation = findRelation(table.name, context);
  return (relation ? constraintsInForce(relation, context, context.project.catalog) : []).some(
    ({ rule }) =>
      (rule.kind === 'primaryKey' || rule.kind === 'unique') &&
      rule.columns.length > 0 &&
      rule.columns.every(({ name }) => fixed.includes(name)),
  );
}

/** The first use of each variable that is declared without a value, unless that use may run twice. */
const firstUses = perBody((body) => {
  const [unset, uses] = [new Set<string>(), new Set<source.Variable>()];
  if (allOfKind(body, 'goto').length > 0) return uses;
  const visit = (root: unknown, repeats: boolean): void =>
    walk<tsql.Statement | tsql.VariableDeclaration | source.Variable>(root, (each) => {
      if (each.kind === 'variableDeclaration' && !each.value) unset.add(each.name.name);
      if (each.kind === 'variable' && unset.delete(each.name.name) && !repeats) uses.add(each);
      if (each.kind === 'while') visit([each.condition, each.body], true);
      return each.kind !== 'while';
    });
  visit(body, false);
  return uses;
});

export function isStillNull(variable: source.Variable, body: tsql.Statement[]): boolean {
  return firstUses(body).has(variable);
}
