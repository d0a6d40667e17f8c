/** `MAX(SUM(x)) ... GROUP BY`: an aggregate of the groups' aggregates, which PostgreSQL takes only from a subquery. */
import type * as source from '../../../syntax/index.js';
import { identifier } from '../../../syntax/names.js';
import { asQuery } from '../../../syntax/parts.js';
import { rewrite } from '../../../syntax/walk.js';
import type { Context } from '../../shared/context.js';
import { hasAggregate } from '../../shared/expressions/calls.js';
import { atOwnLevel } from './conditions.js';

export function withoutNestedAggregates(select: source.Select, context: Context): source.Select {
  const isAggregate = (node: source.Expression): node is source.Call =>
    node.kind === 'call' && !node.over && context.project.dialect.values.isAggregate(node);
  const isOuter = (node: source.Expression): boolean =>
    isAggregate(node) && hasAggregate([node.arguments, node.keep, node.withinGroup], context);
  if (select.groupBy.length === 0 || !atOwnLevel(select.items, isOuter)) return select;
  const { span } = select;
  const inner: source.SelectItem[] = [];
  const moved = (value: source.Expression): source.Expression => {
    if (value.kind === 'literal' || value.kind === 'star') return value;
    const alias = identifier(`value_${inner.length + 1}`);
    inner.push({ kind: 'selectItem', span, value, alias });
    return { kind: 'name', span, parts: [alias] };
  };
  const withMoved = <Item extends { value: source.Expression }>(item: Item): Item => ({
    ...item,
    value: moved(item.value),
  });
  const items = rewrite<source.Expression | source.Query, source.SelectItem[]>(select.items, (node) => {
    if (node.kind === 'query') return node;
    if (!isAggregate(node)) return undefined;
    const { keep, withinGroup } = node;
    return {
      ...node,
      arguments: node.arguments.map(withMoved),
      keep: keep && { ...keep, orderBy: keep.orderBy.map(withMoved) },
      withinGroup: withinGroup?.map(withMoved),
    };
  });
  const query = asQuery({ ...select, items: inner, distinct: false, into: undefined });
  const from: source.TableSource[] = [{ kind: 'derivedTable', span, query, alias: identifier('grouped') }];
  return { kind: 'select', span, distinct: false, items, from, groupBy: [] };
}
