/** What tells of the connection: its user, its environment and its contexts. */
import { BIGINT, BOOLEAN, TEXT } from '../../../analyze/types.js';
import { resultDiffers } from '../../../diagnostics/catalogue/values.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { report } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import type { BuiltinCall, BuiltinTable } from '../../shared/expressions/builtins.js';
import { niladic } from '../../shared/expressions/common-builtins.js';
import { constantText, typed } from '../../shared/expressions/values.js';
import { currentUser } from '../../shared/rights/model.js';
import { nonEmpty, toText, truncated } from '../values/coerce.js';
import { RAW } from '../values/types.js';
import { supplied } from './parameters.js';

const upper = (value: pg.Expression): pg.Expression => make.call('upper', make.cast(value, 'text'));
/** NULL where the setting was never made. */
export function settingValue(name: pg.Expression): pg.Expression {
  return nonEmpty(make.call('current_setting', name, make.TRUE));
}
const USER = make.call('upper', make.keyword('current_user'));
const PROCESS = make.cast(make.call('pg_backend_pid'), 'text');
const DATABASE = make.cast(make.call('current_database'), 'text');
const ADDRESS = make.call('host', make.call('inet_client_addr'));

const ENVIRONMENT: Record<string, pg.Expression> = {
  session_user: upper(make.keyword('session_user')),
  authenticated_identity: upper(make.keyword('session_user')),
  current_user: USER,
  current_schema: make.helper(
    'owner_name',
    make.cast(make.call('quote_ident', make.call('current_schema')), 'regnamespace'),
  ),
  db_name: DATABASE,
  db_unique_name: DATABASE,
  con_name: DATABASE,
  service_name: DATABASE,
  instance_name: DATABASE,
  instance: make.string('1'),
  sid: PROCESS,
  sessionid: PROCESS,
  ip_address: ADDRESS,
  isdba: make.string('FALSE'),
  module: settingValue(make.string('application_name')),
  lang: make.string('US'),
  language: make.string('AMERICAN_AMERICA.AL32UTF8'),
  nls_territory: make.string('AMERICA'),
  nls_date_format: make.call(
    'coalesce',
    settingValue(make.string('plport.nls_date_format')),
    make.string('DD-MON-RR'),
  ),
  ...Object.fromEntries(
    ['action', 'client_info', 'client_identifier'].map((name) => [
      name,
      settingValue(make.string(`userenv.${name}`)),
    ]),
  ),
};

/** PostgreSQL is not told these, but code counts on their having a value. */
const STAND_INS = new Map<string, [what: string, value: pg.Expression]>([
  ['os_user', ["the login's name", make.cast(make.keyword('session_user'), 'text')]],
  ['host', ["the client's address", make.call('coalesce', ADDRESS, make.string('localhost'))]],
  ['terminal', ['"unknown"', make.string('unknown')]],
]);

/** The name of the setting that holds an attribute of a context, whose namespace and name are the first arguments. */
export function contextSetting(call: BuiltinCall): pg.Expression {
  const [namespace, attribute] = [call.argument(0), call.argument(1)];
  const parts = [constantText(namespace), constantText(attribute)];
  return parts.includes(undefined)
    ? make.call('concat', toText(namespace), make.string('.'), toText(attribute))
    : make.string(parts.join('.').toLowerCase());
}

function environment(attribute: Value, call: BuiltinCall): Value {
  const name = constantText(attribute)?.toLowerCase() ?? '';
  const known = Object.hasOwn(ENVIRONMENT, name) ? ENVIRONMENT[name] : undefined;
  const standIn = STAND_INS.get(name);
  if (!known)
    report(
      call.context,
      resultDiffers,
      call.node,
      `USERENV ${name.toUpperCase()}`.trim(),
      `it is ${standIn?.[0] ?? 'NULL'} unless the application sets userenv.NAME`,
    );
  if (standIn)
    return typed(make.call('coalesce', settingValue(make.string(`userenv.${name}`)), standIn[1]), TEXT);
  return typed(
    known ??
      settingValue(
        name
          ? make.string(`userenv.${name}`)
          : make.call('concat', make.string('userenv.'), toText(attribute)),
      ),
    TEXT,
  );
}

function contextValue(call: BuiltinCall): Value {
  const isEnvironment = constantText(call.argument(0))?.toLowerCase() === 'userenv';
  const value = isEnvironment
    ? environment(call.argument(1), call)
    : typed(settingValue(contextSetting(call)), TEXT);
  const length = call.optional(2);
  return length ? typed(make.call('left', value.expression, truncated(length)), TEXT) : value;
}

export const SESSION_BUILTINS: BuiltinTable = {
  user: niladic('`current_user` or `plport.calling_role`, in capitals', ({ context }) =>
    typed(make.call('upper', currentUser(context)), TEXT, true),
  ),
  uid: niladic('the number of the role', ({ context }) =>
    typed(
      make.cast(make.cast(make.call('quote_ident', currentUser(context)), 'regrole'), 'bigint'),
      BIGINT,
      true,
    ),
  ),
  sys_guid: niladic('`gen_random_uuid`', () =>
    typed(make.call('uuid_send', make.call('gen_random_uuid')), RAW, true),
  ),
  'dbms_session.is_role_enabled': supplied('rolename', 'a query of `SESSION_ROLES`', (call) => {
    const where = make.binary(
      make.column('role', 'enabled'),
      '=',
      make.call('upper', toText(call.argument(0))),
    );
    const from = [make.table({ schema: make.RUNTIME_SCHEMA, name: 'all_session_roles' }, 'enabled')];
    return typed({ kind: 'exists', query: make.select([], { from, where }) }, BOOLEAN, true);
  }),
  sys_context: {
    arity: [2, 3],
    becomes: 'the matching function, or a setting',
    convert: contextValue,
  },
  userenv: {
    arity: [1, 1],
    becomes: 'the matching function, or a setting',
    convert: (call) => environment(call.argument(0), call),
  },
};
