/** `CREATE TABLE`. */
import { constraintsOf } from '../../../analyze/link/table-history.js';
import { leftOut, notCarriedOver } from '../../../diagnostics/catalogue/schema.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { contains } from '../../../syntax/walk.js';
import { fail, report, type Context } from '../context.js';
import { convertQuery } from '../dispatch.js';
import { columnName, relationName, resolveName, typeName } from '../names.js';
import { columnsOf, findRelation } from '../relations.js';
import { convertColumn } from './columns.js';
import { convertConstraint } from './constraints.js';
import { convertIndex } from './indexes.js';
import { tableSetting, type TableSetting } from './table-setting.js';

/** A foreign key to a table that the input lacks may fail. It then has a statement of its own, so that its table loads. */
function isAddedLater({ rule }: source.Constraint, { context, temporary }: TableSetting): boolean {
  return (
    rule.kind === 'foreignKey' && !temporary && !context.project.catalog.find(['table'], rule.table, context)
  );
}

/** So has a default that calls a function which the input lacks. */
function withoutDoubtfulDefault(column: pg.ColumnDefinition, table: TableSetting): pg.ColumnDefinition {
  const isUnknown = (node: pg.Expression): boolean =>
    node.kind === 'call' &&
    !node.builtin &&
    node.name.schema !== make.RUNTIME_SCHEMA &&
    table.context.project.catalog.named(['function', 'subprogram'], node.name.name).length === 0;
  if (table.temporary || !contains(column.default, isUnknown)) return column;
  const action: pg.TableAction = { kind: 'setDefault', column: column.name, value: column.default };
  table.after.push({ kind: 'alterTable', name: table.name, actions: [action] });
  return { ...column, default: undefined };
}

/** Quoted names may differ only in case, and all names are lower-cased. */
function refuseNamesakes(columns: source.ColumnDefinition[]): void {
  const spellings = new Map<string, string>();
  for (const column of columns) {
    const { name, written } = column.name;
    const other = spellings.get(name) ?? written;
    if (other !== written)
      fail(
        unsupportedConstruct,
        column,
        `the columns ${other} and ${written}, whose names differ only in case`,
      );
    spellings.set(name, written);
  }
}

export function convertTable(node: source.TableElements, table: TableSetting): pg.CreateTable {
  refuseNamesakes(node.columns);
  const keyed = (constraint: source.Constraint, column: source.ColumnDefinition): boolean =>
    'columns' in constraint.rule &&
    constraint.rule.columns.map(({ name }) => name).join() !== column.name.name;
  const misplaced = node.columns.flatMap((column) =>
    column.constraints.filter((each) => keyed(each, column) || isAddedLater(each, table)),
  );
  const constraints = [...misplaced, ...node.constraints].flatMap((each) => {
    const converted = convertConstraint(each, table);
    if (!isAddedLater(each, table)) return converted;
    for (const constraint of converted)
      table.after.push({
        kind: 'alterTable',
        name: table.name,
        actions: [{ kind: 'addConstraint', constraint }],
      });
    return [];
  });
  return {
    kind: 'createTable',
    name: table.name,
    persistence: table.temporary ? 'temporary' : undefined,
    columns: node.columns.map((column) => {
      const own = column.constraints.filter((each) => !misplaced.includes(each));
      return withoutDoubtfulDefault(convertColumn({ ...column, constraints: own }, table), table);
    }),
    constraints,
  };
}

const TABLE_OPTIONS: Record<string, string> = {
  system_versioning: 'No history is kept. Fill the history table with a trigger.',
  'organization external': 'The table is empty. Read the file with file_fdw or COPY.',
};

export function convertCreateTable(node: source.CreateTable, context: Context): pg.PlStatement[] {
  const name = relationName(context.project.catalog.spelled(node.name));
  for (const option of node.options) {
    const advice = TABLE_OPTIONS[option.name];
    if (advice && !option.value?.toLowerCase().startsWith('off'))
      report(context, notCarriedOver, option, option.name.toUpperCase(), advice);
    else report(context, leftOut, node, 'how the table is stored');
  }
  const persistence = node.name.name.name.startsWith('#') ? 'temporary' : undefined;
  const ofType = node.ofType && typeName(resolveName(node.ofType, ['type'], context));
  if (node.query) {
    const columns = node.columns.map((column) => ({
      name: columnName(column.name.name),
      type: make.type('text'),
    }));
    return [
      {
        kind: 'createTable',
        name,
        persistence,
        columns,
        constraints: [],
        query: convertQuery(node.query, context).query,
      },
    ];
  }
  const relation = findRelation(node.name, { ...context, routine: undefined });
  // The keys that later statements add count too.
  const keyed = relation?.node === node ? { ...node, constraints: relation.keys.constraints } : node;
  const table = tableSetting(
    name,
    columnsOf(keyed, context),
    context,
    persistence === 'temporary',
    node.name.name,
  );
  const created = convertTable(
    ofType ? { ...node, columns: [], constraints: constraintsOf(node) } : node,
    table,
  );
  return [
    { ...created, persistence, ofType, ifNotExists: node.ifNotExists },
    ...node.indexes.flatMap((index) => convertIndex(index, table)),
    ...table.after,
  ];
}
