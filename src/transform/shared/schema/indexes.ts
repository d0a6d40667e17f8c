import { optionOn } from '../../../analyze/link/table-history.js';
import { unusedName } from '../../../analyze/scope.js';
import { leftOut, notCarriedOver } from '../../../diagnostics/catalogue/schema.js';
import { keyShifted } from '../../../diagnostics/catalogue/shared-differences.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { identifier } from '../../../syntax/names.js';
import { bareName } from '../../../syntax/parts.js';
import { report, type Context, type Located } from '../context.js';
import { convertCondition, convertExpression } from '../dispatch.js';
import { columnName, noteRenaming, relationName, targetName } from '../names.js';
import { narrowed } from './index-width.js';
import type { TableSetting } from './table-setting.js';

function isRelation(name: string, { schema }: pg.ObjectName, context: Context): boolean {
  const wanted = { schema: schema === undefined ? undefined : identifier(schema), name: identifier(name) };
  return context.project.catalog.find(['table', 'view', 'sequence'], wanted, context) !== undefined;
}

/**
 * PostgreSQL names a key's index or an identity's sequence after its table, and avoids only the names that exist by
 * then. Where the input has a use for that name, this gives another.
 */
export function insteadOfImplied(
  suffix: string,
  { name: table, temporary, context }: TableSetting,
): string | undefined {
  const implied = `${table.name}_${suffix}`;
  const isTaken = (each: string): boolean =>
    context.project.mentioned('indexName').has(each) || isRelation(each, table, context);
  return !temporary && isTaken(implied) ? targetName(unusedName(implied, isTaken)) : undefined;
}

/** In PostgreSQL an index shares its names with every table and index of the schema. The first to be given a name keeps it. */
export function indexName(name: string, table: pg.ObjectName, at: Located, context: Context): string {
  const { history, catalog } = context.project;
  const ownerOf = (each: string): string | undefined =>
    history
      .tablesWithIndex(each)
      .map((owner) => catalog.find(['table', 'view'], owner, { span: owner.span }) ?? catalog.spelled(owner))
      // An index on a view is left out.
      .flatMap((owner) => ('kind' in owner && owner.kind === 'view' ? [] : relationName(owner)))
      .find(({ schema }) => schema === table.schema)?.name;
  const isTaken = (each: string): boolean =>
    (ownerOf(each) ?? table.name) !== table.name || isRelation(each, table, context);
  const free = isTaken(name) ? unusedName(`${table.name}_${name}`, isTaken) : name;

  noteRenaming(context, at, name, targetName(free));
  return targetName(free);
}

const SPECIAL_INDEXES: Record<string, string> = {
  xml: 'Index the xpath expressions that queries use.',
  spatial: 'Install PostGIS and create a GiST index.',
  indextype: 'Use a GIN or a GiST index.',
};

export function convertIndex(
  node: source.IndexDefinition,
  table: TableSetting,
): (pg.CreateIndex | pg.Drop)[] {
  const { context } = table;
  const special = node.options.map(({ name }) => SPECIAL_INDEXES[name]).find(Boolean);
  if (special) {
    report(context, notCarriedOver, node, `the index ${node.name.written}`, special);
    return [];
  }
  if (node.keys.length === 0 || node.options.some(({ name }) => name === 'columnstore')) {
    report(context, leftOut, node, 'a columnstore index');
    return [];
  }
  warnOfIgnoredDuplicates(node.options, context);
  const immutable = (key: pg.Expression): pg.Expression =>
    context.project.dialect.values.asImmutable?.(key) ?? key;
  const keys = node.keys.map(({ value, descending }) => ({
    value:
      value.kind === 'literal'
        ? make.cast(make.string(value.value), 'text')
        : immutable(convertExpression(value, context).expression),
    descending,
  }));
  const names = keys.flatMap(({ value }) => (value.kind === 'column' ? [value.name] : []));
  if (
    node.unique &&
    isShifted(
      node.keys.flatMap(({ value }) => bareName(value) ?? []),
      table,
    )
  )
    warnOfShiftedKey(node, context);
  const name = table.temporary ? undefined : indexName(node.name.name, table.name, node, context);
  const replaced: pg.Drop[] =
    name && optionOn('drop_existing', node.options)
      ? [{ kind: 'drop', object: 'index', targets: [{ name: { ...table.name, name } }] }]
      : [];
  const isPartial = node.unique && mayBePartlyNull(names, keys.length, table);
  const index: pg.CreateIndex = {
    kind: 'createIndex',
    name,
    table: table.name,
    unique: node.unique,
    keys,
    include: node.include.map(({ name }) => columnName(name)),
    nullsNotDistinct: node.unique && (allowsOneNull(names, table) || isPartial),
    where: isPartial
      ? make.or(...keys.map(({ value }) => make.isNull(value, true)))
      : node.where && convertCondition(node.where, context),
  };
  return [...replaced, narrowed(index, node, table)];
}

export function warnOfIgnoredDuplicates(options: source.Option[], context: Context): void {
  const option = optionOn('ignore_dup_key', options);
  if (option)
    report(
      context,
      notCarriedOver,
      option,
      'IGNORE_DUP_KEY, for inserts that are not converted,',
      "Add ON CONFLICT DO NOTHING to the application's own.",
    );
}

/** To SQL Server, two NULLs in a unique key are the same. So they are to Oracle, unless the whole key is NULL. */
export function allowsOneNull(key: string[], { columns, context }: TableSetting): boolean {
  const keyed = columns.filter(({ name }) => key.includes(columnName(name)));
  const isNeverEmpty = keyed.some(({ notNull }) => notNull);
  return (
    (context.project.dialect.traits.allNullKeysCollide || isNeverEmpty) &&
    keyed.some(({ notNull }) => !notNull)
  );
}

/** Oracle refuses a second row with the same NULLs in a key of several parts, but takes any number in which all are NULL. */
export function mayBePartlyNull(key: string[], parts: number, { columns, context }: TableSetting): boolean {
  return (
    parts > 1 &&
    columns.length > 0 &&
    !context.project.dialect.traits.allNullKeysCollide &&
    !columns.some(({ name, notNull }) => notNull && key.includes(columnName(name)))
  );
}

/** The sources test a key when the statement ends, and PostgreSQL at each row, which fails where an `UPDATE` shifts or swaps values. */
export function isShifted(columns: string[], { sourceName, context }: TableSetting): boolean {
  return columns.some((column) =>
    context.project.mentioned('shiftedColumn').has(`${sourceName ?? ''}.${column}`),
  );
}

export function warnOfShiftedKey(at: source.Node, context: Context): void {
  report(context, keyShifted, at);
}
