/** `CONNECT BY` as a recursive query, whose rows carry the places of their ancestors. */
import { contains } from '../../../syntax/walk.js';
import { unusedName, type BoundTable } from '../../../analyze/scope.js';
import { INTEGER, TEXT } from '../../../analyze/types.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { fail, type Context } from '../../shared/context.js';
import type { QueryResult, Value } from '../../shared/dialect.js';
import { hasAggregate } from '../../shared/expressions/calls.js';
import { convertCondition, convertExpression } from '../../shared/expressions/expression.js';
import { typed } from '../../shared/expressions/values.js';
import { convertFrom, withTables } from '../../shared/queries/from.js';
import { applyLimit } from '../../shared/queries/limit.js';
import { convertOrder } from '../../shared/queries/order.js';
import { convertSelect } from '../../shared/queries/select.js';
import { toText } from '../values/coerce.js';
import { isNamed } from './index.js';

const [LEVEL, PLACE, PATH] = ['tree_level', 'tree_place', 'tree_path'];

export function convertHierarchy(
  node: source.Query,
  select: source.Select,
  { startWith, connectBy, noCycle }: NonNullable<source.Select['hierarchy']>,
  outer: Context,
): QueryResult {
  const bound = convertFrom(select.from, outer);
  const [table, second] = bound.context.scope?.tables ?? [];
  if (!table || second) return fail(unsupportedConstruct, select, 'CONNECT BY over a join');
  const [tree, numbered] = ['tree', 'nodes'].map((wanted) =>
    unusedName(wanted, (name) =>
      contains<source.TableSource>(select, (each) => each.kind === 'table' && each.name.name.name === name),
    ),
  ) as [string, string];
  const as = (alias: string): BoundTable[] => [{ ...table, alias }];
  const levelled = (alias: string, level: pg.Expression, parent?: string): Context => ({
    ...withTables(outer, as(alias), true),
    override: (each) => {
      if (isNamed(each, 'level') || (parent && isNamed(each, 'rownum'))) return typed(level, INTEGER, true);
      return each.kind === 'hierarchyOperator' && each.operator === 'prior' && parent
        ? convertExpression(each.operand, withTables(outer, as(parent), true))
        : undefined;
    },
  });
  const [root, child] = [
    levelled('node', make.number(1)),
    levelled('node', make.binary(make.column(LEVEL, 'parent'), '+', make.number(1)), 'parent'),
  ];
  const place = make.column(PLACE, 'node');
  const first: pg.SelectItem[] = [
    { value: { kind: 'star', table: 'node' } },
    { value: make.number(1), alias: LEVEL },
    { value: { kind: 'array', items: [place] }, alias: PATH },
  ];
  const next: pg.Expression[] = [
    { kind: 'star', table: 'node' },
    make.binary(make.column(LEVEL, 'parent'), '+', make.number(1)),
    make.binary(make.column(PATH, 'parent'), '||', place),
  ];
  const carried = (atRoot: Value, below: (own: pg.Expression) => pg.Expression): Value => {
    const alias = `tree_value_${first.length - 2}`;
    first.push({ value: atRoot.expression, alias });
    next.push(below(make.column(alias, 'parent')));
    return typed(make.column(alias, table.alias), atRoot.type);
  };
  const linked = convertCondition(connectBy, child);
  const override: Context['override'] = (each) => {
    if (isNamed(each, 'level')) return typed(make.column(LEVEL, table.alias), INTEGER, true);
    if (isNamed(each, 'connect_by_iscycle')) fail(unsupportedConstruct, each, 'CONNECT_BY_ISCYCLE');
    if (isNamed(each, 'connect_by_isleaf')) {
      const under = make.binary(
        {
          kind: 'slice',
          array: make.column(PATH, 'below'),
          high: make.binary(make.column(LEVEL, 'below'), '-', make.number(1)),
        },
        '=',
        make.column(PATH, table.alias),
      );
      return typed(
        make.choose(
          {
            kind: 'exists',
            query: make.select([make.number(1)], { from: [make.table(tree, 'below')], where: under }),
          },
          make.number(0),
          make.number(1),
        ),
        INTEGER,
        true,
      );
    }
    if (each.kind === 'hierarchyOperator') {
      const value = convertExpression(each.operand, root);
      if (each.operator === 'connect_by_root') return carried(value, (own) => own);
      return carried(typed(make.choose(make.FALSE, value.expression), value.type), () =>
        make.choose(make.TRUE, convertExpression(each, child).expression),
      );
    }
    if (each.kind !== 'call' || each.name[0]?.name !== 'sys_connect_by_path')
      return outer.override?.(each, outer);
    const step = (context: Context): pg.Expression[] =>
      each.arguments.map(({ value }) => toText(convertExpression(value, context))).reverse();
    return carried(typed(make.call('concat', ...step(root)), TEXT), (own) =>
      make.call('concat', own, ...step(child)),
    );
  };
  const context = { ...withTables(outer, [table], true), override };
  const result = convertSelect(select, node.orderSiblings ? [] : node.orderBy, {
    from: [make.table(tree, table.alias)],
    context,
  });
  const siblings = node.orderSiblings ? convertOrder(node.orderBy, bound.context) : [];
  const nodes = make.query({
    kind: 'select',
    items: [
      { value: make.STAR },
      { value: { ...make.call('row_number'), over: { partitionBy: [], orderBy: siblings } }, alias: PLACE },
    ],
    from: bound.from,
  });
  const isNew = noCycle
    ? {
        kind: 'quantified' as const,
        operator: '<>',
        quantifier: 'all' as const,
        left: place,
        right: make.column(PATH, 'parent'),
      }
    : undefined;
  const anchor: pg.Select = {
    kind: 'select',
    items: first,
    from: [make.table(numbered, 'node')],
    where: startWith && convertCondition(startWith, root),
  };
  const step = make.select(next, {
    from: [
      {
        kind: 'join',
        type: 'inner',
        left: make.table(tree, 'parent'),
        right: make.table(numbered, 'node'),
        on: make.allOf([linked, isNew]),
      },
    ],
  }).body;
  const tables: pg.CommonTable[] = [
    { name: numbered, query: nodes },
    {
      name: tree,
      recursive: true,
      query: make.query({ kind: 'setOperation', operator: 'union', all: true, left: anchor, right: step }),
    },
  ];
  const inTreeOrder =
    !result.query.orderBy?.length &&
    !select.distinct &&
    select.groupBy.length === 0 &&
    !hasAggregate(select.items, outer);
  const query = {
    ...result.query,
    with: tables,
    orderBy: inTreeOrder ? [{ value: make.column(PATH, table.alias) }] : result.query.orderBy,
  };
  return applyLimit({ ...result, query }, node.fetch, node.offset, outer);
}
