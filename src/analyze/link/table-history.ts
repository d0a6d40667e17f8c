import type { Span } from '../../diagnostics/span.js';
import type * as source from '../../syntax/index.js';
import { bareName, encloses } from '../../syntax/parts.js';
import type { Catalog, Relation, Viewpoint } from './catalog.js';

/** The constraints of a table's definition, whether written on a column or on the table. */
export function constraintsOf(table: source.TableElements): source.Constraint[] {
  return [...table.columns.flatMap((column) => column.constraints), ...table.constraints];
}

export function declaredTable(node: source.CreateTable): Omit<Relation, 'name'> {
  return {
    kind: 'table',
    node,
    columns: node.query ? [] : node.columns,
    query: node.query,
    queryColumns:
      node.query && node.columns.length > 0 ? node.columns.map((column) => column.name) : undefined,
    temporary: node.temporary !== undefined || node.name.name.name.startsWith('#'),
    keys: { constraints: constraintsOf(node), indexes: [...node.indexes] },
  };
}

/** The table after an `ALTER TABLE`; the same object when neither its columns nor its name change. */
export function alteredTable(table: Relation, node: source.AlterTable): Relation {
  return node.actions.reduce(applyAction, table);
}

function applyAction(table: Relation, action: source.TableAction): Relation {
  const changeColumn = (
    name: source.Identifier,
    change: (column: source.ColumnDefinition) => source.ColumnDefinition[],
  ): Relation => ({
    ...table,
    columns: table.columns.flatMap((column) => (column.name.name === name.name ? change(column) : [column])),
  });
  switch (action.kind) {
    case 'addColumn': {
      addConstraints(table.keys, action.column.constraints);
      // Upgrade scripts add a column under a guard that the current table may already have.
      const known = table.columns.some((column) => column.name.name === action.column.name.name);
      return known ? table : { ...table, columns: [...table.columns, action.column] };
    }
    case 'alterColumn': {
      const { name, type, nullable, constraints } = action.column;
      addConstraints(table.keys, constraints);
      return changeColumn(name, (column) => [
        { ...column, type: type ?? column.type, nullable, default: action.column.default ?? column.default },
      ]);
    }
    case 'dropColumn':
      return {
        ...changeColumn(action.name, () => []),
        droppedColumns: table.query && [...(table.droppedColumns ?? []), action.name.name],
      };
    case 'renameColumn':
      return changeColumn(action.name, (column) => [{ ...column, name: action.to }]);
    case 'addConstraint':
      addConstraints(table.keys, [action.constraint]);
      return table;
    case 'renameTable':
      return { ...table, name: action.to.name };
    case 'dropConstraint':
      dropConstraints(table.keys, action, (each) => isNamed(each, action.name));
      return table;
    case 'dropPrimaryKey':
      dropConstraints(table.keys, action, isPrimaryKey);
      return table;
    case 'renameConstraint':
    case 'switchConstraints':
    case 'switchTriggers':
    case 'addPartition':
    case 'dropPartition':
    case 'truncatePartition':
    case 'otherAction':
      return table;
  }
}

function isPrimaryKey({ rule }: source.Constraint): boolean {
  return rule.kind === 'primaryKey';
}

/** SQL Server calls a primary key that has no name `PK__table__digits`. */
function isNamed(constraint: source.Constraint, { name }: source.Identifier): boolean {
  return constraint.name
    ? constraint.name.name === name
    : isPrimaryKey(constraint) && name.startsWith('pk__');
}

function dropConstraints(
  keys: Relation['keys'],
  { span }: source.Node,
  picks: (constraint: source.Constraint) => boolean,
): void {
  for (const each of keys.constraints.filter(picks))
    if (!keys.dropped?.has(each)) (keys.dropped ??= new Map()).set(each, span);
}

function addConstraints(keys: Relation['keys'], added: source.Constraint[]): void {
  // A table has one primary key, so an earlier one has gone, perhaps by dynamic SQL.
  for (const key of added.filter(isPrimaryKey)) dropConstraints(keys, key, isPrimaryKey);
  keys.constraints.push(...added);
}

/** The constraints that hold when a statement runs. A routine runs after every change but its own. */
export function constraintsInForce(
  { keys, node }: Relation,
  from: Viewpoint,
  catalog: Catalog,
): source.Constraint[] {
  const isPast = (span: Span | undefined): boolean =>
    span !== undefined &&
    (encloses(node.span, span) ||
      (from.routine !== undefined && !encloses(from.routine, span)) ||
      catalog.position(span) < catalog.position(from.span));
  return keys.constraints.filter((each) => isPast(each.span) && !isPast(keys.dropped?.get(each)));
}

export function primaryKeyOf({ constraints }: Pick<Relation['keys'], 'constraints'>): string[] | undefined {
  for (const { rule } of constraints) {
    if (rule.kind === 'primaryKey') return rule.columns.map((column) => column.name);
  }
  return undefined;
}

export function indexedColumns(keys: Relation['keys']): Set<string> {
  const names = new Set<string>();
  for (const { rule } of keys.constraints) {
    if (rule.kind === 'primaryKey' || rule.kind === 'unique')
      rule.columns.forEach(({ name }) => names.add(name));
  }
  for (const { value } of keys.indexes.flatMap((index) => index.keys)) {
    if (value.kind === 'name') value.parts.forEach(({ name }) => names.add(name));
  }
  return names;
}

export function optionOn(wanted: string, options: source.Option[]): source.Option | undefined {
  return options.find(({ name, value }) => name === wanted && value?.toLowerCase() !== 'off');
}

/** The columns of each key that says `IGNORE_DUP_KEY`. */
export function keysIgnoringRepeats({ constraints, indexes }: Relation['keys']): string[][] {
  return [
    ...constraints.flatMap(({ rule, options }) =>
      'columns' in rule && optionOn('ignore_dup_key', options) ? [rule.columns.map(({ name }) => name)] : [],
    ),
    ...indexes.flatMap(({ keys, options }) =>
      optionOn('ignore_dup_key', options) ? [keys.flatMap(({ value }) => bareName(value) ?? [])] : [],
    ),
  ];
}
