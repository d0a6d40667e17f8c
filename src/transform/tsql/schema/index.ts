/** The catalogue as scripts ask it, and the system procedures. */
import { INTEGER, TEXT, type Column, type SqlType } from '../../../analyze/types.js';
import { leftOut, noCounterpart, notCarriedOver } from '../../../diagnostics/catalogue/schema.js';
import { behavesDifferently } from '../../../diagnostics/catalogue/code.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type * as tsql from '../../../syntax/tsql.js';
import { fail, report, type Context } from '../../shared/context.js';
import type { BoundSource, Value } from '../../shared/dialect.js';
import { convertBuiltin, type BuiltinCall, type BuiltinTable } from '../../shared/expressions/builtins.js';
import { advised, argumentsAs, direct, niladic } from '../../shared/expressions/common-builtins.js';
import { typed } from '../../shared/expressions/values.js';
import { identifier } from '../../shared/names.js';
import { bindTable } from '../../shared/queries/from.js';
import { commentOn } from '../../shared/schema/index.js';
import { omitted, ROLE_ADVICE } from '../../shared/schema/other.js';

const NAME: SqlType = { kind: 'string', fixed: true, caseless: true };

function byName(lookUp: string, call: BuiltinCall): Value {
  return typed(
    make.cast(
      make.cast(make.call(lookUp, make.helper('object_name_text', ...argumentsAs(call, [TEXT]))), 'oid'),
      'integer',
    ),
    INTEGER,
  );
}

const CATALOG_BUILTINS: BuiltinTable = {
  object_id: direct('plport.object_id', [TEXT, TEXT], INTEGER, 1),
  objectproperty: direct('plport.objectproperty', [INTEGER, TEXT], INTEGER),
  db_name: niladic('`current_database`', () => typed(make.cast(make.call('current_database'), 'text'), TEXT)),
  type_id: { arity: [1, 1], becomes: '`to_regtype`', convert: (call) => byName('to_regtype', call) },
  schema_id: {
    arity: [1, 1],
    becomes: '`to_regnamespace`',
    convert: (call) => byName('to_regnamespace', call),
  },
  object_name: direct('plport.object_name', [INTEGER], TEXT),
  col_length: direct('plport.col_length', [TEXT, TEXT], INTEGER),
  ...advised(
    'object_definition object_schema_name col_name columnproperty indexproperty db_id schema_name type_name',
    "Ask PostgreSQL's catalogue: to_regclass, pg_class, pg_attribute, pg_namespace.",
  ),
};

export function catalogExpression(node: source.Expression, context: Context): Value | undefined {
  const name = node.kind === 'call' && node.name.length === 1 ? (node.name[0]?.name ?? '') : '';
  const builtin = Object.hasOwn(CATALOG_BUILTINS, name) ? CATALOG_BUILTINS[name] : undefined;
  return builtin && node.kind === 'call' ? convertBuiltin(builtin, node, context) : undefined;
}

function columns(names: string, type: SqlType): Column[] {
  return names.split(' ').map((name) => ({ name, written: name, type, indexed: true }));
}

const OBJECTS = [...columns('name type xtype', NAME), ...columns('id object_id sysstat schema_id', INTEGER)];
const MEMBERS = [...columns('name', NAME), ...columns('id object_id', INTEGER)];
/** PostgreSQL has these views too, but its names compare by case. */
const STANDARD_NAMES = columns(
  'table_name column_name constraint_name constraint_type routine_name routine_type table_type data_type is_nullable',
  { kind: 'string', fixed: true },
);
const VIEWS: Record<string, [view: string, columns: Column[]]> = {
  sysobjects: ['sys_objects', OBJECTS],
  'sys.objects': ['sys_objects', OBJECTS],
  'sys.tables': ['sys_tables', OBJECTS],
  'sys.procedures': ['sys_procedures', OBJECTS],
  'sys.columns': ['sys_columns', MEMBERS],
  syscolumns: ['sys_columns', MEMBERS],
  'sys.indexes': ['sys_indexes', MEMBERS],
  sysindexes: ['sys_indexes', MEMBERS],
  'sys.schemas': ['sys_schemas', [...columns('name', NAME), ...columns('schema_id', INTEGER)]],
  sysdatabases: ['sys_databases', columns('name', NAME)],
  'sys.databases': ['sys_databases', columns('name', NAME)],
};

