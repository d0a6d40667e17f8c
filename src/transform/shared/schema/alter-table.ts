import type { Relation } from '../../../analyze/link/catalog.js';
import { constraintsInForce } from '../../../analyze/link/table-history.js';
import { leftOut, notCarriedOver } from '../../../diagnostics/catalogue/schema.js';
import { excerptOf } from '../../../diagnostics/span.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { report, type Context } from '../context.js';
import { columnName, relationName, resolveName, targetName } from '../names.js';
import { columnsOf, findRelation, shapeOf } from '../relations.js';
import { addColumn, alterColumn, refilled } from './alter-column.js';
import { changingCheckTriggers } from './check-triggers.js';
import { convertDefault } from './columns.js';
import { convertConstraint } from './constraints.js';
import { indexName } from './indexes.js';
import { tableSetting, type TableSetting } from './table-setting.js';
import { switchTriggers } from './triggers.js';

const PHYSICAL_ACTIONS = new Set(
  'rebuild move shrink logging nologging parallel noparallel cache nocache compress nocompress lock_escalation enable disable'.split(
    ' ',
  ),
);

export function convertAlterTable(node: source.AlterTable, context: Context): pg.PlStatement[] {
  const relation = findRelation(node.name, context);
  const defined = node.actions.flatMap((action) =>
    'column' in action && (action.column.type ?? action.column.computed) ? [action.column] : [],
  );
  const known = relation ? shapeOf(relation, context).columns : [];
  const columns = columnsOf(
    { columns: defined, constraints: [], indexes: [] },
    context,
    known.filter(({ name }) => !defined.some((each) => each.name.name === name)),
  );
  const table = tableSetting(
    relationName(resolveName(node.name, ['table'], context)),
    columns,
    context,
    relation?.temporary && node.name.name.name.startsWith('#'),
    node.name.name,
  );
  const statements = node.actions.flatMap((action): pg.PlStatement[] => {
    if (action.kind === 'renameTable')
      return [
        {
          kind: 'rename',
          object: 'table',
          target: { name: table.name },
          to: targetName(action.to.name),
        },
      ];
    const checks =
      action.kind === 'switchConstraints' || action.kind === 'dropConstraint'
        ? changingCheckTriggers(action, droppable(relation, context), table)
        : undefined;
    if (checks && ('name' in action || ('names' in action && action.names.length === 1))) return checks;
    if (action.kind === 'switchConstraints')
      return [...switchConstraints(action, node.name, table), ...(checks ?? [])];
    if (action.kind === 'addColumn') return addColumn(action.column, table);
    if (action.kind === 'alterColumn')
      return alterColumn(
        action.column,
        known.find(({ name }) => name === action.column.name.name),
        table,
      );
    const actions = convertAction(action, node, relation, table);
    const altering: pg.PlStatement[] =
      actions.length > 0 ? [{ kind: 'alterTable', name: table.name, actions }] : [];
    if (action.kind !== 'dropColumn' && action.kind !== 'renameColumn') return altering;
    const old = relation?.columns.find(({ name }) => name.name === action.name.name);
    return [...altering, ...(old ? refilled(old, 'to' in action ? action.to : undefined, table) : [])];
  });
  return [...statements, ...table.after];
}

/** PostgreSQL cannot disable a constraint, so a helper drops it and later adds it again. */
function switchConstraints(
  { names, enable, span }: Extract<source.TableAction, { enable: boolean }>,
  written: source.ObjectName,
  { name: table, context }: TableSetting,
): pg.PlStatement[] {
  if (
    enable &&
    !context.routine &&
    !context.project.history.mayHaveDisabledConstraints(written.name.name, span)
  )
    return [];
  return [
    make.callHelper(
      enable ? 'enable_constraints' : 'disable_constraints',
      { kind: 'relationLiteral', name: table },
      ...names.map((each) => make.string(targetName(each.name))),
    ),
  ];
}

function convertAction(
  action: Exclude<source.TableAction, { kind: 'renameTable' }>,
  node: source.AlterTable,
  relation: Relation | undefined,
  table: TableSetting,
): pg.TableAction[] {
  const { context } = table;
  switch (action.kind) {
    case 'addConstraint': {
      const { rule, options } = action.constraint;
      if (rule.kind === 'defaultFor')
        return [
          {
            kind: 'setDefault',
            column: columnName(rule.column.name),
            value: convertDefault(rule.value, rule.column.name, table),
          },
        ];
      const notValid =
        (node.noCheck || options.some(({ name }) => name === 'novalidate')) &&
        (rule.kind === 'check' || rule.kind === 'foreignKey');
      return convertConstraint(action.constraint, table).map((constraint) => ({
        kind: 'addConstraint',
        constraint: { ...constraint, notValid },
      }));
    }
    case 'dropColumn':
      return [
        {
          kind: 'dropColumn',
          name: columnName(action.name.name),
          ifExists: action.ifExists,
          cascade: action.cascade,
        },
      ];
    case 'dropConstraint':
      return [dropConstraint(action.name, action, relation, table)];
    case 'dropPrimaryKey': {
      const name = droppable(relation, context).find(({ rule }) => rule.kind === 'primaryKey')?.name?.name;
      return [
        {
          kind: 'dropConstraint',
          name: name ? indexName(name, table.name, {}, context) : `${table.name.name}_pkey`,
          cascade: action.cascade,
        },
      ];
    }
    case 'renameColumn':
    case 'renameConstraint':
      return [{ kind: action.kind, name: columnName(action.name.name), to: columnName(action.to.name) }];
    case 'switchTriggers':
      return switchTriggers(
        action.names.map((name) => ({ schema: node.name.schema, name })),
        action.enable,
        context,
      );
    case 'addColumn':
    case 'alterColumn':
    case 'switchConstraints':
      return [];
    case 'addPartition':
    case 'dropPartition':
    case 'truncatePartition':
    case 'otherAction':
      if (action.kind === 'otherAction' && PHYSICAL_ACTIONS.has(action.option.name))
        report(context, leftOut, action, excerptOf(action.span));
      else
        report(
          context,
          notCarriedOver,
          action,
          excerptOf(action.span),
          "Make this change with PostgreSQL's ALTER TABLE, if it is still needed.",
        );
      return [];
  }
}

/** In T-SQL a default is a constraint with a name. */
function dropConstraint(
  { name }: source.Identifier,
  { ifExists, cascade }: { ifExists?: boolean; cascade?: boolean },
  relation: Relation | undefined,
  table: TableSetting,
): pg.TableAction {
  const rule = droppable(relation, table.context).find((each) => each.name?.name === name)?.rule;
  const column =
    rule?.kind === 'defaultFor'
      ? rule.column
      : relation?.columns.find((each) => each.default?.constraintName?.name === name)?.name;
  if (column) return { kind: 'setDefault', column: columnName(column.name) };
  const isKey = rule?.kind === 'primaryKey' || rule?.kind === 'unique';
  return {
    kind: 'dropConstraint',
    name: isKey ? indexName(name, table.name, {}, table.context) : targetName(name),
    ifExists,
    cascade,
  };
}

/** Those in force come first. A script may also drop one, if it is there, before it adds it. */
function droppable(relation: Relation | undefined, context: Context): source.Constraint[] {
  return relation
    ? [...constraintsInForce(relation, context, context.project.catalog), ...relation.keys.constraints]
    : [];
}
