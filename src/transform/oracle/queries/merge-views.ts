/** `MERGE` into a subquery or a view, which PostgreSQL 15 lacks. */
import type * as source from '../../../syntax/index.js';
import { conjuncts } from '../../../syntax/parts.js';
import { rewrite } from '../../../syntax/walk.js';
import { type Context } from '../../shared/context.js';
import { findRelation } from '../../shared/relations.js';
import { atOwnLevel, conjunction, mentions, tableOfColumn } from './conditions.js';
import { scopeOfFrom } from './from-scope.js';
import { reportCheckOption } from './inline-views.js';
import { isGrouped } from './rownum.js';

/** The same merge into the table, where the view only picks rows and columns of one. */
export function mergeIntoTable(node: source.Merge, context: Context): source.Merge {
  const { target } = node;
  const view = target.kind === 'table' ? findRelation(target.name, context) : undefined;
  const query =
    target.kind === 'derivedTable'
      ? target.query
      : view?.kind === 'view' && !view.queryColumns
        ? view.query
        : undefined;
  const select =
    query?.body.kind === 'select' && query.with.length === 0 && !query.fetch ? query.body : undefined;
  const [table, second] = select?.from ?? [];
  const keepsNames = select?.items.every(
    ({ value, alias }) => !alias && (value.kind === 'star' || value.kind === 'name'),
  );
  if (
    !query ||
    !select ||
    table?.kind !== 'table' ||
    second ||
    !keepsNames ||
    mentions(select.where, 'rownum')
  )
    return node;
  if (select.distinct || select.hierarchy || isGrouped(select, context)) return node;
  const alias =
    target.alias ?? (target.kind === 'table' ? target.name.name : (table.alias ?? table.name.name));
  const scope = scopeOfFrom([table], context);
  if (
    atOwnLevel(select.where, ({ kind }) => kind === 'subquery' || kind === 'exists' || kind === 'inQuery') ||
    scope?.tables[0]?.open
  )
    return node;
  const filter = rewrite<source.Expression, source.Expression | undefined>(select.where, (each) =>
    each.kind === 'name' && tableOfColumn(each.parts, scope)
      ? { ...each, parts: [alias, ...each.parts.slice(-1)] }
      : undefined,
  );
  reportCheckOption(query, target, context);
  const shown = select.items.flatMap(({ value }) => (value.kind === 'name' ? value.parts.slice(-1) : []));
  // An insert that lists no columns fills those of the view.
  const clauses = node.clauses.map((clause) =>
    clause.action.kind === 'mergeInsert' && !clause.action.columns && shown.length === select.items.length
      ? { ...clause, action: { ...clause.action, columns: shown } }
      : clause,
  );
  return {
    ...node,
    clauses,
    target: { ...table, alias },
    on: conjunction([node.on, ...conjuncts(filter)]) ?? node.on,
  };
}
