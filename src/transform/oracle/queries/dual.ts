/** `DUAL`, and the series of numbers that `CONNECT BY LEVEL <= n` makes of it. */
import { freshAlias } from '../../../analyze/scope.js';
import { INTEGER, TEXT } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as source from '../../../syntax/index.js';
import { contains } from '../../../syntax/walk.js';
import { withTables, type Context } from '../../shared/context.js';
import type { BoundSource, QueryResult } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import { typed } from '../../shared/expressions/values.js';
import { applyLimit } from '../../shared/queries/limit.js';
import { convertSelect } from '../../shared/queries/select.js';
import { atOwnLevel, isNamed, mentions } from './conditions.js';
import { comparedCounter, countBy } from './rownum.js';

export function isDual(node: source.TableSource): boolean {
  return node.kind === 'table' && node.name.name.name === 'dual' && !node.name.server;
}

export function dualSource(node: source.TableReference): BoundSource {
  const alias = node.alias?.name ?? 'dual';
  return {
    source: make.derivedTable(make.select([make.string('X')]), alias, ['dummy']),
    tables: [{ name: alias, alias, columns: [{ name: 'dummy', written: 'DUMMY', type: TEXT }] }],
  };
}

/** Whether it reads `DUAL` only because Oracle demands a `FROM`. */
export function isOfNothing({ from, items, where, groupBy, hierarchy }: source.Select): boolean {
  const readsColumn = contains<source.Expression>(
    [items, where, groupBy, hierarchy],
    (each) => each.kind === 'name' && each.parts.at(-1)?.name === 'dummy',
  );
  return (
    from.length === 1 &&
    from.every(isDual) &&
    !readsColumn &&
    items.every(({ value }) => value.kind !== 'star')
  );
}

export function convertSeries(
  node: source.Query,
  select: source.Select,
  outer: Context,
): QueryResult | undefined {
  const { hierarchy } = select;
  if (!hierarchy || hierarchy.startWith || !isOfNothing(select) || mentions(select.where, 'rownum'))
    return undefined;
  const test =
    comparedCounter(hierarchy.connectBy, 'level') ?? comparedCounter(hierarchy.connectBy, 'rownum');
  const needsTree = atOwnLevel([select, node.orderBy], (each) => {
    const name = each.kind === 'call' ? each.name[0] : each.kind === 'name' ? each.parts[0] : undefined;
    return each.kind === 'hierarchyOperator' || name?.name.includes('connect_by_') === true;
  });
  if (!test || needsTree || (test.operator !== '<' && test.operator !== '<=')) return undefined;
  const count = countBy(test.operator, convertExpression(test.right, outer));
  // The root is there whatever the condition says.
  const [bound = count] = count.kind === 'call' ? count.arguments.map(({ value }) => value) : [];
  const last =
    count.kind === 'number'
      ? make.number(Math.max(1, Number(count.value)))
      : make.cast(make.call('greatest', bound, make.number(1)), 'integer');
  const alias = freshAlias(outer.scope, 'level');
  const scoped = withTables(outer, [{ name: alias, alias, columns: [] }]);
  const override: Context['override'] = (each, inner) =>
    isNamed(each, 'level') || (!select.where && isNamed(each, 'rownum') && inner.scope === scoped.scope)
      ? typed(make.column(alias), INTEGER, true)
      : outer.override?.(each, inner);
  const result = convertSelect(select, node.orderBy, {
    from: [{ kind: 'tableFunction', call: make.call('generate_series', make.number(1), last), alias }],
    context: { ...scoped, override },
  });
  return applyLimit(result, node.fetch, node.offset, outer);
}
