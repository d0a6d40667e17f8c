/** `CONNECT BY` as a recursive query, whose rows carry the places of their ancestors. */
import { unusedName } from '../../../analyze/scope.js';
import { INTEGER, TEXT } from '../../../analyze/types.js';
import { resultDiffers } from '../../../diagnostics/catalogue/values.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { conjuncts } from '../../../syntax/parts.js';
import { contains, sameTree, walk } from '../../../syntax/walk.js';
import { report, type Context } from '../../shared/context.js';
import type { QueryResult, Value } from '../../shared/dialect.js';
import { convertCondition, convertExpression } from '../../shared/dispatch.js';
import { typed } from '../../shared/expressions/values.js';
import { convertFrom } from '../../shared/queries/from.js';
import { applyLimit } from '../../shared/queries/limit.js';
import { convertOrder } from '../../shared/queries/order.js';
import { convertSelect } from '../../shared/queries/select.js';
import { toText } from '../values/coerce.js';
import { conjunction, isNamed, mentions, tableOfColumn } from './conditions.js';
import { isDual } from './dual.js';
import { JoinedRows } from './joined-rows.js';
import { addressColumns } from './rowid.js';
import { isGrouped, rowNumber, splitLimit } from './rownum.js';

type Hierarchy = NonNullable<source.Select['hierarchy']>;

const [LEVEL, PLACE, PATH, KEYS] = ['tree_level', 'tree_place', 'tree_path', 'tree_keys'];
const [NODE, PARENT] = ['node', 'parent'];
const ONE = make.number(1);

/** The recursive table, which gains a column for each value that the query wants carried down. */
class Tree {
  readonly name: string;
  private readonly nodes: string;
  private readonly root: Context;
  private readonly child: Context;
  private readonly carried: {
    node: source.Expression;
    value: Value;
    first: pg.SelectItem;
    next: pg.Expression;
  }[] = [];

  constructor(
    private readonly rows: JoinedRows,
    private readonly hierarchy: Hierarchy,
    private readonly alias: string,
    select: source.Select,
  ) {
    const free = (wanted: string): string =>
      unusedName(wanted, (name) =>
        contains<source.TableSource>(select, (each) => each.kind === 'table' && each.name.name.name === name),
      );
    [this.name, this.nodes] = [free('tree'), free('nodes')];
    this.root = this.atLevel(NODE, ONE);
    this.child = this.below(PARENT);
  }

  /** The meaning of a pseudo-column or an operator in the query's own clauses. */
  valueOf(node: source.Expression): Value | undefined {
    if (isNamed(node, 'level')) return typed(make.column(LEVEL, this.alias), INTEGER, true);
    const flag = (condition: pg.Expression): Value => typed(make.cast(condition, 'integer'), INTEGER, true);
    if (isNamed(node, 'connect_by_isleaf')) return flag(make.not(this.hasChild(false)));
    if (isNamed(node, 'connect_by_iscycle')) return flag(this.key() ? this.hasChild(true) : make.FALSE);
    const known = this.carried.find((each) => sameTree(each.node, node));
    if (known) return known.value;
    if (node.kind === 'hierarchyOperator') {
      const value = convertExpression(node.operand, this.root);
      if (node.operator === 'connect_by_root') return this.carry(node, value, (own) => own);
      // A CASE gives both parts of the recursive query the same type, without its length.
      const parents = make.choose(make.TRUE, convertExpression(node, this.child).expression);
      return this.carry(node, typed(make.choose(make.FALSE, value.expression), value.type), () => parents);
    }
    if (node.kind !== 'call' || node.name[0]?.name !== 'sys_connect_by_path') return undefined;
    const step = (context: Context): pg.Expression[] =>
      node.arguments.map(({ value }) => toText(convertExpression(value, context))).reverse();
    return this.carry(node, typed(make.call('concat', ...step(this.root)), TEXT), (own) =>
      make.call('concat', own, ...step(this.child)),
    );
  }

