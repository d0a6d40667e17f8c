/** The views of Oracle's data dictionary that scripts ask whether an object exists. */
import { findCommonTable } from '../../../analyze/scope.js';
import { BIGINT, TEXT, type RecordType } from '../../../analyze/types.js';
import { noCounterpart } from '../../../diagnostics/catalogue/schema.js';
import { resultDiffers } from '../../../diagnostics/catalogue/values.js';
import * as make from '../../../postgres/build.js';
import type * as source from '../../../syntax/index.js';
import { lastName } from '../../../syntax/names.js';
import { contains } from '../../../syntax/walk.js';
import { fail, report, type Context } from '../../shared/context.js';
import type { BoundSource } from '../../shared/dialect.js';
import { bindTable } from '../../shared/queries/from.js';
import { findRelation } from '../../shared/relations.js';
import { DATE } from '../values/types.js';
import { mentions } from './conditions.js';

/** By the name after `USER_`, `ALL_` or `DBA_`: the columns of the helper view `all_NAME`. */
const VIEWS: Record<string, string> = {
  objects: 'owner object_name object_type object_id status',
  tables: 'owner table_name temporary partitioned status num_rows',
  tab_columns:
    'owner table_name column_name column_id data_type data_length char_length data_precision data_scale nullable data_default virtual_column hidden_column',
  views: 'owner view_name text',
  mviews: 'owner mview_name query',
  indexes: 'owner index_name table_owner table_name uniqueness status index_type partitioned',
  ind_columns: 'index_owner index_name table_owner table_name column_name column_position',
  constraints:
    'owner constraint_name constraint_type table_name search_condition r_owner r_constraint_name delete_rule status',
  cons_columns: 'owner constraint_name table_name column_name position',
  sequences: 'sequence_owner sequence_name min_value max_value increment_by last_number',
  triggers: 'owner trigger_name table_owner table_name status',
  procedures: 'owner object_name procedure_name object_type',
  types: 'owner type_name typecode',
  tab_comments: 'owner table_name table_type comments',
  col_comments: 'owner table_name column_name comments',
  users: 'username user_id',
  global_name: 'global_name',
  nls_parameters: 'parameter value',
  sessions:
    'sid serial# audsid username status schemaname osuser machine terminal program module action client_info client_identifier type logon_time',
  own_session: 'sid',
  databases: 'name db_unique_name dbid',
  instances: 'instance_name instance_number host_name startup_time',
  roles: 'role password_required',
  session_roles: 'role',
  own_role_privs: 'username granted_role admin_option default_role',
  role_privs: 'grantee granted_role admin_option default_role',
  tab_partitions:
    'table_owner table_name partition_name partition_position high_value num_rows interval segment_created',
};
const NUMERIC_COLUMN = /_(id|length|precision|scale|value|by|number|rows)$|position$|sid$|#$|^dbid$/;
const SAME_SUBJECTS: Record<string, string> = { tab_cols: 'tab_columns', all_tables: 'tables' };
/** The views whose name does not give their subject. */
const SHORT_NAMES = new Map([
  ['global_name', 'global_name'],
  ['session_roles', 'session_roles'],
  ['dba_roles', 'roles'],
  ['user_role_privs', 'own_role_privs'],
  ...['nls_session_parameters', 'nls_database_parameters', 'nls_instance_parameters', 'v$nls_parameters'].map(
    (name) => [name, 'nls_parameters'] as const,
  ),
  ['v$session', 'sessions'],
  ['v$mystat', 'own_session'],
  ['v$database', 'databases'],
  ['v$instance', 'instances'],
  ['cols', 'tab_columns'],
  ['tabs', 'tables'],
  ['ind', 'indexes'],
  ['obj', 'objects'],
  ['seq', 'sequences'],
]);
const WITHOUT_MATCH = new Set(
  `arguments dependencies data_files directories errors extents external_tables free_space ind_partitions jobs lobs part_indexes
  part_tables scheduler_jobs
  segments source synonyms sys_privs tab_privs tablespaces`.split(/\s+/),
);

/** What follows `USER_`, `ALL_` or `DBA_` in a name that may be the dictionary's. */
function subjectOf({ name: { name }, schema, server }: source.ObjectName): string {
  if (server || (schema && schema.name !== 'sys')) return '';
  const [, subject = ''] = /^(?:user|all|dba)_(.+)/.exec(name) ?? [];
  // Applications often have a table USER_ROLES of their own, and Oracle has none.
  if (SHORT_NAMES.has(name) || subject === 'roles') return SHORT_NAMES.get(name) ?? '';
  return Object.hasOwn(SAME_SUBJECTS, subject) ? (SAME_SUBJECTS[subject] ?? '') : subject;
}

/** The row of the helper view that stands for a view of the dictionary. */
export function dictionaryRow(name: source.ObjectName): RecordType | undefined {
  const subject = subjectOf(name);
  if (!Object.hasOwn(VIEWS, subject)) return undefined;
  const fields = (VIEWS[subject] ?? '').split(' ').map((column) => ({
    name: column,
    written: column.toUpperCase(),
    isOfRuntime: true as const,
    type: NUMERIC_COLUMN.test(column) ? BIGINT : column.endsWith('_time') ? DATE : TEXT,
  }));
  return { kind: 'record', name: { schema: make.RUNTIME_SCHEMA, name: `all_${subject}` }, fields };
}

export function isDictionaryName(name: source.ObjectName): boolean {
  const subject = subjectOf(name);
  return (
    Object.hasOwn(VIEWS, subject) ||
    WITHOUT_MATCH.has(subject) ||
    (/^g?v\$/.test(name.name.name) && !name.server)
  );
}

export function dictionarySource(node: source.TableReference, context: Context): BoundSource | undefined {
  const { name, written } = node.name.name;
  if (
    !isDictionaryName(node.name) ||
    findRelation(node.name, context) ||
    findCommonTable(context.scope, name)
  )
    return undefined;
  const row = dictionaryRow(node.name);
  if (!row?.name)
    return fail(noCounterpart, node, written, 'Read pg_catalog, information_schema or the pg_stat views.');
  if (subjectOf(node.name) === 'tab_partitions')
    report(
      context,
      resultDiffers,
      node,
      written,
      "it lists only the partitions that were kept, with PostgreSQL's bounds, and INTERVAL adds none",
    );
  return bindTable(node, row.name, { columns: row.fields }, context);
}

/** More than Oracle's own objects number. */
const MANY_OBJECTS = '100000';

/** Code reads `ALL_OBJECTS` only for its many rows, which PostgreSQL's catalogue lacks. */
export function withManyRows(select: source.Select, context: Context): source.Select {
  const [table, other] = select.from;
  if (
    table?.kind !== 'table' ||
    other ||
    subjectOf(table.name) !== 'objects' ||
    findRelation(table.name, context)
  )
    return select;
  const columns = dictionaryRow(table.name)?.fields.map(({ name }) => name) ?? [];
  const readsColumn =
    select.items.some(({ value }) => value.kind === 'star') ||
    contains<source.Expression>(
      select,
      (each) => each.kind === 'name' && columns.includes(lastName(each) ?? ''),
    );
  if (readsColumn || !mentions(select.where, 'rownum')) return select;
  return {
    ...select,
    from: [{ ...table, hints: [{ span: table.span, name: 'many rows', value: MANY_OBJECTS }] }],
  };
}
