/** `(+)` as `LEFT JOIN`. */
import { findColumn, findTable } from '../../../analyze/scope.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import type * as source from '../../../syntax/index.js';
import { identifier } from '../../../syntax/names.js';
import { conjuncts } from '../../../syntax/parts.js';
import { rewrite, walk } from '../../../syntax/walk.js';
import { fail, type Context } from '../../shared/context.js';
import { convertExpression } from '../../shared/dispatch.js';
import { atOwnLevel, conjunction, hasJoinMark, tableOfColumn } from './conditions.js';
import { scopeOfFrom } from './from-scope.js';

function unmarked(test: source.Expression): source.Expression {
  return rewrite<source.Expression | source.Query, source.Expression>(test, (each) =>
    each.kind === 'outerJoinMarker' ? each.column : each.kind === 'query' ? each : undefined,
  );
}

/** In `ON`, the mark makes the side of its column optional. */
export function withoutMarksInOn(join: source.Join, context: Context): source.Join {
  const right = scopeOfFrom([join.right], context);
  const isOfRight = atOwnLevel(
    join.on,
    (each) => each.kind === 'outerJoinMarker' && tableOfColumn(each.column.parts, right) !== undefined,
  );
  return {
    ...join,
    on: join.on && unmarked(join.on),
    type: join.type !== 'inner' ? join.type : isOfRight ? 'left' : 'right',
  };
}

export function withOuterJoins(select: source.Select, context: Context): source.Select {
  if (!hasJoinMark(select.where)) return select;
  const scope = scopeOfFrom(select.from, context);
  const tableOf = ({ parts }: source.NameReference): source.TableSource | undefined => {
    const names = parts.map(({ name }) => name);
    const table = (names.length > 1 ? findTable(scope, names.slice(0, -1)) : findColumn(scope, names))?.table;
    return table && select.from[scope?.tables.indexOf(table) ?? -1];
  };
  const joins = new Map<
    source.TableSource,
    { tests: source.Expression[]; needs: Set<source.TableSource | undefined> }
  >();

  for (const test of conjuncts(select.where).filter(hasJoinMark)) {
    const needs: (source.TableSource | undefined)[] = [];
    let optional: source.TableSource | undefined;
    walk<source.Expression>(test, (each) => {
      if (each.kind === 'outerJoinMarker') optional = tableOf(each.column);
      if (each.kind !== 'name') return;
      const table = tableOf(each);
      // A bare name that nothing is known to have may be a column of any table that the input does not define.
      const isAssumed =
        !table &&
        each.parts.length === 1 &&
        convertExpression(each, { ...context, silent: true }).expression.kind === 'column';
      needs.push(...(isAssumed ? select.from.filter((_, index) => scope?.tables[index]?.open) : [table]));
    });
    if (!optional) return fail(unsupportedConstruct, test, '(+) on a column whose table is not known');
    const join = joins.get(optional) ?? { tests: [], needs: new Set() };
    joins.set(optional, {
      tests: [...join.tests, unmarked(test)],
      needs: new Set([...join.needs, ...needs.filter((table) => table && table !== optional)]),
    });
  }
  // With no other table in its conditions, the mark has no effect.
  const plain = [...joins].filter(([, { needs }]) => needs.size === 0);
  for (const [table] of plain) joins.delete(table);
  const placed = select.from.filter((table) => !joins.has(table));
  const circular = (): never =>
    fail(unsupportedConstruct, select, 'tables that are outer-joined to each other');
  if (placed.length === 0) circular();
  const { span } = select;
  let joined = placed.reduce((left, right) => ({ kind: 'join', span, type: 'cross', left, right }));
  while (joins.size > 0) {
    const [right, { tests }] =
      [...joins].find(([, { needs }]) => [...needs].every((table) => table && placed.includes(table))) ??
      circular();
    joined = { kind: 'join', span, type: 'left', left: joined, right, on: conjunction(tests) };
    placed.push(right);
    joins.delete(right);
  }
  // The tables now stand in another order, which `*` must not show.
  const items = select.items.flatMap((item): source.SelectItem[] =>
    item.value.kind === 'star' && item.value.qualifier.length === 0
      ? (scope?.tables ?? []).map(({ name }) => ({
          ...item,
          value: { kind: 'star', span, qualifier: [identifier(name)] },
        }))
      : [item],
  );
  return {
    ...select,
    items,
    from: [joined],
    where: conjunction([
      ...conjuncts(select.where).filter((test) => !hasJoinMark(test)),
      ...plain.flatMap(([, { tests }]) => tests),
    ]),
  };
}
