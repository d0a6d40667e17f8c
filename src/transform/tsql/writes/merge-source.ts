/** The rows of a `MERGE`'s source that match, and the source as a common table. */
import { noCounterpart } from '../../../diagnostics/catalogue/schema.js';
import type * as source from '../../../syntax/index.js';
import { identifier } from '../../../syntax/names.js';
import { asQuery, sourceNumber } from '../../../syntax/parts.js';
import { fail } from '../../shared/context.js';
import { exposedName } from '../queries/members.js';

export function selecting(
  values: source.Expression[],
  from: source.TableSource[],
  where: source.Expression | undefined,
  { span }: source.Node,
  top?: source.RowLimit,
): source.Query {
  const items = values.map((value): source.SelectItem => ({ kind: 'selectItem', span, value }));
  return asQuery({ kind: 'select', span, distinct: false, top, items, from, where, groupBy: [] });
}

export function joinedBy(
  operator: 'and' | 'or',
  operands: (source.Expression | undefined)[],
  { span }: source.Node,
): source.Expression {
  return { kind: 'logical', span, operator, operands: operands.filter((each) => each !== undefined) };
}

function matchIn(table: source.TableSource, where: source.Expression, at: source.Node): source.Expression {
  return { kind: 'exists', span: at.span, query: selecting([sourceNumber('1', at)], [table], where, at) };
}

export function noMatchIn(table: source.TableSource, node: source.Merge): source.Expression {
  return { kind: 'not', span: node.span, operand: matchIn(table, node.on, node) };
}

/** The source of the merge as the common table `name`, with only the rows that meet a condition. */
export function sourceAs(
  name: string,
  node: source.Merge,
  where?: source.Expression,
  top?: source.RowLimit,
): { table: source.CommonTable; reference: source.TableReference } {
  const { span, source: from } = node;
  if (from.kind === 'join')
    fail(noCounterpart, from, 'this MERGE from a join', 'Make the source a derived table.');
  const isWhole = from.kind === 'derivedTable' && !where;
  const query = isWhole
    ? from.query
    : selecting([{ kind: 'star', span, qualifier: [] }], [from], where, node, top);
  return {
    table: {
      kind: 'commonTable',
      span,
      name: identifier(name),
      columns: isWhole ? from.columnAliases : undefined,
      query,
    },
    reference: {
      kind: 'table',
      span,
      name: { span, name: identifier(name) },
      alias: identifier(exposedName(from)),
      hints: [],
    },
  };
}

export function withSourceReadOnce(node: source.Merge): source.Merge {
  if (node.source.kind === 'table' || node.source.kind === 'join') return node;
  const { table, reference } = sourceAs('merge_source', node);
  return { ...node, with: [...node.with, table], source: reference };
}

/** `TOP` counts the rows to which some clause applies. */
export function withoutTop(node: source.Merge): source.Merge {
  if (!node.top) return node;
  const applies = node.clauses.map(({ when, condition }) => {
    if (when === 'not matched by source')
      fail(
        noCounterpart,
        node,
        'MERGE TOP with NOT MATCHED BY SOURCE',
        'Make that clause a statement of its own.',
      );
    return when === 'matched'
      ? matchIn(node.target, joinedBy('and', [node.on, condition], node), node)
      : joinedBy('and', [noMatchIn(node.target, node), condition], node);
  });
  const { table, reference } = sourceAs('merge_top', node, joinedBy('or', applies, node), node.top);
  return { ...node, top: undefined, with: [...node.with, table], source: reference };
}

/** `MERGE TOP` with nothing but an update counts rows of the target, as `UPDATE TOP` does. */
export function asUpdate({
  source: from,
  on,
  clauses,
  target,
  ...rest
}: source.Merge): source.Update | undefined {
  const [clause, other] = clauses;
  if (
    !rest.top ||
    other ||
    clause?.when !== 'matched' ||
    clause.action.kind !== 'mergeUpdate' ||
    rest.output.length > 0
  )
    return undefined;
  const { span } = target;
  return {
    ...rest,
    kind: 'update',
    target: { kind: 'table', span, name: { span, name: identifier(exposedName(target)) }, hints: [] },
    set: clause.action.set,
    from: [target, from],
    where: joinedBy('and', [on, clause.condition], rest),
  };
}
