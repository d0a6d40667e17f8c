import { BIGINT, INTEGER, TEXT } from '../../../analyze/types.js';
import { unsupportedBuiltin } from '../../../diagnostics/catalogue/shared.js';
import { resultDiffers } from '../../../diagnostics/catalogue/values.js';
import * as make from '../../../postgres/build.js';
import type * as source from '../../../syntax/index.js';
import { reads } from '../../../syntax/tsql-statements.js';
import { fail, report } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import type { Builtin, BuiltinCall, BuiltinTable } from '../../shared/expressions/builtins.js';
import { caseValue } from '../../shared/expressions/case.js';
import {
  advised,
  argumentsAs,
  commonBuiltins,
  DOUBLE,
  niladic,
} from '../../shared/expressions/common-builtins.js';
import { compare, isLostInRestore } from '../../shared/expressions/comparisons.js';
import { constantText, isRepeatable, typed } from '../../shared/expressions/values.js';
import { unify } from '../../shared/types.js';
import { tableOf } from '../queries/members.js';
import { coerce, converted } from '../values/coerce.js';
import { commonType } from '../values/common-type.js';
import { asText } from '../values/text.js';
import { BINARY, ignoresCase } from '../values/types.js';
import { keyColumns, ROW_ID, rowKey } from '../writes/row-key.js';
import { DATE_BUILTINS } from './dates.js';
import { FORMAT } from './format.js';
import { JSON_BUILTINS } from './json.js';
import { METADATA_BUILTINS } from './metadata.js';
import { NUMBER_BUILTINS } from './numbers.js';
import { REGEXP_BUILTINS } from './regexp.js';
import { SESSION_BUILTINS } from './session.js';
import { STRING_BUILTINS } from './strings.js';

/** Functions that are written without parentheses. */
export const NILADIC_NAMES = new Set([
  'current_date',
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
  const { context } = call;
  const test = compare(value, '=', other, context);
  const isUnchanged = test.kind === 'binary' && test.left === value.expression;
  if (isUnchanged && value.type.kind === other.type.kind && !isLostInRestore([value, other], context))
    return typed(make.call('nullif', test.left, test.right), value.type);
  if (isRepeatable(value.expression) || test.kind !== 'binary')
    return typed(make.choose(test, make.NULL, value.expression), value.type);
  const type = commonType([value, other]);
  if (value.type.kind === 'string' && type.kind === 'string') {
    const cased = ignoresCase(type, context) ? [] : [make.FALSE];
    return typed(make.helper('nullif_text', value.expression, asText(other).expression, ...cased), {
      ...value.type,
      caseless: false,
    });
  }
  if (!isUnchanged)
    return typed(
      make.helper('nullif_as', value.expression, coerce(other, type, 'exact', context)),
      value.type,
    );
  return converted(
    typed(make.call('nullif', test.left, test.right), type.kind === 'unknown' ? value.type : type),
    value.type,
    context,
  );
}

function extreme(name: string): Builtin {
  const convert = (call: BuiltinCall): Value => {
    const { type, expressions } = unify(call.all(), call.context);
    return typed(make.call(name, ...expressions), type);
  };
  return { arity: [1, Infinity], becomes: `\`${name}\``, convert };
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
  // The hash of a random value is as good a random number as SQL Server's.
  if (!reads(call.node, 'newid'))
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

/** The statements that take a pointer find their row by comparing it with that of each row. */
function textPointer(call: BuiltinCall): Value {
  const value = call.argument(0);
  const table = tableOf(value, call.context.scope?.tables ?? []);
  const key = table ? rowKey(table, call.context) : [ROW_ID];
  if (key.includes(ROW_ID))
    fail(
      unsupportedBuiltin,
      call.node,
      'TEXTPTR on a table with no primary key',
      'Use substr and overlay on the column.',
    );
  const text = make.cast({ kind: 'row', explicit: true, items: keyColumns(key, table?.alias) }, 'text');
  return typed(
    make.choose(
      make.isNull(value.expression, true),
      make.call('decode', make.call('md5', text), make.string('hex')),
    ),
    { kind: 'binary', fixed: false, length: 16 },
  );
}

const newId = niladic('`gen_random_uuid`', () => typed(make.call('gen_random_uuid'), { kind: 'uuid' }, true));

export const builtins: BuiltinTable = {
  ...commonBuiltins(BIGINT, DOUBLE),
  ...STRING_BUILTINS,
  ...DATE_BUILTINS,
  ...NUMBER_BUILTINS,
  ...JSON_BUILTINS,
  ...REGEXP_BUILTINS,
  ...METADATA_BUILTINS,
  ...SESSION_BUILTINS,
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
  format: FORMAT,
  formatmessage: {
    arity: [1, Infinity],
    becomes: '`plport.format_message`',
    convert: (call) => {
      const [text = make.NULL, ...values] = argumentsAs(call, [TEXT]);
      const { expression, type } = call.argument(0);
      return typed(
        make.helper(
          'format_message',
          type.kind === 'integer' ? make.helper('message_text', expression) : text,
          ...values,
        ),
        TEXT,
      );
    },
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
  ...advised('compress decompress', 'PostgreSQL compresses large values itself; store the value as it is.'),
  ...advised(
    'contains freetext containstable freetexttable',
    'Use text search: to_tsvector(column) @@ to_tsquery(...), with a GIN index.',
  ),
  ...advised(
    'encryptbykey decryptbykey encryptbypassphrase decryptbypassphrase key_guid pwdcompare pwdencrypt crypt_gen_random',
    'Use the pgcrypto extension; stored values must be encrypted anew.',
  ),
  ...advised('sql_variant_property', 'Keep the type in a column of its own.'),
  textptr: { arity: [1, 1], becomes: "a hash of the row's primary key", convert: textPointer },
  textvalid: {
    arity: [2, 2],
    becomes: 'a test for NULL',
    convert: (call) =>
      typed(make.cast(make.isNull(call.argument(1).expression, true), 'integer'), INTEGER, true),
  },
  ...advised(
    'openquery openrowset opendatasource',
    'Use a foreign table (postgres_fdw, tds_fdw or file_fdw).',
  ),

  ...advised(
    'changetable change_tracking_current_version change_tracking_min_valid_version',
    'Use logical replication, or a trigger that records changes.',
  ),
  ...advised('eventdata', 'Use an event trigger, and pg_event_trigger_ddl_commands().'),
};

export function builtinOf(parts: source.Identifier[]): Builtin | undefined {
  const name = parts.map((part) => part.name).join('.');
  return Object.hasOwn(builtins, name) ? builtins[name] : undefined;
}
