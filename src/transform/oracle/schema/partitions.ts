/** Partitions by range and by list. The partition `p` of the table `t` is the table `t_p`. */
import type { Relation } from '../../../analyze/link/catalog.js';
import { UNKNOWN } from '../../../analyze/types.js';
import { notPartitioned } from '../../../diagnostics/catalogue/oracle-sql.js';
import { noCounterpart } from '../../../diagnostics/catalogue/schema.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { nameAt } from '../../../syntax/names.js';
import { asQuery } from '../../../syntax/parts.js';
import { attempt, fail, report, type Context } from '../../shared/context.js';
import { convertExpression } from '../../shared/dispatch.js';
import { columnName, relationName } from '../../shared/names.js';
import { findRelation, shapeOf } from '../../shared/relations.js';
import { coerce } from '../../shared/types.js';
import { conjunction, isNamed } from '../queries/conditions.js';
import { uniqueKeys } from './keys.js';

type PartitionAction = Extract<source.TableAction, { kind: `${string}Partition` }>;

interface Partitioned extends source.Partitioning {
  table: Relation;
}

/** Why PostgreSQL cannot partition the table as Oracle does. */
function obstacle({ table, columns, method }: Partitioned): string | undefined {
  const { node, keys, columns: defined } = table;
  if (node.kind === 'createTable' && (node.query ?? node.ofType))
    return 'PostgreSQL partitions only a table whose columns are listed';
  if (method === 'list' && columns.length > 1) return 'PostgreSQL lists the values of one column only';
  const holdsKey = (listed: source.Identifier[]): boolean =>
    columns.every(({ name }) => listed.some((each) => each.name === name));
  if (!uniqueKeys(table).every(holdsKey)) return 'in PostgreSQL, each unique key must hold the partition key';
  if (defined.some(({ computed, name }) => computed && columns.some((each) => each.name === name.name)))
    return 'PostgreSQL does not partition by a generated column';
  return keys.constraints.some(({ options }) => options.some(({ name }) => name === 'novalidate'))
    ? 'PostgreSQL validates every foreign key of a partitioned table'
    : undefined;
}

function declared(table: Relation | undefined): Partitioned | undefined {
  const partitioning = table?.node.kind === 'createTable' ? table.node.partitioning : undefined;
  return table && partitioning && { ...partitioning, table };
}

export function hasPartitions(table: Relation | undefined): boolean {
  const found = declared(table);
  return found !== undefined && !obstacle(found);
}

function partitioned(name: source.ObjectName, at: source.Node, context: Context): Partitioned {
  const found = declared(findRelation(name, context));
  if (found && !obstacle(found)) return found;
  const advice =
    'The table has no partitions in PostgreSQL. Pick the rows by a condition on the partition key.';
  return fail(noCounterpart, at, `a partition of ${name.name.written}`, advice);
}

function partitionName({ schema, name }: Relation, partition: string): pg.ObjectName {
  return relationName({ schema, name: `${name}_${partition}` });
}

/** The table that `PARTITION (name)` picks. */
export function partitionTable(
  node: source.TableReference,
  hint: source.Option,
  context: Context,
): pg.ObjectName {
  const name =
    hint.value ??
    fail(noCounterpart, hint, 'PARTITION FOR', 'Name the partition, or use a condition on its key.');
  return partitionName(partitioned(node.name, hint, context).table, name);
}

function boundsOf(
  { values }: source.Partition,
  { table, columns, method }: Partitioned,
  context: Context,
): pg.Expression[] {
  return values.map((value, index) => {
    if (isNamed(value, 'maxvalue')) return make.keyword('maxvalue');
    const key = columns[method === 'list' ? 0 : index];
    const type = shapeOf(table, context).columns.find(({ name }) => name === key?.name)?.type;
    return coerce(convertExpression(value, context), type ?? UNKNOWN, 'store', context);
  });
}

/** The table's partitions before a later statement. */
function partitionsBefore({ span }: source.Node, of: Partitioned, { project }: Context): source.Partition[] {
  return project.history
    .partitionChanges(of.table, span)
    .reduce(
      (present, change) =>
        change.kind === 'addPartition'
          ? [...present, change.partition]
          : isKept(change.name, present, of)
            ? present
            : present.filter(({ name }) => name?.name !== change.name.name),
      firstPartitions(of),
    );
}

function firstPartitions({ partitions, grows, table }: Partitioned): source.Partition[] {
  return grows ? [...partitions, { span: table.node.span, values: [] }] : partitions;
}

