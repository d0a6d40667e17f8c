/** A write to a common table or a derived table changes the table under it. */
import type { BoundTable } from '../../../analyze/scope.js';
import { UNKNOWN } from '../../../analyze/types.js';
import { noCounterpart } from '../../../diagnostics/catalogue/schema.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { identifier } from '../../../syntax/names.js';
import { rewrite, sameTree, walk } from '../../../syntax/walk.js';
import { fail, type Context } from '../../shared/context.js';
import type { ExpressionRule } from '../../shared/dialect.js';
import { typed } from '../../shared/expressions/values.js';
import { convertCommonTables } from '../../shared/queries/common-tables.js';
import { convertFrom } from '../../shared/queries/from.js';
import { convertSelectList } from '../../shared/queries/select.js';
import { findRelation } from '../../shared/relations.js';
import { exposedName, memberNamed, membersOf, tableOf, type Member } from '../queries/members.js';
import type { Write } from './index.js';
import { rowKey } from './row-key.js';

export interface BaseTable {
  base: source.TableReference;
  /** The column under each one that merely shows it. */
  columns: Map<string, source.Identifier>;
  /** The added columns that hold the key of the row under each row. */
  key: string[];
}

export function baseColumn({ columns }: BaseTable, name: string, at: source.Node): source.Identifier {
  return columns.get(name) ?? fail(unsupportedConstruct, at, `writing to the computed column ${name}`);
}

/** PostgreSQL writes through a view of one table by itself. A view of several is put in `WITH`. */
function joinedView({ name, span }: source.TableReference, context: Context): source.CommonTable | undefined {
  const { kind, query, queryColumns } = findRelation(name, context) ?? {};
  const members = kind === 'view' && query?.body.kind === 'select' ? query.body.from.flatMap(membersOf) : [];
  const [first, second] = members;
  const isJoined =
    second !== undefined ||
    first?.kind === 'derivedTable' ||
    (first?.kind === 'table' &&
      first.name.name.name !== name.name.name &&
      joinedView(first, context) !== undefined);
  return query && isJoined && !context.project.mentioned('triggerTarget').has(name.name.name)
    ? { kind: 'commonTable', span, name: name.name, columns: queryColumns, query }
    : undefined;
}

function withoutSchemaOf<Node>({ name }: source.TableReference, node: Node): Node {
  return rewrite<source.TableSource, Node>(node, (each) =>
    each.kind === 'table' && sameTree(each.name, name)
      ? { ...each, name: { span: name.span, name: name.name } }
      : undefined,
  );
}

function firstAssigned(node: Write): string | undefined {
  let found: string | undefined;
  walk<source.SetClause>(
    node,
    (each) => void (found ??= each.kind === 'setClause' ? each.columns[0]?.at(-1)?.name : undefined),
  );
  return found ?? (node.kind === 'insert' ? node.columns?.[0]?.name : undefined);
}

/** If the write is of that kind, its query is given the key of the table under it; else it comes back as it is. */
export function writeToBaseTable<Node extends Write>(
  node: Node,
  outer: Context,
): { node: Node; context: Context; through?: BaseTable } {
  const named = ('from' in node ? memberNamed(node.target, node.from, outer) : undefined) ?? node.target;
  const common =
    named.kind === 'table' && !named.name.schema
      ? node.with.find(({ name }) => name.name === named.name.name.name)
      : undefined;
  const view = common || named.kind !== 'table' ? undefined : joinedView(named, outer);
  if (view && named.kind === 'table')
    return writeToBaseTable({ ...withoutSchemaOf(named, node), with: [...node.with, view] }, outer);
  const holder = common ?? (named.kind === 'derivedTable' ? named : undefined);
  if (!holder) return { node, context: outer };

  const { widened, through, keys } = withRowKey(holder, firstAssigned(node), node, outer);
  const override: ExpressionRule = (each, inner) => {
    const key = keys.get(each);
    return key ? typed(key, UNKNOWN) : outer.override?.(each, inner);
  };
  return {
    node: rewrite<Holder, Node>(node, (each) => (each === holder ? widened : undefined)),
    context: { ...outer, override },
    through,
  };
}