  /** To be asked for last, when all that is carried is known. Only an ordered tree needs its rows' places. */
  commonTables(
    joins: pg.Expression | undefined,
    siblings: pg.OrderItem[],
    isOrdered: boolean,
  ): pg.CommonTable[] {
    const { startWith, noCycle } = this.hierarchy;
    const [key, place] = [this.key(), make.column(PLACE, NODE)];
    const whole: pg.Expression = { kind: 'star', table: NODE };
    const roots = splitLimit(startWith, this.root);
    const anchor: pg.Select = {
      kind: 'select',
      items: [
        { value: whole },
        { value: ONE, alias: LEVEL },
        ...(isOrdered ? [{ value: { kind: 'array' as const, items: [place] }, alias: PATH }] : []),
        ...(key ? [{ value: { kind: 'array' as const, items: [key] }, alias: KEYS }] : []),
        ...this.carried.map(({ first }) => first),
      ],
      from: [make.table(this.nodes, NODE)],
      where: roots.rest && convertCondition(roots.rest, this.root),
    };
    const ancestors = make.column(KEYS, PARENT);
    const next = [
      whole,
      make.binary(make.column(LEVEL, PARENT), '+', ONE),
      ...(isOrdered ? [make.binary(make.column(PATH, PARENT), '||', place)] : []),
      ...(key
        ? [noCycle ? make.binary(ancestors, '||', key) : make.helper('without_loop', ancestors, key)]
        : []),
      ...this.carried.map((each) => each.next),
    ];
    const on = this.links(PARENT, false);
    const step = make.select(next, {
      from: [
        {
          kind: 'join',
          type: 'inner',
          left: make.table(this.name, PARENT),
          right: make.table(this.nodes, NODE),
          on,
        },
      ],
    }).body;
    // Numbering the rows reads them all, where a lone table's indexes could lead down one branch.
    const isDirect = this.isOfPlainTable() && (!isOrdered || siblings.length === 0);
    const numbering = isDirect ? make.column('ctid') : rowNumber(siblings).expression;
    const items = [...this.rows.items(), ...(isOrdered ? [{ value: numbering, alias: PLACE }] : [])];
    return [
      {
        name: this.nodes,
        materialized: isDirect ? false : undefined,
        query: make.query({ kind: 'select', items, from: this.rows.bound.from, where: joins }),
      },
      {
        name: this.name,
        recursive: true,
        query: make.query({
          kind: 'setOperation',
          operator: 'union',
          all: true,
          left: roots.limit ? { kind: 'query', body: anchor, limit: roots.limit } : anchor,
          right: step,
        }),
      },
    ];
  }

  private isOfPlainTable(): boolean {
    const [table, other] = this.rows.tables;
    return !other && table?.relation?.kind === 'table' && addressColumns(table).length === 1;
  }

  private atLevel(alias: string, level: pg.Expression, prior?: Context): Context {
    const context: Context = this.rows.readFrom(alias, (node, inner) => {
      if (isNamed(node, 'level') || (isNamed(node, 'rownum') && inner.scope === context.scope))
        return typed(level, INTEGER, true);
      return prior && node.kind === 'hierarchyOperator' && node.operator === 'prior'
        ? convertExpression(node.operand, prior)
        : undefined;
    });
    return context;
  }

  private below(parent: string): Context {
    const level = make.column(LEVEL, parent);
    return this.atLevel(NODE, make.binary(level, '+', ONE), this.atLevel(parent, level));
  }

  /** To Oracle, a row is its own ancestor when all that stands after `PRIOR` repeats. A random value never does. */
  private key(): pg.Expression | undefined {
    const operands: source.Expression[] = [];
    walk<source.Expression>(this.hierarchy.connectBy, (node) => {
      if (node.kind === 'hierarchyOperator') operands.push(node.operand);
    });
    const values = operands.map((operand) => convertExpression(operand, this.root));
    const [first, second] = values;
    if (first?.notNull && !second && first.type.kind === 'integer') return first.expression;
    const items = values.map(({ expression }) => expression);
    const isRandom = contains<pg.Expression>(
      items,
      (each) => each.kind === 'call' && each.name.name.includes('random'),
    );
    return items.length === 0 || isRandom
      ? undefined
      : make.cast({ kind: 'row', explicit: true, items }, 'text');
  }

