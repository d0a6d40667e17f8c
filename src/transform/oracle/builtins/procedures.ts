/** The procedures of Oracle's supplied packages. */
import { DECIMAL, INTEGER, TEXT } from '../../../analyze/types.js';
import { behavesDifferently } from '../../../diagnostics/catalogue/code.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { builtinName, identifier } from '../../../syntax/names.js';
import { contains, sameTree } from '../../../syntax/walk.js';
import { fail, report, type Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { BuiltinCall } from '../../shared/expressions/builtins.js';
import { constantText, NULL_VALUE, typed } from '../../shared/expressions/values.js';
import { asObjectName, relationName, resolveName } from '../../shared/names.js';
import { findRelation } from '../../shared/relations.js';
import { notice } from '../../shared/statements.js';
import { assignTo } from '../code/assignments.js';
import { frames } from '../code/symbols.js';
import { coerce, toText } from '../values/coerce.js';
import { APEX_PROCEDURES } from './apex.js';
import { emptyLob, lobPart, lobValue, wholeArgument } from './lobs.js';
import { inOrder, procedure, type Procedure } from './parameters.js';
import { contextSetting } from './session.js';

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

function assignArgument(call: BuiltinCall, index: number, value: Value): pg.PlStatement[] {
  return assignTo(call.node.arguments[index]?.value ?? call.node, value, call.context);
}

/** A LOB is a value here, while in Oracle one that was read under a lock stands for the column. */
function changeLob(change: (call: BuiltinCall, lob: pg.Expression) => pg.Expression): Procedure['convert'] {
  return (call) => {
    const isFilled = (into: source.Into | undefined): boolean =>
      into?.targets.some((target) => sameTree(target, call.node.arguments[0]?.value)) ?? false;
    const isLocator = contains<source.Query | source.Insert>(frames.get(call.context)?.block, (node) =>
      node.kind === 'query'
        ? node.forUpdate !== undefined && node.body.kind === 'select' && isFilled(node.body.into)
        : isFilled(node.returning?.into),
    );
    if (isLocator)
      report(
        call.context,
        behavesDifferently,
        call.node,
        'this changes the variable, and not the column that it was read from',
        'Store the variable with an UPDATE afterwards.',
      );
    const lob = call.argument(0);
    return assignArgument(
      call,
      0,
      typed(change(call, lobValue(lob)), lob.type.kind === 'binary' ? lob.type : TEXT),
    );
  };
}

const ONE = make.number(1);

function readLob(call: BuiltinCall): pg.PlStatement[] {
  const [lob, buffer] = [call.argument(0), call.argument(3)];
  return [
    make.ifThen(make.binary(call.argument(2).expression, '>', make.call('length', lobValue(lob))), [
      { kind: 'raise', condition: { name: 'no_data_found' } },
    ]),
    ...assignArgument(
      call,
      3,
      typed(lobPart(lob, wholeArgument(call, 2), wholeArgument(call, 1)), buffer.type),
    ),
    ...assignArgument(call, 1, typed(make.call('length', buffer.expression), INTEGER)),
  ];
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

const nothing = (parameters: string): Procedure => procedure(parameters, 'nothing', () => []);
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
  'dbms_lob.open': nothing('lob_loc open_mode'),
  'dbms_lob.close': nothing('lob_loc'),
  'dbms_lob.createtemporary': procedure('lob_loc cache dur=', 'an assignment', (call) =>
    assignArgument(call, 0, emptyLob(call.argument(0).type)),
  ),
  'dbms_lob.freetemporary': procedure('lob_loc', 'an assignment', (call) =>
    assignArgument(call, 0, NULL_VALUE),
  ),
  'dbms_lob.append': procedure(
    'dest_lob src_lob',
    'an assignment',
    changeLob((call, lob) => make.helper('lob_appended', lob, lobValue(call.argument(1), call.argument(0)))),
  ),
  'dbms_lob.writeappend': procedure(
    'lob_loc amount buffer',
    'an assignment',
    changeLob((call, lob) =>
      make.helper(
        'lob_appended',
        lob,
        lobPart(call.argument(2), ONE, wholeArgument(call, 1), call.argument(0)),
      ),
    ),
  ),
  'dbms_lob.write': procedure(
    'lob_loc amount offset buffer',
    'an assignment',
    changeLob((call, lob) =>
      make.helper(
        'lob_written',
        lob,
        lobPart(call.argument(3), ONE, wholeArgument(call, 1), call.argument(0)),
        wholeArgument(call, 2),
      ),
    ),
  ),
  'dbms_lob.copy': procedure(
    'dest_lob src_lob amount dest_offset=1 src_offset=1',
    'an assignment',
    changeLob((call, lob) =>
      make.helper(
        'lob_written',
        lob,
        lobPart(call.argument(1), wholeArgument(call, 4), wholeArgument(call, 2)),
        wholeArgument(call, 3),
      ),
    ),
  ),
  'dbms_lob.trim': procedure(
    'lob_loc newlen',
    'an assignment',
    changeLob((call) => lobPart(call.argument(0), ONE, wholeArgument(call, 1))),
  ),
  'dbms_lob.read': procedure('lob_loc amount offset buffer', 'an assignment', readLob),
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
      report(
        call.context,
        behavesDifferently,
        call.node,
        'the context is a setting, which any code of the connection can change and a rollback undoes',
        'If access rights rest on it, keep the value in a table that only a SECURITY DEFINER routine writes.',
      );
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
  return found?.convert(inOrder(new BuiltinCall(node, context), found.parameters));
}