type Holder = source.CommonTable | source.DerivedTable;

interface Keyed {
  widened: Holder;
  through: BaseTable;
  /** The column that each added item of a select list stands for. */
  keys: Map<source.Expression, pg.Expression>;
}

/** A derived table or a view within the query, which must hand the key on in its turn. */
function innerHolder(member: Member, table: BoundTable): source.DerivedTable | undefined {
  if (member.kind !== 'table') return member.kind === 'derivedTable' ? member : undefined;
  const { kind, query, queryColumns } = table.relation ?? {};
  const alias = member.alias ?? member.name.name;
  return kind === 'view' && query
    ? { kind: 'derivedTable', span: member.span, query, alias, columnAliases: queryColumns }
    : undefined;
}

/** Adds to a query the key of the table to which its column `assigned` belongs. */
function withRowKey(holder: Holder, assigned: string | undefined, node: Write, outer: Context): Keyed {
  const { body: select, span } = holder.query;
  const refuse = (): never =>
    fail(
      noCounterpart,
      node,
      'writing through this query',
      'Write to the table itself, joined to the query by its key.',
    );
  if (select.kind !== 'select') return refuse();
  const bound = convertFrom(
    select.from,
    convertCommonTables(node.with, { ...outer, silent: true }).context,
  ).context;
  const tables = bound.scope?.tables ?? [];
  const renamed = holder.kind === 'commonTable' ? holder.columns : holder.columnAliases;
  const shown = convertSelectList(select.items, bound).outputs.map(({ column, value }, index) => ({
    name: renamed?.[index]?.name ?? column.name,
    column: value.column,
    table: tableOf(value, tables),
  }));
  const written = shown.find(({ name }) => name === assigned);
  const table = tables.length === 1 ? tables[0] : written?.table;
  const member = select.from.flatMap(membersOf).find((each) => exposedName(each) === (table?.name ?? ''));
  if (!table || !member) return refuse();
  const named = member.kind === 'table' ? member.name.name.name : '';
  if (node.with.some(({ name }) => name.name === named)) return refuse();
  if (table.relation?.kind === 'view' && outer.project.mentioned('triggerTarget').has(named)) return refuse();
  const nested = innerHolder(member, table);
  // Column names in a list would go to the inner keys that a star shows.
  if (nested && renamed && select.items.some(({ value }) => value.kind === 'star')) return refuse();
  const inner = nested && withRowKey(nested, written?.column?.name, node, outer);
  const base = inner?.through.base ?? (member.kind === 'table' ? member : refuse());

  const keys = (inner?.through.key ?? rowKey(table, outer)).map((column, index) => ({
    column: make.column(column, table.alias),
    // A star may show the inner query's keys too, so these need other names.
    alias: identifier(inner ? `outer_${column}` : `row_key_${index + 1}`),
    value: { kind: 'default', span } as source.Expression,
  }));
  const items = [
    ...select.items,
    ...keys.map(({ alias, value }): source.SelectItem => ({ kind: 'selectItem', span, value, alias })),
  ];
  const from = rewrite<source.TableSource | Holder, source.TableSource[]>(select.from, (each) =>
    each === member ? inner?.widened : undefined,
  );
  return {
    widened: {
      ...holder,
      query: { ...holder.query, body: { ...select, items, from } },
      [holder.kind === 'commonTable' ? 'columns' : 'columnAliases']: renamed && [
        ...renamed,
        ...keys.map(({ alias }) => alias),
      ],
    },
    keys: new Map([...(inner?.keys ?? []), ...keys.map(({ value, column }) => [value, column] as const)]),
    through: {
      base: { ...base, alias: undefined, hints: [] },
      columns: new Map(
        shown.flatMap(({ name, column, table: owner }) => {
          if (!column || owner !== table) return [];
          const under = inner ? inner.through.columns.get(column.name) : identifier(column.name);
          return under ? [[name, under] as const] : [];
        }),
      ),
      key: keys.map(({ alias }) => alias.name),
    },
  };
}
