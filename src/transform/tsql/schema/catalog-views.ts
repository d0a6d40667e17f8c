/** SQL Server's catalogue views, as scripts ask them. Each is a view among the helpers. */
import { BIGINT, INTEGER, type Column, type SqlType } from '../../../analyze/types.js';
import { noCounterpart } from '../../../diagnostics/catalogue/schema.js';
import {
  catalogueHasNewNames,
  catalogueViewEmpty,
  defaultHasNoName,
  informationSchemaDiffers,
} from '../../../diagnostics/catalogue/tsql-differences.js';
import { resultDiffers } from '../../../diagnostics/catalogue/values.js';
import * as make from '../../../postgres/build.js';
import type * as source from '../../../syntax/index.js';
import { walk } from '../../../syntax/walk.js';
import { fail, report, type Context } from '../../shared/context.js';
import type { BoundSource } from '../../shared/dialect.js';
import { namesAreChanged } from '../../shared/names.js';
import { bindTable } from '../../shared/queries/from.js';
import { UNKNOWN_SHAPE } from '../../shared/relations.js';
import { BIT, DATETIME } from '../values/types.js';

const NAME: SqlType = { kind: 'string', fixed: true, caseless: true };
const TYPES: Record<string, SqlType> = {
  text: NAME,
  int: INTEGER,
  bigint: BIGINT,
  bit: BIT,
  datetime: DATETIME,
};

const OBJECTS =
  'text name type xtype type_desc, int id object_id parent_object_id parent_obj sysstat schema_id uid, bit is_ms_shipped';
const TABLE = 'text table_catalog table_schema table_name';
const CONSTRAINT = `${TABLE} constraint_catalog constraint_schema constraint_name`;

/** The names of a view, its helper, and its columns: groups of a type and the names that have it. */
export const CATALOG_VIEWS: [names: string, helper: string, columns: string][] = [
  ['sys.objects sys.all_objects sysobjects', 'sys_objects', OBJECTS],
  ['sys.tables', 'sys_tables', `${OBJECTS} is_memory_optimized, int temporal_type`],
  ['sys.views', 'sys_views', OBJECTS],
  ['sys.procedures', 'sys_procedures', OBJECTS],
  ['sys.triggers', 'sys_triggers', `${OBJECTS} is_disabled, int parent_id`],
  ['sys.foreign_keys', 'sys_foreign_keys', `${OBJECTS}, int referenced_object_id`],
  ['sys.key_constraints', 'sys_key_constraints', OBJECTS],
  ['sys.check_constraints', 'sys_check_constraints', OBJECTS],
  ['sys.default_constraints', 'sys_default_constraints', `${OBJECTS}, int parent_column_id`],
  [
    'sys.sequences',
    'sys_sequences',
    `${OBJECTS} is_cycling, bigint start_value increment minimum_value maximum_value current_value`,
  ],
  [
    'sys.columns sys.all_columns syscolumns',
    'sys_columns',
    'text name, int id object_id column_id colid default_object_id cdefault user_type_id system_type_id max_length length precision scale isnullable, bit is_nullable is_identity is_computed',
  ],
  [
    'sys.identity_columns',
    'sys_identity_columns',
    'text name, int object_id column_id user_type_id system_type_id, bit is_nullable is_identity, bigint seed_value increment_value last_value',
  ],
  [
    'sys.computed_columns',
    'sys_computed_columns',
    'text name definition, int object_id column_id, bit is_computed is_persisted',
  ],
  [
    'sys.parameters sys.all_parameters',
    'sys_parameters',
    'text name, int object_id parameter_id user_type_id system_type_id, bit is_output',
  ],
  [
    'sys.foreign_key_columns',
    'sys_foreign_key_columns',
    'int constraint_object_id constraint_column_id parent_object_id parent_column_id referenced_object_id referenced_column_id',
  ],
  [
    'sys.extended_properties',
    'sys_extended_properties',
    'text class_desc name value, int class major_id minor_id',
  ],
  ['sys.sql_modules sys.all_sql_modules', 'sys_sql_modules', 'text definition, int object_id'],
  [
    'sys.partitions sys.dm_db_partition_stats',
    'sys_partitions',
    'int object_id index_id partition_number, bigint rows row_count',
  ],
  ['sysindexes', 'old_indexes', 'text name, int id indid groupid status keycnt, bigint rowcnt rows'],
  ['sysfilegroups', 'old_filegroups', 'text groupname, int groupid'],
  [
    'sys.indexes',
    'sys_indexes',
    'text name type_desc, int id object_id index_id indid type, bigint rowcnt rows, bit is_unique is_primary_key is_unique_constraint has_filter is_disabled',
  ],
  [
    'sys.index_columns',
    'sys_index_columns',
    'int object_id index_id index_column_id column_id key_ordinal, bit is_included_column',
  ],
  [
    'sys.types systypes',
    'sys_types',
    'text name, int user_type_id system_type_id schema_id, bit is_user_defined is_table_type',
  ],
  [
    'sys.dm_exec_sessions',
    'sys_sessions',
    'text host_name program_name login_name original_login_name nt_domain nt_user_name status, int session_id database_id, datetime login_time, bit is_user_process',
  ],
  ['sys.schemas', 'sys_schemas', 'text name, int schema_id'],
  ['sys.databases sysdatabases', 'sys_databases', 'text name, int database_id dbid'],
  [
    'sys.database_principals sysusers',
    'sys_database_principals',
    'text name type, int principal_id uid issqlrole',
  ],
  [
    'sys.server_principals sys.sql_logins syslogins',
    'sys_server_principals',
    'text name type, int principal_id',
  ],
  ['sys.database_role_members', 'sys_role_members', 'int role_principal_id member_principal_id'],
  ['sys.messages', 'messages', 'text text, int message_id language_id severity'],
  ['information_schema.tables', 'schema_tables', `${TABLE} table_type`],
  ['information_schema.views', 'schema_views', TABLE],
  [
    'information_schema.columns',
    'schema_columns',
    `${TABLE} column_name column_default is_nullable data_type collation_name character_set_name domain_name, int ordinal_position character_maximum_length character_octet_length numeric_precision numeric_precision_radix numeric_scale datetime_precision`,
  ],
  [
    'information_schema.parameters',
    'schema_parameters',
    'text specific_schema specific_name parameter_name parameter_mode data_type, int ordinal_position',
  ],
  [
    'information_schema.referential_constraints',
    'schema_referential_constraints',
    'text constraint_catalog constraint_schema constraint_name unique_constraint_catalog unique_constraint_schema unique_constraint_name update_rule delete_rule',
  ],
  [
    'information_schema.routines',
    'schema_routines',
    'text routine_catalog routine_schema routine_name specific_schema specific_name routine_type',
  ],
  ['information_schema.table_constraints', 'schema_constraints', `${CONSTRAINT} constraint_type`],
  [
    'information_schema.key_column_usage',
    'schema_key_columns',
    `${CONSTRAINT} column_name, int ordinal_position`,
  ],
  ['information_schema.constraint_column_usage', 'schema_constraint_columns', `${CONSTRAINT} column_name`],
  ['information_schema.schemata', 'schema_schemata', 'text catalog_name schema_name'],
];