/** In Oracle the next range takes over a dropped one's values, so an empty table stays to take them. */
function isKept(dropped: source.Identifier, present: source.Partition[], { method }: Partitioned): boolean {
  return method === 'range' && present.at(-1)?.name?.name !== dropped.name;
}

function createPartition(
  partition: source.Partition,
  earlier: source.Partition[],
  of: Partitioned,
  context: Context,
): pg.CreateTable {
  const previous = earlier.at(-1);
  const lowest = previous ? boundsOf(previous, of, context) : of.columns.map(() => make.keyword('minvalue'));
  const [first] = partition.values;
  // Oracle sorts NULL into the MAXVALUE partition; in PostgreSQL, only the default partition takes it.
  const takesRest = !first || first.kind === 'default' || isNamed(first, 'maxvalue');
  return {
    kind: 'createTable',
    name: partitionName(of.table, partition.name?.name ?? `part_${earlier.length + 1}`),
    columns: [],
    constraints: [],
    partitionOf: {
      table: relationName(of.table),
      from: of.method === 'range' ? lowest : undefined,
      values: takesRest ? undefined : boundsOf(partition, of, context),
    },
  };
}

export function withPartitions(
  node: source.CreateTable,
  table: pg.CreateTable,
  context: Context,
): pg.CreateTable[] {
  const of = declared(findRelation(node.name, context));
  if (!of) return [table];
  const reason = obstacle(of);

  const partitions = reason
    ? undefined
    : attempt(
        () =>
          firstPartitions(of).map((each, index, all) =>
            createPartition(each, all.slice(0, index), of, context),
          ),
        context,
      );
  if (reason) report(context, notPartitioned, node, node.name.name.written, reason);
  if (!partitions) return [table];
  const partitionBy = { method: of.method, columns: of.columns.map(({ name }) => columnName(name)) };
  return [{ ...table, partitionBy }, ...partitions];
}

export function changePartition(
  name: source.ObjectName,
  action: PartitionAction,
  context: Context,
): pg.PlStatement[] {
  const known = declared(findRelation(name, context));
  const reason = known && obstacle(known);
  if (action.kind === 'addPartition' && reason) {
    report(context, notPartitioned, action, name.name.written, reason);
    return [];
  }
  const of = partitioned(name, action, context);
  const earlier = partitionsBefore(action, of, context);
  if (action.kind === 'addPartition') return [createPartition(action.partition, earlier, of, context)];
  const table = partitionName(of.table, action.name.name);
  if (action.kind === 'truncatePartition' || isKept(action.name, earlier, of))
    return [{ kind: 'truncate', table }];
  return [{ kind: 'drop', object: 'table', targets: [{ name: table }] }];
}

/** For a table that has no partitions in PostgreSQL: the rows that one would hold. */
export function rowsOfPartition(
  node: source.TableReference,
  { span, value }: source.Option,
  context: Context,
): source.DerivedTable | undefined {
  const of = declared(findRelation(node.name, context));
  const [column, second] = of?.columns ?? [];
  if (!of || !obstacle(of) || !column || second) return undefined;
  const all = partitionsBefore(node, of, context);
  const index = all.findIndex(({ name }) => name?.name === value);
  const [own, earlier] = [all[index]?.values, all.slice(0, index)];
  if (!own?.[0]) return undefined;
  const key = nameAt(node, column);
  const bound = (operator: '<' | '>=', right: source.Expression | undefined): source.Expression[] =>
    right && !isNamed(right, 'maxvalue') ? [{ kind: 'comparison', span, operator, left: key, right }] : [];
  const takesRest = own[0].kind === 'default' || isNamed(own[0], 'maxvalue');
  const items = takesRest ? earlier.flatMap(({ values }) => values) : own;
  const tests: source.Expression[] =
    of.method === 'range'
      ? [...bound('>=', earlier.at(-1)?.values[0]), ...bound('<', own[0])]
      : items.length > 0
        ? [{ kind: 'inList', span, operand: key, items, negated: takesRest }]
        : [];
  const test = conjunction(tests);
  const isNull: source.Expression = { kind: 'isNull', span, operand: key, negated: false };
  const query = asQuery({
    kind: 'select',
    span,
    distinct: false,
    items: [{ kind: 'selectItem', span, value: { kind: 'star', span, qualifier: [] } }],
    from: [{ ...node, alias: undefined, hints: node.hints.slice(1) }],
    where: test && takesRest ? { kind: 'logical', span, operator: 'or', operands: [test, isNull] } : test,
    groupBy: [],
  });
  return { kind: 'derivedTable', span, query, alias: node.alias ?? node.name.name };
}
