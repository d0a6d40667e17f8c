import type * as source from '../../../syntax/index.js';
import { rewrite } from '../../../syntax/walk.js';
import type { Context } from '../../shared/context.js';
import { filtered } from '../../shared/queries/pivot.js';

/** `GROUP BY ALL` keeps the groups that `WHERE` empties, so the condition moves into each aggregate. */
export function withAllGroups(node: source.Query, context: Context): source.Query {
  const { body } = node;
  if (body.kind !== 'select' || !body.options) return node;
  const { where } = body;
  const filtering = <Root>(root: Root): Root =>
    rewrite<source.Expression | source.Query, Root>(root, (each) => {
      if (each.kind === 'query') return each;
      return where && each.kind === 'call' && !each.over && context.project.dialect.values.isAggregate(each)
        ? filtered(each, where)
        : undefined;
    });
  return {
    ...node,
    orderBy: filtering(node.orderBy),
    body: {
      ...body,
      options: undefined,
      where: undefined,
      items: filtering(body.items),
      having: filtering(body.having),
    },
  };
}
