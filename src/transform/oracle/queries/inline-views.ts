/** Writing through a subquery or a view that joins tables, as a write to the one table that it changes. */
import type { Relation } from '../../../analyze/link/catalog.js';
import { constraintsInForce } from '../../../analyze/link/table-history.js';
import { renamedColumns, type BoundTable } from '../../../analyze/scope.js';
import { notCarriedOver } from '../../../diagnostics/catalogue/schema.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import type * as source from '../../../syntax/index.js';
import { identifier } from '../../../syntax/names.js';
import { conjuncts } from '../../../syntax/parts.js';
import { fail, report, withTables, type Context, type Located } from '../../shared/context.js';
import type { ExpressionRule } from '../../shared/dialect.js';
import { convertExpression, convertQuery } from '../../shared/dispatch.js';
import { convertFrom } from '../../shared/queries/from.js';
import { findRelation } from '../../shared/relations.js';
import { hasJoinMark, tableOfColumn } from './conditions.js';
import { JoinedRows } from './joined-rows.js';
import { isGrouped } from './rownum.js';

type Write = source.Insert | source.Update | source.Delete;

/** A view, taken apart. */
export interface WrittenView {
  /** The table that is changed, and those that it is joined to. */
  target: source.TableReference;
  others: source.TableSource[];
  /** The conditions of the joins and of `WHERE`, and a context for them. */
  tests: source.Expression[];
  inside: Context;
  /** For the statement's own clauses, which name the view's columns. */
  context: Context;
  columns: source.Identifier[];
  baseColumn: (name: source.Identifier) => source.Identifier;
}

/** PostgreSQL writes by itself through a view of one table, and through one that has a trigger for it. */
function joinView({ target }: Write, context: Context): Relation | undefined {
  const view = target.kind === 'table' ? findRelation(target.name, context) : undefined;
  const body = view?.kind === 'view' ? view.query?.body : undefined;
  const joins = body?.kind === 'select' && (body.from.length > 1 || body.from[0]?.kind === 'join');
  return view && joins && !context.project.mentioned('triggerTarget').has(view.name) ? view : undefined;
}

function takeApart(node: source.TableSource, tests: source.Expression[]): source.TableSource[] {
  if (node.kind !== 'join') return [node];
  if ((node.type !== 'inner' && node.type !== 'cross') || node.natural)
    fail(unsupportedConstruct, node, 'writing through an outer or a natural join');
  const [left, right] = [takeApart(node.left, tests), takeApart(node.right, tests)];
  const { span } = node;
  const of = (side: source.TableSource | undefined, column: source.Identifier): source.Expression => {
    const owner = side && side.kind !== 'join' && (side.alias ?? (side.kind === 'table' && side.name.name));
    return { kind: 'name', span, parts: owner ? [owner, column] : [column] };
  };
  const equal = (column: source.Identifier): source.Expression => ({
    kind: 'comparison',
    span,
    operator: '=',
    left: of(left.at(-1), column),
    right: of(right[0], column),
  });
  tests.push(...conjuncts(node.on), ...(node.using ?? []).map(equal));
  return [...left, ...right];
}

function ownerOf(node: source.Expression, { scope }: Context): BoundTable | undefined {
  return node.kind === 'name' ? tableOfColumn(node.parts, scope) : undefined;
}

/** Whether the table is only looked up: the tests equate all of one of its unique keys with other tables' columns. */
function isLookedUp(table: BoundTable, tests: source.Expression[], context: Context): boolean {
  const equated = tests.flatMap((test) => {
    if (test.kind !== 'comparison' || test.operator !== '=') return [];
    const sides = [test.left, test.right];
    return sides.every((side) => ownerOf(side, context))
      ? sides.flatMap((side) =>
          side.kind === 'name' && ownerOf(side, context) === table ? side.parts.slice(-1) : [],
        )
      : [];
  });
  const keys = table.relation ? constraintsInForce(table.relation, context, context.project.catalog) : [];
  return keys.some(
    ({ rule }) =>
      (rule.kind === 'primaryKey' || rule.kind === 'unique') &&
      rule.columns.every(({ name }) => equated.some((each) => each.name === name)),
  );
}

/** A write that goes to the table is no longer tested by the view. */
export function reportCheckOption(query: source.Query, view: Located, context: Context): void {
  if (query.options?.some(({ name }) => name === 'check option'))
    report(
      context,
      notCarriedOver,
      view,
      'WITH CHECK OPTION',
      'Test the new rows with a constraint or a trigger.',
    );
}

export function writtenView(node: Write, outer: Context): WrittenView | undefined {
  const stored = joinView(node, outer);
  const query = node.target.kind === 'derivedTable' ? node.target.query : stored?.query;
  if (!query) return undefined;
  const { body: select } = query;

  if (
    select.kind !== 'select' ||
    select.distinct ||
    select.hierarchy ||
    hasJoinMark(select) ||
    query.with.length > 0 ||
    query.fetch ||
    isGrouped(select, outer)
  )
    return fail(unsupportedConstruct, node.target, 'writing through this view');
  reportCheckOption(query, node.target, outer);
  const tests = conjuncts(select.where);
  const sources = select.from.flatMap((each) => takeApart(each, tests));
  const rows = new JoinedRows(convertFrom(sources, outer), outer);
  const inside = withTables(outer, rows.tables, rows.tables.length > 1);
  const items = rows.spelledOut(select.items);
  const shape = renamedColumns(convertQuery(query, { ...outer, silent: true }), stored?.queryColumns);
  const meaning = (name: source.Identifier): source.Expression | undefined =>
    shape.open
      ? { kind: 'name', span: node.span, parts: [name] }
      : items[shape.columns.findIndex((each) => each.name === name.name)]?.value;
  const columns = shape.columns.map(({ name }) => identifier(name));
  const [first] =
    node.kind === 'delete'
      ? []
      : node.kind === 'insert'
        ? (node.columns ?? columns)
        : (node.set[0]?.columns[0]?.slice(-1) ?? []);
  const changed = first && meaning(first);
  const table =
    (changed && ownerOf(changed, inside)) ??
    rows.tables.find((each) => !isLookedUp(each, tests, inside)) ??
    rows.tables[0];
  const target = table && sources[rows.tables.indexOf(table)];
  if (target?.kind !== 'table')
    return fail(unsupportedConstruct, node.target, 'writing through nested views');
  const name =
    (node.target.alias ?? (node.target.kind === 'table' ? node.target.name.name : undefined))?.name ?? '';
  const view: BoundTable = { ...shape, name, alias: name };
  const override: ExpressionRule = (each, inner) => {
    const column =
      each.kind === 'name' && !shape.open && ownerOf(each, inner) === view ? each.parts.at(-1) : undefined;
    const meant = column && meaning(column);
    // In a subquery, a bare name could mean one of its own columns.
    const from = inner.scope?.tables[0] === view ? inside : withTables(outer, rows.tables, true);
    return meant ? convertExpression(meant, from) : outer.override?.(each, inner);
  };
  return {
    target,
    others: sources.filter((each) => each !== target),
    tests,
    inside,
    context: {
      ...withTables(outer, [shape.open && table ? { ...view, alias: table.alias } : view]),
      override,
    },
    columns,
    baseColumn: (column) => {
      const meant = meaning(column);
      return (
        (meant?.kind === 'name' ? meant.parts.at(-1) : undefined) ??
        fail(unsupportedConstruct, node, `writing to ${column.written}`)
      );
    },
  };
}
