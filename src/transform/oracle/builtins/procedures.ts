/** The procedures of Oracle's supplied packages. */
import { DECIMAL, INTEGER, TEXT } from '../../../analyze/types.js';
import { contextIsSetting } from '../../../diagnostics/catalogue/oracle-differences.js';
import { leftOut } from '../../../diagnostics/catalogue/schema.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { builtinName, identifier } from '../../../syntax/names.js';
import { sameTree } from '../../../syntax/walk.js';
import { fail, report, type Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { BuiltinCall } from '../../shared/expressions/builtins.js';
import { constantText, NULL_VALUE, typed } from '../../shared/expressions/values.js';
import { asObjectName, relationName, resolveName } from '../../shared/names.js';
import { findRelation } from '../../shared/relations.js';
import { notice } from '../../shared/statements.js';
import { asCollection, toArray } from '../code/collections/forms.js';
import { coerce, nonEmpty, toText } from '../values/coerce.js';
import { APEX_PROCEDURES } from './apex.js';
import { DBMS_SQL_PROCEDURES } from './dbms-sql.js';
import { FILE_PROCEDURES } from './files.js';
import { JOB_PROCEDURES } from './jobs.js';
import { LOB_PROCEDURES } from './lob-procedures.js';
import {
  assignArgument,
  inOrder,
  nothing,
  procedure,
  requireExtension,
  type Procedure,
} from './parameters.js';
import { contextSetting, settingValue } from './session.js';
import { HTP_PROCEDURES } from './web.js';

function printLine(value: Value, { project }: Context): pg.PlStatement[] {
  const text = toText(value);
  if (project.mentioned('partialLine').size > 0) return [notice(make.helper('finish_line', text))];
  return [notice(value.notNull ? text : orEmpty(text))];
}

/** Text that is empty where this is NULL. */
function orEmpty(text: pg.Expression): pg.Expression {
  if (text.kind === 'null') return make.string('');
  const [inner, dropped] = text.kind === 'call' && text.name.name === 'nullif' ? text.arguments : [];
  const isJoined = inner?.value.kind === 'call' && inner.value.name.name === 'concat';
  return isJoined && sameTree(dropped?.value, make.string('')) ? inner.value : make.call('concat', text);
}

function setting(name: pg.Expression, value: Value): pg.PlStatement {
  return make.perform(make.call('set_config', name, make.call('concat', toText(value)), make.FALSE));
}

function environment(name: string, value: Value): pg.PlStatement {
  return setting(make.string(name === 'module' ? 'application_name' : `userenv.${name}`), value);
}

/** `index` is that of the argument with the names. An argument before it is their owner. */
function maintenance(command: pg.Maintenance['command'], index: number): Procedure['convert'] {
  return (call) => {
    const owner = index > 0 ? constantText(call.argument(0)) : undefined;
    const list =
      constantText(call.argument(index)) ??
      fail(unsupportedConstruct, call.node, 'a name that is known only at run time');
    return list.split(',').map((written) => {
      const named = (text: string): source.ObjectName | undefined =>
        asObjectName(text.replaceAll('"', '').trim().split('.').map(identifier), call.node);
      const owned = owner ? named(`${owner}.${written}`) : undefined;
      const name = owned && findRelation(owned, call.context) ? owned : named(written);
      return {
        kind: 'maintenance',
        command,
        name: name && relationName(resolveName(name, ['table', 'view'], call.context)),
      };
    });
  };
}

const sleep = procedure('seconds', '`pg_sleep`', (call) => [
  make.perform(make.call('pg_sleep', coerce(call.argument(0), DECIMAL, 'operand'))),
]);
const seed = procedure('val', "`setseed`. The numbers differ from Oracle's.", (call) => [
  make.perform(
    make.call(
      'setseed',
      make.binary(
        make.call('hashtext', make.call('concat', call.argument(0).expression)),
        '/',
        make.number('2147483648.0'),
      ),
    ),
  ),
]);
const SAMPLING = 'estimate_percent= block_sample= method_opt= degree= granularity= cascade= stattab= statid=';

export const SUPPLIED_PROCEDURES: Record<string, Procedure> = {
  ...APEX_PROCEDURES,
  ...DBMS_SQL_PROCEDURES,
  ...FILE_PROCEDURES,
  ...HTP_PROCEDURES,
  ...JOB_PROCEDURES,
  ...LOB_PROCEDURES,
  'dbms_output.put_line': procedure('a|item', '`RAISE NOTICE`', (call) =>
    printLine(call.argument(0), call.context),
  ),
  'dbms_output.new_line': procedure('', '`RAISE NOTICE`', (call) => printLine(NULL_VALUE, call.context)),
  'dbms_output.put': procedure('a|item', '`plport.add_to_line`', (call) => [
    make.perform(make.helper('add_to_line', toText(call.argument(0)))),
  ]),
  'dbms_output.enable': nothing('buffer_size='),
  'dbms_lock.sleep': sleep,
  'dbms_session.sleep': sleep,
  'dbms_random.seed': seed,
  'dbms_random.initialize': seed,
  'dbms_random.terminate': nothing(''),
  'dbms_errlog.create_error_log': procedure(
    'dml_table_name err_log_table_name= err_log_table_owner= err_log_table_space= skip_unsupported=',
    '`plport.create_error_log`',
    (call) => [make.callHelper('create_error_log', toText(call.argument(0)), toText(call.argument(1)))],
  ),
  'dbms_utility.compile_schema': nothing('schema compile_all= reuse_settings='),
  'dbms_utility.comma_to_table': procedure('list tablen tab', '`plport.listed_names`', (call) => {
    const names = make.helper('listed_names', toText(call.argument(0)));
    // Oracle ends the table with an element that is NULL.
    const table = typed(make.call('array_append', names, make.NULL), {
      kind: 'collection',
      form: 'associative array',
      element: TEXT,
    });
    return [
      ...assignArgument(call, 1, typed(make.call('cardinality', names), INTEGER)),
      ...assignArgument(call, 2, table),
    ];
  }),
  'dbms_utility.table_to_comma': procedure('tab tablen list', '`array_to_string`', (call) => {
    const names = make.call('array_remove', toArray(asCollection(call.argument(0)), call.context), make.NULL);
    return [
      ...assignArgument(call, 1, typed(make.call('cardinality', names), INTEGER)),
      ...assignArgument(
        call,
        2,
        typed(nonEmpty(make.call('array_to_string', names, make.string(','))), TEXT),
      ),
    ];
  }),
  'dbms_application_info.read_module': procedure('module_name action_name', '`current_setting`', (call) => [
    ...assignArgument(call, 0, typed(settingValue(make.string('application_name')), TEXT)),
    ...assignArgument(call, 1, typed(settingValue(make.string('userenv.action')), TEXT)),
  ]),
  'dbms_application_info.read_client_info': procedure('client_info', '`current_setting`', (call) =>
    assignArgument(call, 0, typed(settingValue(make.string('userenv.client_info')), TEXT)),
  ),
  'dbms_application_info.set_session_longops': procedure(
    'rindex slno op_name= target= context= sofar= totalwork= target_desc= units=',
    'nothing',
    ({ node, context }) => {
      report(context, leftOut, node, 'the progress for V$SESSION_LONGOPS');
      return [];
    },
  ),
  'dbms_application_info.set_module': procedure('module_name action_name', '`set_config`', (call) => [
    environment('module', call.argument(0)),
    environment('action', call.argument(1)),
  ]),
  'dbms_application_info.set_action': procedure('action_name', '`set_config`', (call) => [
    environment('action', call.argument(0)),
  ]),
  'dbms_application_info.set_client_info': procedure('client_info', '`set_config`', (call) => [
    environment('client_info', call.argument(0)),
  ]),
  'dbms_session.set_identifier': procedure('client_id', '`set_config`', (call) => [
    environment('client_identifier', call.argument(0)),
  ]),
  'dbms_session.clear_identifier': procedure('', '`set_config`', () => [
    environment('client_identifier', NULL_VALUE),
  ]),
  'dbms_session.set_context': procedure(
    'namespace attribute value username= client_id=',
    '`set_config`',
    (call) => {
      report(call.context, contextIsSetting, call.node);
      return [setting(contextSetting(call), call.argument(2))];
    },
  ),
  'dbms_session.clear_context': procedure(
    'namespace client_id|client_identifier= attribute=',
    '`set_config`, for one attribute',
    (call) => {
      const [namespace, , attribute] = call.node.arguments;
      if (!namespace || !attribute || call.argument(2).type.kind === 'null')
        fail(unsupportedConstruct, call.node, 'clearing every attribute of a context');
      const named = new BuiltinCall({ ...call.node, arguments: [namespace, attribute] }, call.context);
      return [setting(contextSetting(named), NULL_VALUE)];
    },
  ),
  'dbms_mview.refresh': procedure(
    'list method= rollback_seg= push_deferred_rpc= refresh_after_errors= purge_option= parallelism= heap_size= atomic_refresh=',
    '`REFRESH MATERIALIZED VIEW`',
    maintenance('refresh materialized view', 0),
  ),
  'dbms_stats.gather_table_stats': procedure(
    `ownname tabname partname= ${SAMPLING} statown= no_invalidate= force=`,
    '`ANALYZE`',
    maintenance('analyze', 1),
  ),
  'dbms_stats.gather_schema_stats': procedure(
    `ownname ${SAMPLING} options= statown= no_invalidate= force=`,
    '`ANALYZE`',
    () => [{ kind: 'maintenance', command: 'analyze' }],
  ),
};

/** Nothing, for a name that is none of them. */
export function callSupplied(node: source.Call, context: Context): pg.PlStatement[] | undefined {
  const name = builtinName(node.name);
  const found = Object.hasOwn(SUPPLIED_PROCEDURES, name) ? SUPPLIED_PROCEDURES[name] : undefined;
  if (found?.extension) requireExtension(found.extension, node, context);
  return found?.convert(inOrder(new BuiltinCall(node, context), found.parameters));
}
