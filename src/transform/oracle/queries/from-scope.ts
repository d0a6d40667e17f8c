/** The tables of a `FROM` clause, for a rule that must know their columns before the clause is converted. */
import type { QueryScope } from '../../../analyze/scope.js';
import type * as source from '../../../syntax/index.js';
import { rewrite } from '../../../syntax/walk.js';
import type { Context } from '../../shared/context.js';
import { convertFrom } from '../../shared/queries/from.js';

/** A subquery's conditions name no column of its result. One with `(+)` would ask this again, which nesting makes 2ⁿ. */
function withoutFilters<Root>(root: Root): Root {
  return rewrite<source.Select, Root>(root, (node) =>
    node.kind === 'select' && node.where
      ? { ...node, where: undefined, items: withoutFilters(node.items), from: withoutFilters(node.from) }
      : undefined,
  );
}

export function scopeOfFrom(from: source.TableSource[], context: Context): QueryScope | undefined {
  return convertFrom(withoutFilters(from), { ...context, silent: true }).context.scope;
}
