/** Adding, changing, renaming and dropping a column of a table that has rows. */
import type { Column } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { typed } from '../expressions/values.js';
import { columnName } from '../names.js';
import { coerce } from '../types.js';
import { convertColumn, fillFunction } from './columns.js';
import { tableSetting, type TableSetting } from './table-setting.js';

export function addColumn(node: source.ColumnDefinition, table: TableSetting): pg.AlterTable[] {
  const column = convertColumn(node, table);
  const { name, type, notNull } = column;
  const altering = (...actions: pg.TableAction[]): pg.AlterTable => ({
    kind: 'alterTable',
    name: table.name,
    actions,
  });
  const using = table.computed.get(name);
  // A change of type gives the rows that exist their values, and fires no trigger as an update would.
  if (using)
    return [
      altering({ kind: 'addColumn', column: { ...column, notNull: false } }),
      altering(
        { kind: 'setType', column: name, type, using },
        ...(notNull ? [{ kind: 'setNotNull', column: name, notNull } as const] : []),
      ),
    ];
  // SQL Server leaves a new column NULL in the rows that exist, unless it is NOT NULL or says WITH VALUES.
  const fills =
    table.context.project.dialect.traits.defaultFillsExistingRows || notNull || node.default?.withValues;
  if (!column.default || fills) return [altering({ kind: 'addColumn', column })];
  return [
    altering(
      { kind: 'addColumn', column: { ...column, default: undefined } },
      { kind: 'setDefault', column: name, value: column.default },
    ),
  ];
}

/** A trigger that fills a column in names it, so it goes with the column, and is made anew for a new name. */
export function refilled(
  old: source.ColumnDefinition,
  to: source.Identifier | undefined,
  table: TableSetting,
): pg.PlStatement[] {
  const name = to ?? old.name;
  const columns = table.columns.map((column) =>
    column.name === old.name.name ? { ...column, ...name } : column,
  );
  const trial = tableSetting(table.name, columns, { ...table.context, silent: true }, table.temporary);
  convertColumn({ ...old, name, constraints: [] }, trial);
  if (trial.after.length === 0) return [];
  const targets = [{ name: fillFunction(table, columnName(old.name.name)) }];
  return [
    { kind: 'drop', object: 'function', targets, ifExists: true, cascade: true },
    ...(to ? trial.after : []),
  ];
}

/** `old` is the column as it was, if that is known. */
export function alterColumn(
  node: source.ColumnDefinition,
  old: Column | undefined,
  table: TableSetting,
): pg.PlStatement[] {
  const { name: column, type, constraints = [], default: value } = convertColumn(node, table);
  const actions: pg.TableAction[] = constraints.map((constraint) => ({ kind: 'addConstraint', constraint }));
  if (node.type)
    actions.unshift({ kind: 'setType', column, type, using: convertedRows(node, old, column, type, table) });
  if (node.nullable !== undefined) actions.push({ kind: 'setNotNull', column, notNull: !node.nullable });
  if (value) actions.push({ kind: 'setDefault', column, value });
  if (actions.length === 0) return [];
  const altering: pg.AlterTable = { kind: 'alterTable', name: table.name, actions };
  const { context } = table;
  const hadCheck = old && context.project.dialect.values.columnCheck(old.type, make.column(column), context);
  // PostgreSQL named the check on the old size, after a table and a column that may have been renamed since.
  return node.type &&
    (hadCheck ??
      (type.kind === 'builtinType' && (type.name === 'citext' || (!old && /int|numeric/.test(type.name)))))
    ? [
        make.callHelper(
          'drop_size_check',
          { kind: 'relationLiteral', name: table.name },
          make.string(column),
        ),
        altering,
      ]
    : [altering];
}

/** The values that the rows hold go to the new type by the source's rules. A cast to text would cut them in silence. */
function convertedRows(
  node: source.ColumnDefinition,
  old: Column | undefined,
  column: string,
  target: pg.Type,
  { columns, context }: TableSetting,
): pg.Expression | undefined {
  const held = make.column(column);
  const type = columns.find(({ name }) => name === node.name.name)?.type;
  const value =
    old && type && old.type.kind !== type.kind ? coerce(typed(held, old.type), type, 'store', context) : held;
  const isText = target.kind === 'builtinType' && ['citext', 'varchar', 'text'].includes(target.name);
  return isText ? (value === held ? undefined : value) : make.cast(value, target);
}
