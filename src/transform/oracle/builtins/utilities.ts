/** The functions of `DBMS_RANDOM`, `DBMS_UTILITY`, `DBMS_ASSERT` and smaller packages. */
import { BOOLEAN, DECIMAL, INTEGER, TEXT } from '../../../analyze/types.js';
import { resultDiffers } from '../../../diagnostics/catalogue/values.js';
import * as make from '../../../postgres/build.js';
import { report } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import type { Builtin, BuiltinCall, BuiltinTable } from '../../shared/expressions/builtins.js';
import { argumentsAs, niladic } from '../../shared/expressions/common-builtins.js';
import { extract, typed } from '../../shared/expressions/values.js';
import { toText, truncated } from '../values/coerce.js';
import { inOrder, supplied } from './parameters.js';

function randomValue(given: BuiltinCall): Value {
  const random = make.cast(make.call('random'), 'numeric');
  if (given.count === 0) return typed(random, DECIMAL, true);
  const [low = make.NULL, high = make.NULL] = argumentsAs(inOrder(given, 'low high'), [DECIMAL]);
  return typed(make.helper('random_between', low, high), DECIMAL);
}

function checkedName(helper: string, parameters = 'str'): Builtin {
  return supplied(parameters, `\`plport.${helper}\``, (call) =>
    typed(
      make.helper(
        helper,
        ...call.all().map((value) => (value.type.kind === 'boolean' ? value.expression : toText(value))),
      ),
      TEXT,
    ),
  );
}

export const UTILITY_BUILTINS: BuiltinTable = {
  'dbms_random.value': { arity: [0, 2], becomes: '`random`', convert: randomValue },
  'dbms_random.random': niladic('`random`', () => {
    const spread = make.binary(
      make.binary(make.call('random'), '-', make.number(0.5)),
      '*',
      make.number(2 ** 32),
    );
    return typed(make.cast(make.call('floor', spread), 'integer'), INTEGER, true);
  }),
  'dbms_random.normal': niladic('`plport.random_normal`', () =>
    typed(make.helper('random_normal'), DECIMAL, true),
  ),
  'dbms_random.string': supplied('opt len', '`plport.random_string`', (call) =>
    typed(make.helper('random_string', ...argumentsAs(call, [TEXT, DECIMAL])), TEXT),
  ),
  'dbms_utility.get_time': niladic('`clock_timestamp()`, in hundredths of a second', () => {
    const hundredths = make.binary(extract('epoch', make.call('clock_timestamp')), '*', make.number(100));
    // Callers keep it in a PLS_INTEGER, and Oracle's own counter wraps around too.
    return typed(
      make.cast(make.binary(make.call('floor', hundredths), '%', make.number(2 ** 31)), 'integer'),
      INTEGER,
      true,
    );
  }),
  'dbms_utility.format_call_stack': niladic(
    '`plport.call_stack`',
    () => typed(make.helper('call_stack'), TEXT),
    "The layout is PostgreSQL's.",
  ),
  'dbms_utility.get_hash_value': supplied(
    'name base hash_size',
    '`hashtext`',
    (call) => {
      report(call.context, resultDiffers, call.node, 'GET_HASH_VALUE', "the hash function is not Oracle's");
      const [text = make.NULL, base = make.NULL, size = make.NULL] = argumentsAs(call, [TEXT, DECIMAL]);
      const hash = make.call('abs', make.cast(make.call('hashtext', text), 'bigint'));
      return typed(make.binary(base, '+', make.binary(hash, '%', size)), DECIMAL);
    },
    "The numbers differ from Oracle's.",
  ),
  'diutil.bool_to_int': supplied('b', 'a cast', (call) =>
    typed(make.cast(call.argument(0).expression, 'integer'), INTEGER),
  ),
  'diutil.int_to_bool': supplied('n', 'a cast', (call) =>
    typed(make.cast(truncated(call.argument(0)), 'boolean'), BOOLEAN),
  ),
  'dbms_application_info.set_session_longops_nohint': niladic('its number', () =>
    typed(make.number(-1), INTEGER, true),
  ),
  'utl_url.escape': supplied(
    'url escape_reserved_chars= url_charset=',
    '`plport.url_escaped`',
    (call) => typed(make.helper('url_escaped', toText(call.argument(0)), call.argument(1).expression), TEXT),
    'The character set is UTF-8.',
  ),
  'utl_url.unescape': supplied(
    'url url_charset=',
    '`plport.url_unescaped`',
    (call) => typed(make.helper('url_unescaped', toText(call.argument(0))), TEXT),
    'The character set is UTF-8.',
  ),
  'dbms_assert.noop': supplied('str', 'its argument', (call) => call.argument(0)),
  'dbms_assert.simple_sql_name': checkedName('simple_sql_name'),
  'dbms_assert.qualified_sql_name': checkedName('qualified_sql_name'),
  'dbms_assert.sql_object_name': checkedName('sql_object_name'),
  'dbms_assert.schema_name': checkedName('existing_schema_name'),
  'dbms_assert.enquote_literal': checkedName('enquote_literal'),
  'dbms_assert.enquote_name': supplied(
    'str capitalize=true',
    '`plport.enquote_name`',
    (call) => {
      report(
        call.context,
        resultDiffers,
        call.node,
        'ENQUOTE_NAME',
        'the name is in lower case, as those of converted objects are',
      );
      return typed(make.helper('enquote_name', toText(call.argument(0))), TEXT);
    },
    'The name is in lower case.',
  ),
};
