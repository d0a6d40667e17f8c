import { BIGINT, INTEGER, isTemporal, TEXT } from '../../../analyze/types.js';
import { resultDiffers } from '../../../diagnostics/catalogue/values.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { report } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import type { Builtin, BuiltinCall, BuiltinTable } from '../../shared/expressions/builtins.js';
import { caseValue } from '../../shared/expressions/case.js';
import {
  advised,
  argumentsAs,
  commonBuiltins,
  direct,
  DOUBLE,
  niladic,
} from '../../shared/expressions/common-builtins.js';
import { compare } from '../../shared/expressions/comparisons.js';
import { constantText, typed } from '../../shared/expressions/values.js';
import { unify } from '../../shared/types.js';
import { coerce } from '../values/coerce.js';
import { EPOCH } from '../values/dates.js';
import { BINARY } from '../values/types.js';
import { DATE_BUILTINS } from './dates.js';
import { NUMBER_BUILTINS } from './numbers.js';
import { STRING_BUILTINS } from './strings.js';

/** Functions that are written without parentheses. */
export const NILADIC_NAMES = new Set([
  'current_timestamp',
  'current_user',
  'session_user',
  'system_user',
  'user',
]);

function isNull(call: BuiltinCall): Value {
  const [value, fallback] = [call.argument(0), call.argument(1)];
  if (value.type.kind === 'null') return fallback;
  const { type } = value;
  const isText = type.kind === 'string';
  const second = coerce(
    fallback,
    type,
    isText || (fallback.expression.kind === 'number' && type.kind !== 'integer')
      ? 'assign'
      : fallback.type.kind === type.kind && type.kind === 'integer'
        ? 'exact'
        : 'cast',
    call.context,
  );
  const staysCitext =
    isText &&
    type.caseless &&
    (second.kind === 'string' ||
      (second === fallback.expression && fallback.type.kind === 'string' && fallback.type.caseless));
  return typed(
    make.call('coalesce', value.expression, second),
    isText ? { ...type, caseless: staysCitext, domain: undefined } : { ...type, domain: undefined },
    fallback.notNull,
  );
}

function nullIf(call: BuiltinCall): Value {
  const [value, other] = [call.argument(0), call.argument(1)];
  const test = compare(value, '=', other, call.context);
  if (test.kind === 'binary' && test.left === value.expression && value.type.kind === other.type.kind)
    return typed(make.call('nullif', test.left, test.right), value.type);
  return typed(make.choose(test, make.NULL, value.expression), value.type);
}

function extreme(name: string): Builtin {
  const convert = (call: BuiltinCall): Value => {
    const { type, expressions } = unify(call.all(), call.context);
    return typed(make.call(name, ...expressions), type);
  };
  return { arity: [1, Infinity], becomes: `\`${name}\``, convert };
}

function format(call: BuiltinCall): Value {
  const value = call.argument(0);
  const [, pattern = make.NULL] = argumentsAs(call, [value.type, TEXT]);
  if (call.count > 2 && constantText(call.argument(2))?.toLowerCase() !== 'en-us')
    report(call.context, resultDiffers, call.node, 'FORMAT', 'it writes US English, whatever the culture');
  if (!isTemporal(value.type))
    return typed(make.helper('format_number', make.cast(value.expression, 'numeric'), pattern), TEXT);
  return typed(
    make.helper(
      'format_date',
      value.type.kind === 'time'
        ? make.binary(EPOCH, '+', value.expression)
        : make.cast(value.expression, 'timestamp'),
      pattern,
    ),
    TEXT,
  );
}

function hashBytes(call: BuiltinCall): Value {
  const algorithm = constantText(call.argument(0))?.toLowerCase().replace('2_', '').replace(/^sha$/, 'sha1');
  const bytes = coerce(call.argument(1), BINARY, 'operand', call.context);
  return typed(
    make.call(
      'digest',
      bytes,
      algorithm
        ? make.string(algorithm)
        : make.call('replace', call.argument(0).expression, make.string('2_'), make.string('')),
    ),
    BINARY,
  );
}

function checksum(call: BuiltinCall): Value {
  report(call.context, resultDiffers, call.node, 'CHECKSUM', 'it is another hash function');
  return typed(
    make.call(
      'hashtext',
      make.cast({ kind: 'row', explicit: true, items: call.all().map((value) => value.expression) }, 'text'),
    ),
    INTEGER,
    true,
  );
}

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

const asText = (expression: pg.Expression): Value => typed(make.cast(expression, 'text'), TEXT, true);
const user = (word: string): Builtin => ({
  arity: [0, 0],
  becomes: `\`${word}\``,
  convert: () => asText(make.keyword(word)),
});
const setting = (name: string): Builtin =>
  niladic(`the setting \`${name}\``, () => typed(make.call('current_setting', make.string(name)), TEXT));