  /** That the node is a child of `parent`: one that closes a loop, or one that does not. */
  private links(parent: string, looping: boolean): pg.Expression {
    const { connectBy, noCycle } = this.hierarchy;
    const [linked, key] = [convertCondition(connectBy, this.below(parent)), this.key()];
    if (!key || !(noCycle || looping)) return linked;
    const [operator, quantifier] = looping ? (['=', 'any'] as const) : (['<>', 'all'] as const);
    return make.and(linked, {
      kind: 'quantified',
      operator,
      quantifier,
      left: key,
      right: make.column(KEYS, parent),
    });
  }

  private hasChild(looping: boolean): pg.Expression {
    const from = [make.table(this.nodes, NODE)];
    return { kind: 'exists', query: make.select([ONE], { from, where: this.links(this.alias, looping) }) };
  }

  private carry(node: source.Expression, atRoot: Value, below: (own: pg.Expression) => pg.Expression): Value {
    const alias = `tree_value_${this.carried.length + 1}`;
    const value = typed(make.column(alias, this.alias), atRoot.type);
    this.carried.push({
      node,
      value,
      first: { value: atRoot.expression, alias },
      next: below(make.column(alias, PARENT)),
    });
    return value;
  }
}

/** The tests of `WHERE` that join tables hold before the tree is built, and the others after. */
function isJoin(test: source.Expression, { tables, bound }: JoinedRows): boolean {
  const named = new Set<unknown>();
  walk<source.Expression | source.Query>(test, (node) => {
    if (node.kind === 'name') named.add(tableOfColumn(node.parts, bound.context.scope));
    return node.kind !== 'query' && node.kind !== 'hierarchyOperator';
  });
  return tables.filter((table) => named.has(table)).length > 1;
}

/** The order of siblings is applied before the select list, so its aliases and positions are replaced. */
function siblingOrder(node: source.Query, items: source.SelectItem[]): source.OrderItem[] {
  return (node.orderSiblings ? node.orderBy : []).map((item) => {
    const { value } = item;
    const meant =
      value.kind === 'literal'
        ? items[Number(value.value) - 1]
        : items.find(({ alias }) => alias && isNamed(value, alias.name));
    return { ...item, value: meant?.value ?? value };
  });
}

export function convertHierarchy(
  node: source.Query,
  select: source.Select,
  hierarchy: Hierarchy,
  outer: Context,
): QueryResult {
  const rows = new JoinedRows(convertFrom(select.from, outer), outer);
  const alias = unusedName(rows.alias, (name) => name === NODE);
  if (mentions(hierarchy.connectBy, 'rownum') && !select.from.every(isDual))
    report(
      outer,
      resultDiffers,
      hierarchy.connectBy,
      'ROWNUM in CONNECT BY',
      'it is read as LEVEL, which is the same only for a single chain of rows',
    );
  const tree = new Tree(rows, hierarchy, alias, select);
  const inTreeOrder = [{ value: make.column(PATH, alias) }];
  const context: Context = rows.readFrom(alias, (each, inner) =>
    isNamed(each, 'rownum') && inner.scope === context.scope ? rowNumber(inTreeOrder) : tree.valueOf(each),
  );
  const tests = conjuncts(select.where);
  const joins = conjunction(tests.filter((test) => isJoin(test, rows)));
  const { limit, rest } = splitLimit(conjunction(tests.filter((test) => !isJoin(test, rows))), context);
  const whole = make.table(tree.name, alias);
  const counted = limit && {
    ...make.select([make.STAR], { from: [whole], where: rest && convertCondition(rest, context) }),
    orderBy: inTreeOrder,
    limit,
  };
  const items = rows.spelledOut(select.items);
  const result = convertSelect(
    { ...select, items, where: counted ? undefined : rest },
    node.orderSiblings ? [] : node.orderBy,
    {
      from: [counted ? make.derivedTable(counted, alias) : whole],
      context,
    },
  );
  const own = rows.bound.context;
  const isSorted = Boolean(result.query.orderBy?.length) || select.distinct || isGrouped(select, outer);
  const query = {
    ...result.query,
    with: tree.commonTables(
      joins && convertCondition(joins, own),
      convertOrder(siblingOrder(node, items), own),
      !isSorted ||
        contains<pg.Expression>(result.query, (each) => each.kind === 'column' && each.name === PATH),
    ),
    orderBy: isSorted ? result.query.orderBy : inTreeOrder,
  };
  return applyLimit({ ...result, query }, node.fetch, node.offset, outer);
}
