import { contains } from '../../syntax/walk.js';
import type * as pg from '../tree/index.js';
import { commented, hasComments } from './comments.js';
import { expression } from './expressions.js';
import {
  clause,
  clauses,
  commaSeparated,
  concat,
  enclosed,
  filledClause,
  filledList,
  hanging,
  hardline,
  join,
  list,
  words,
  type Doc,
} from './layout.js';
import { identifier, nameList } from './names.js';
import { operand } from './operators.js';
import { LEVEL } from './precedence.js';
import { fromClause } from './sources.js';
import { write } from './writes.js';

/** What PL/pgSQL changes in the first `SELECT` of a query. */
interface SelectVariant {
  keyword?: 'PERFORM';
  into?: Doc;
}

type Clauses = (Doc | false | undefined)[];

export function orderItem({ descending, nulls }: pg.OrderItem, value: Doc): Doc {
  return words(value, descending && 'DESC', nulls && `NULLS ${nulls.toUpperCase()}`);
}

export function orderBy(items: pg.OrderItem[] | undefined): Doc | undefined {
  if (!items?.length) return undefined;
  return clause(
    'ORDER BY',
    items.map((item) => orderItem(item, expression(item.value))),
  );
}

/** A clause of one expression; nothing when that is absent. */
export function afterKeyword(keyword: string, value: pg.Expression | undefined): Doc | undefined {
  return value && concat(keyword, ' ', expression(value));
}

/** Like `clause`, but a lone item also goes below the keyword when it has comments. */
export function commentedClause<Item extends pg.Commented>(
  keyword: Doc,
  items: Item[],
  print: (item: Item) => Doc,
): Doc {
  const docs = items.map((item) => commented(item, print(item)));
  if (items.length > 1 || items.some(hasComments)) return hanging(keyword, commaSeparated(docs));
  return words(keyword, ...docs);
}

export function selectItem({ value, alias }: pg.SelectItem): Doc {
  const isRedundant = alias === undefined || (value.kind === 'column' && value.name === alias);
  return isRedundant ? expression(value) : concat(expression(value), ' AS ', identifier(alias));
}

function groupingItem(node: pg.Expression | pg.Grouping): Doc {
  if (node.kind !== 'grouping') return expression(node);
  return words(node.form.toUpperCase(), list(node.items.map(groupingItem)));
}

function select(node: pg.Select, variant: SelectVariant): Clauses {
  const distinct = node.distinctOn
    ? concat('DISTINCT ON (', expression(node.distinctOn), ')')
    : node.distinct && 'DISTINCT';
  return [
    commentedClause(words(variant.keyword ?? 'SELECT', distinct), node.items, selectItem),
    variant.into,
    fromClause('FROM', node.from),
    afterKeyword('WHERE', node.where),
    node.groupBy?.length ? clause('GROUP BY', node.groupBy.map(groupingItem)) : undefined,
    afterKeyword('HAVING', node.having),
  ];
}

function values({ rows }: pg.Values): Doc {
  const docs = rows.map((row) => filledList(row.map(expression)));
  return rows.every((row) => row.length === 1) ? filledClause('VALUES', docs) : clause('VALUES', docs);
}

/** A query with no clauses of its own is just its body. */
function unwrapped(node: pg.QueryBody): pg.QueryBody {
  if (node.kind !== 'query') return node;
  const hasClauses = node.with?.length || node.orderBy?.length || node.limit || node.offset || node.lock;
  return hasClauses ? node : unwrapped(node.body);
}

function setOperand(node: pg.QueryBody): Doc {
  const inner = unwrapped(node);
  const doc = clauses(body(inner, {}));
  return inner.kind === 'setOperation' ? enclosed(doc) : doc;
}

/** Loops down the left side, since data scripts join thousands of rows with `UNION ALL`. */
function setOperation(node: pg.SetOperation): Doc {
  const parts: Doc[] = [];
  for (let link = node; ;) {
    parts.push(setOperand(link.right), link.operator.toUpperCase() + (link.all ? ' ALL' : ''));
    const left = unwrapped(link.left);
    if (left.kind !== 'setOperation' || (link.operator === 'intersect') !== (left.operator === 'intersect')) {
      parts.push(setOperand(left));
      return join(hardline, parts.reverse());
    }
    link = left;
  }
}

function body(node: pg.QueryBody, variant: SelectVariant): Clauses {
  switch (node.kind) {
    case 'select':
      return select(node, variant);
    case 'values':
      return [values(node)];
    case 'setOperation':
      return [setOperation(node)];
    case 'query':
      return [subquery(node)];
  }
}

function commonTable(node: pg.CommonTable): Doc {
  const { search, cycle } = node;
  const names = (columns: string[]): string => columns.map(identifier).join(', ');
  return words(
    identifier(node.name),
    nameList(node.columns),
    'AS',
    node.materialized !== undefined && (node.materialized ? 'MATERIALIZED' : 'NOT MATERIALIZED'),
    enclosed(queryOrWrite(node.query), '(', ')', true),
    search &&
      `SEARCH ${search.order.toUpperCase()} FIRST BY ${names(search.by)} SET ${identifier(search.set)}`,
    cycle &&
      words(
        `CYCLE ${names(cycle.columns)} SET ${identifier(cycle.set)} TO`,
        expression(cycle.marked),
        'DEFAULT',
        expression(cycle.unmarked),
        `USING ${identifier(cycle.using)}`,
      ),
  );
}

export function withClause(tables: pg.CommonTable[] | undefined): Doc | undefined {
  if (!tables?.length) return undefined;
  const keyword = tables.some((table) => table.recursive) ? 'WITH RECURSIVE' : 'WITH';
  const docs = tables.map((table) => commented(table, commonTable(table)));
  return [keyword, tables[0]?.comments?.leading?.length ? hardline : ' ', join([',', hardline], docs)];
}

function limits({ limit, offset, withTies }: pg.Query): Clauses {
  const skipped = afterKeyword('OFFSET', offset);
  // Both sources have the offset first, and values that are bound by position must keep their order.
  if (!withTies && contains(offset, ({ kind }) => kind === 'placeholder'))
    return [skipped, afterKeyword('LIMIT', limit)];
  if (!withTies || !limit) return [afterKeyword('LIMIT', limit), skipped];
  return [skipped, words('FETCH FIRST', operand(limit, LEVEL.primary), 'ROWS WITH TIES')];
}

export function query(node: pg.Query, variant: SelectVariant = {}): Doc {
  const { lock } = node;
  const inner = unwrapped(node.body);
  if (inner.kind === 'query' && unwrapped(node) === inner) return query(inner, variant);
  return clauses([
    withClause(node.with),
    ...body(inner, variant),
    orderBy(node.orderBy),
    ...limits(node),
    lock &&
      words(
        'FOR UPDATE',
        lock.of?.length ? `OF ${lock.of.map(identifier).join(', ')}` : undefined,
        lock.wait?.toUpperCase(),
      ),
  ]);
}

/** Whether the query's own body is one `SELECT`, which a `SelectVariant` can change. */
export function isPlainSelect(node: pg.Query): boolean {
  return unwrapped(node.body).kind === 'select';
}

export function subquery(node: pg.Query): Doc {
  return enclosed(query(node));
}

export function queryOrWrite(node: pg.Query | pg.Write): Doc {
  return node.kind === 'query' ? query(node) : commented(node, write(node));
}