export function catalogSource(node: source.TableSource, context: Context): BoundSource | undefined {
  if (node.kind !== 'table') return undefined;
  const { schema, name } = node.name;
  const key = schema?.name === 'sys' && !name.name.startsWith('sys') ? `sys.${name.name}` : name.name;
  const view = Object.hasOwn(VIEWS, key) ? VIEWS[key] : undefined;
  if (view)
    return bindTable(node, { schema: make.RUNTIME_SCHEMA, name: view[0] }, { columns: view[1] }, context);
  if (schema?.name === 'information_schema') {
    report(
      context,
      behavesDifferently,
      node,
      "this is PostgreSQL's INFORMATION_SCHEMA, with its own type names, and public for dbo",
      'Check what the query compares with.',
    );
    return bindTable(
      node,
      { schema: schema.name, name: name.name },
      { columns: STANDARD_NAMES, open: true },
      context,
    );
  }
  return schema?.name === 'sys'
    ? fail(noCounterpart, node, `sys.${name.name}`, 'Ask pg_catalog or information_schema.')
    : undefined;
}

const PROCEDURES: [names: string, advice?: string, isError?: boolean][] = [
  [
    'sp_dboption sp_configure sp_updatestats sp_recompile sp_refreshview sp_tableoption sp_fulltext_database sp_db_vardecimal_storage_format',
  ],
  [
    'sp_addrole sp_addrolemember sp_droprolemember sp_adduser sp_addlogin sp_grantdbaccess sp_changedbowner',
    ROLE_ADVICE,
  ],
  [
    'sp_rename sp_bindefault sp_bindrule sp_addmessage sp_settriggerorder',
    'Make the change with ALTER TABLE, or in the code that relies on it.',
    true,
  ],
  [
    'xp_cmdshell sp_send_dbmail xp_sendmail sp_oacreate sp_oamethod sp_start_job',
    'Do this outside the database: write a row to a queue table, and NOTIFY a worker.',
    true,
  ],
  ['sp_getapplock sp_releaseapplock', 'Use pg_advisory_lock and pg_advisory_unlock.', true],
  ['sp_xml_preparedocument sp_xml_removedocument', 'Use XMLTABLE.', true],
];

export function systemProcedure(
  node: tsql.Execute,
  name: string,
  context: Context,
): pg.PlStatement[] | undefined {
  if (name === 'sp_addextendedproperty' || name === 'sp_updateextendedproperty')
    return description(node, context);
  const treatment = PROCEDURES.find(([names]) => names.split(' ').includes(name));
  if (!treatment) return undefined;
  const [, advice, isError] = treatment;
  if (isError) fail(noCounterpart, node, name, advice ?? '');
  report(context, advice ? notCarriedOver : leftOut, node, name, advice ?? '');
  return omitted(node);
}

function description(node: tsql.Execute, context: Context): pg.PlStatement[] {
  const order = [
    '@name',
    '@value',
    '@level0type',
    '@level0name',
    '@level1type',
    '@level1name',
    '@level2type',
    '@level2name',
  ];
  const [property, text, , schema, kind, table, part, column] = order.map((name, index) => {
    const value = (
      node.arguments.find((each) => each.name?.name === name) ??
      (node.arguments[index]?.name ? undefined : node.arguments[index])
    )?.value;
    return value?.kind === 'literal' && value.type !== 'null' ? value.value : undefined;
  });
  const isOnTable =
    ['table', 'view'].includes(kind?.toLowerCase() ?? '') && (part ?? 'column').toLowerCase() === 'column';
  if (!isOnTable || !table || text === undefined || !property?.toLowerCase().endsWith('description')) {
    report(context, leftOut, node, 'an extended property');
    return omitted(node);
  }
  const name = { span: node.span, schema: identifier(schema ?? 'dbo'), name: identifier(table) };
  return [commentOn({ table: name, column: column ? identifier(column) : undefined, text }, context)];
}
