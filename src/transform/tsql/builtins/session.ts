/** The functions that tell of the connection, its user and the server. */
import { INTEGER, TEXT, type SqlType } from '../../../analyze/types.js';
import { resultDiffers } from '../../../diagnostics/catalogue/values.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { report } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import type { Builtin, BuiltinCall, BuiltinTable } from '../../shared/expressions/builtins.js';
import { advised, argumentsAs, direct, niladic } from '../../shared/expressions/common-builtins.js';
import { constantText, typed } from '../../shared/expressions/values.js';
import { currentUser } from '../../shared/rights/model.js';
import { BINARY } from '../values/types.js';

const user = (word: string): Builtin =>
  niladic(`\`${word}\``, () => typed(make.cast(make.keyword(word), 'text'), TEXT, true));
const setting = (name: string): Builtin =>
  niladic(`the setting \`${name}\``, () => typed(make.call('current_setting', make.string(name)), TEXT));

/** Scripts ask for the version to pick their syntax, so they are told of a recent one. */
function serverProperty(call: BuiltinCall): Value {
  report(
    call.context,
    resultDiffers,
    call.node,
    'SERVERPROPERTY',
    "it gives SQL Server 2022's version, and NULL for other properties",
  );
  const property = constantText(call.argument(0))?.toLowerCase();
  const version =
    property === 'productmajorversion' ? '16' : property === 'productversion' ? '16.0.1000.6' : undefined;
  return typed(version ? make.string(version) : make.cast(make.NULL, 'text'), TEXT);
}

const callingUser = niladic(
  "`current_user`; `plport.calling_role` where routines have their owner's rights",
  ({ context }) => {
    const name = currentUser(context);
    return typed(name.kind === 'keyword' ? make.cast(name, 'text') : name, TEXT, true);
  },
);

/** A helper whose last parameter is a user, and `current_user` if it is left out. */
function ofUser(
  helper: string,
  parameters: SqlType[],
  result: SqlType,
  asArgument = (name: pg.Expression) => name,
): Builtin {
  const convert = (call: BuiltinCall): Value => {
    const name = currentUser(call.context);
    const implied = call.count < parameters.length && name.kind !== 'keyword' ? [asArgument(name)] : [];
    return typed(make.helper(helper, ...argumentsAs(call, parameters), ...implied), result);
  };
  return { arity: [parameters.length - 1, parameters.length], becomes: `\`plport.${helper}\``, convert };
}

const membership = ofUser('is_rolemember', [TEXT, TEXT], INTEGER);
const principal = ofUser('principal_id', [TEXT], INTEGER);
const principalName = ofUser('principal_name', [INTEGER], TEXT, (name) => make.helper('principal_id', name));

export const SESSION_BUILTINS: BuiltinTable = {
  current_user: callingUser,
  user: callingUser,
  user_name: principalName,
  session_user: user('session_user'),
  system_user: user('session_user'),
  suser_name: user('session_user'),
  suser_sname: user('session_user'),
  original_login: user('session_user'),
  user_id: principal,
  suser_id: principal,
  database_principal_id: principal,
  is_member: membership,
  is_rolemember: membership,
  is_srvrolemember: membership,
  app_name: setting('application_name'),
  '@@servername': setting('cluster_name'),
  host_name: niladic(
    '`inet_client_addr`',
    () => typed(make.call('host', make.call('inet_client_addr')), TEXT),
    'An address, not a name.',
  ),
  '@@spid': direct('pg_backend_pid', [], INTEGER),
  '@@version': direct('version', [], TEXT),
  '@@language': niladic('`us_english`, which conversion assumes', () =>
    typed(make.string('us_english'), TEXT, true),
  ),
  '@@nestlevel': direct('plport.nesting_level', [], INTEGER),
  '@@dbts': direct('plport.last_row_version', [], BINARY),
  session_context: direct('plport.session_context', [TEXT], TEXT),
  context_info: direct('plport.context_info', [], BINARY),
  serverproperty: {
    arity: [1, 1],
    becomes: "SQL Server 2022's version; NULL for other properties",
    convert: serverProperty,
  },
  ...advised(
    'has_perms_by_name has_dbaccess permissions suser_sid',
    'Use has_table_privilege or one of its like.',
  ),
  ...advised(
    'databasepropertyex databaseproperty connectionproperty sessionproperty @@options @@servicename @@microsoftversion @@lock_timeout @@textsize @@max_precision @@langid',
    'Read the matching setting with current_setting, or remove the check.',
  ),
  ...advised('min_active_rowversion', 'Use pg_current_snapshot to learn which transactions are still open.'),
};