/** Conversion makes none of these objects, so a script that looks for one finds none. */
const ALWAYS_EMPTY = new Set(
  `assemblies certificates data_spaces database_audit_specifications filegroups fulltext_catalogs fulltext_indexes
  partition_functions partition_schemes security_policies server_audit_specifications server_audits service_queues
  services stats stats_columns symmetric_keys synonyms xml_schema_collections`.split(/\s+/),
);

/** What these hold was SQL Server's spelling of a type or a default, and is now worked out from PostgreSQL's. */
const APPROXIMATE = [
  'data_type',
  'column_default',
  'system_type_id',
  'user_type_id',
  'indid',
  'rowcnt',
  'rows',
  'row_count',
  'character_octet_length',
  'collation_name',
  'max_length',
  'length',
  'definition',
  'major_id',
];

const BY_NAME = new Map(
  CATALOG_VIEWS.flatMap(([names, ...view]) => names.split(' ').map((name) => [name, view])),
);

/** The old views are found under any schema. */
function viewNamed({
  schema,
  name: { name },
}: source.ObjectName): [helper: string, columns: string] | undefined {
  return BY_NAME.get(name.startsWith('sys') ? name : `${schema?.name ?? ''}.${name}`);
}

/** Any of SQL Server's, whether or not there is a helper for it. */
export function isCatalogView(name: source.ObjectName): boolean {
  return ['sys', 'information_schema'].includes(name.schema?.name ?? '') || viewNamed(name) !== undefined;
}

export function listedColumns(groups: string): Column[] {
  return groups.split(', ').flatMap((group) => {
    const [type = '', ...names] = group.split(' ');
    return names.map((name) => ({
      name,
      written: name,
      type: TYPES[type] ?? NAME,
      indexed: true,
      isOfRuntime: true,
    }));
  });
}

export function warnOfChangedNames(at: source.Node, context: Context): void {
  if (namesAreChanged(context.project)) report(context, catalogueHasNewNames, at);
}

export function catalogSource(node: source.TableSource, context: Context): BoundSource | undefined {
  if (node.kind !== 'table') return undefined;
  const [schema, name] = [node.name.schema?.name, node.name.name.name];

  const [helper, columns] = viewNamed(node.name) ?? [];
  const bind = (view: string, groups: string): BoundSource =>
    bindTable(node, { schema: make.RUNTIME_SCHEMA, name: view }, { columns: listedColumns(groups) }, context);
  if (helper) warnOfChangedNames(node, context);
  if (helper && columns) return bind(helper, columns);
  if (!isCatalogView(node.name)) return undefined;
  if (schema === 'information_schema') {
    report(context, informationSchemaDiffers, node);
    return bindTable(node, { schema, name }, UNKNOWN_SHAPE, context);
  }
  if (!ALWAYS_EMPTY.has(name))
    fail(noCounterpart, node, `sys.${name}`, 'Ask pg_catalog or information_schema.');
  report(context, catalogueViewEmpty, node, name);
  return bind('sys_absent', 'text name type, int object_id stats_id column_id');
}

/** Warns where a query reads a column of a catalogue view that cannot have SQL Server's values. */
export function checkCatalogColumns(node: source.Query, context: Context): void {
  const views: Column[][] = [];

  walk<source.TableSource>(node.body.kind === 'select' ? node.body.from : [], (each) => {
    if (each.kind !== 'table') return;
    const [, columns] = viewNamed(each.name) ?? [];
    if (columns) views.push(listedColumns(columns));
  });
  if (views.length === 0) return;
  walk<source.Expression>(node, (each) => {
    if (each.kind === 'literal' && /^(\[?dbo\]?\.)?\[?df_/i.test(each.value))
      report(context, defaultHasNoName, each);
    const name = each.kind === 'name' ? (each.parts.at(-1)?.name ?? '') : '';
    if (APPROXIMATE.includes(name) && views.some((columns) => columns.some((column) => column.name === name)))
      report(context, resultDiffers, each, name.toUpperCase(), 'it describes the converted object');
  });
}