const newId = niladic('`gen_random_uuid`', () => typed(make.call('gen_random_uuid'), { kind: 'uuid' }, true));

export const builtins: BuiltinTable = {
  ...commonBuiltins(BIGINT, DOUBLE),
  ...STRING_BUILTINS,
  ...DATE_BUILTINS,
  ...NUMBER_BUILTINS,
  isnull: { arity: [2, 2], becomes: '`coalesce`, in the type of the first argument', convert: isNull },
  nullif: { arity: [2, 2], becomes: '`nullif`', convert: nullIf },
  iif: {
    arity: [3, 3],
    becomes: '`CASE`',
    convert: (call) =>
      caseValue(undefined, [call.argument(0).expression], [call.argument(1)], call.argument(2), call.context),
  },
  choose: {
    arity: [2, Infinity],
    becomes: '`CASE`',
    convert: (call) => {
      const results = call.all().slice(1);
      return caseValue(
        coerce(call.argument(0), INTEGER, 'exact', call.context),
        results.map((_, index) => make.number(index + 1)),
        results,
        undefined,
        call.context,
      );
    },
  },
  greatest: extreme('greatest'),
  least: extreme('least'),
  format: {
    arity: [2, 3],
    becomes: '`plport.format_date`, `plport.format_number`',
    differs: 'US English only.',
    convert: format,
  },
  formatmessage: {
    arity: [1, Infinity],
    becomes: '`plport.format_message`',
    convert: (call) => typed(make.helper('format_message', ...argumentsAs(call, [TEXT])), TEXT),
  },
  newid: newId,
  newsequentialid: newId,
  hashbytes: { arity: [2, 2], becomes: '`digest` of pgcrypto', convert: hashBytes },
  checksum: { arity: [1, Infinity], becomes: '`hashtext`', differs: 'Other values.', convert: checksum },
  binary_checksum: {
    arity: [1, Infinity],
    becomes: '`hashtext`',
    differs: 'Other values.',
    convert: checksum,
  },
  isjson: direct('plport.isjson', [TEXT], INTEGER),
  json_value: direct('plport.json_scalar_at', [TEXT, TEXT], TEXT),
  json_query: direct('plport.json_part_at', [TEXT, TEXT], TEXT, 1),
  current_user: user('current_user'),
  user: user('current_user'),
  user_name: user('current_user'),
  session_user: user('session_user'),
  system_user: user('session_user'),
  suser_name: user('session_user'),
  suser_sname: user('session_user'),
  original_login: user('session_user'),
  app_name: setting('application_name'),
  '@@servername': setting('cluster_name'),
  host_name: niladic(
    '`inet_client_addr`',
    () => typed(make.call('host', make.call('inet_client_addr')), TEXT),
    'An address, not a name.',
  ),
  '@@spid': direct('pg_backend_pid', [], INTEGER),
  '@@version': direct('version', [], TEXT),
  ...advised(
    'json_modify json_object json_array json_path_exists',
    'Use jsonb_set, json_build_object, json_build_array or jsonb_path_exists.',
  ),
  ...advised('compress decompress', 'PostgreSQL compresses large values itself; store the value as it is.'),
  ...advised(
    'contains freetext containstable freetexttable',
    'Use text search: to_tsvector(column) @@ to_tsquery(...), with a GIN index.',
  ),
  ...advised(
    'encryptbykey decryptbykey encryptbypassphrase decryptbypassphrase key_guid pwdcompare pwdencrypt crypt_gen_random',
    'Use the pgcrypto extension; stored values must be encrypted anew.',
  ),
  ...advised(
    'is_member is_rolemember is_srvrolemember has_perms_by_name suser_sid suser_id user_id',
    'Use pg_has_role or has_table_privilege.',
  ),
  ...advised(
    'context_info session_context',
    'Keep the value in a setting, with set_config and current_setting.',
  ),
  serverproperty: {
    arity: [1, 1],
    becomes: "SQL Server 2022's version; NULL for other properties",
    convert: serverProperty,
  },
  ...advised(
    'databasepropertyex connectionproperty sessionproperty @@options @@language @@servicename @@microsoftversion',
    'Read the matching setting with current_setting, or remove the check.',
  ),
  ...advised('sql_variant_property', 'Keep the type in a column of its own.'),
  ...advised('textptr textvalid', 'Use substr and overlay on the column.'),
  ...advised(
    'openquery openrowset opendatasource',
    'Use a foreign table (postgres_fdw, tds_fdw or file_fdw).',
  ),
  ...advised('eventdata', 'Use an event trigger, and pg_event_trigger_ddl_commands().'),
  ...advised('columns_updated', 'Compare the old and the new rows.'),
};
