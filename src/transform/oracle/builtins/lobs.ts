/** The functions of `DBMS_LOB` and `UTL_RAW`. A LOB is plain `text` or `bytea`, and may be empty. */
import { DECIMAL, INTEGER, TEXT, type SqlType } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type { Value } from '../../shared/dialect.js';
import type { Builtin, BuiltinCall, BuiltinTable } from '../../shared/expressions/builtins.js';
import { argumentsAs, niladic } from '../../shared/expressions/common-builtins.js';
import { typed } from '../../shared/expressions/values.js';
import { bytesAsText, coerce, nonEmpty, textAsBytes, toText, truncated } from '../values/coerce.js';
import { BINARY, RAW } from '../values/types.js';
import { constants, supplied } from './parameters.js';

export function emptyLob(type: SqlType): Value {
  const isBinary = type.kind === 'binary';
  return typed(make.cast(make.string(''), isBinary ? 'bytea' : 'text'), isBinary ? BINARY : TEXT);
}

/** As bytes if `like` is binary, and else as text. */
export function lobValue(value: Value, like = value): pg.Expression {
  return like.type.kind === 'binary' ? coerce(value, BINARY, 'operand') : toText(value);
}

export function wholeArgument(call: BuiltinCall, index: number): pg.Expression {
  return truncated(call.argument(index));
}

export function lobPart(
  value: Value,
  start: pg.Expression,
  size: pg.Expression,
  like = value,
): pg.Expression {
  return make.call('substr', lobValue(value, like), start, size);
}

const bytes = (call: BuiltinCall, index = 0): pg.Expression =>
  coerce(call.argument(index), BINARY, call.argument(index).type.kind === 'null' ? 'exact' : 'operand');

const fromText = supplied('c', '`convert_to`', (call) => typed(textAsBytes(toText(call.argument(0))), RAW));
const bitwise = (operator: string): Builtin =>
  supplied('r1 r2', '`plport.raw_bits`', (call) =>
    typed(make.helper('raw_bits', bytes(call), make.string(operator), bytes(call, 1)), RAW),
  );

function search(call: BuiltinCall): Value {
  const [lob, pattern] = [call.argument(0), call.argument(1)];
  const asText = (value: Value): pg.Expression =>
    lob.type.kind === 'binary' ? make.helper('byte_characters', lobValue(value, lob)) : toText(value);
  return typed(
    make.helper(
      'instr',
      asText(lob),
      asText(pattern),
      ...argumentsAs(call, [lob.type, lob.type, DECIMAL]).slice(2),
    ),
    INTEGER,
  );
}

export const LOB_BUILTINS: BuiltinTable = {
  empty_clob: niladic('an empty `text`', () => emptyLob(TEXT)),
  empty_blob: niladic('an empty `bytea`', () => emptyLob(BINARY)),
  hextoraw: { arity: [1, 1], becomes: '`decode`', convert: (call) => typed(bytes(call), RAW) },
  to_blob: { arity: [1, 1], becomes: '`decode`', convert: (call) => typed(bytes(call), BINARY) },
  to_lob: { arity: [1, 1], becomes: 'its argument', convert: (call) => call.argument(0) },
  'dbms_lob.getlength': supplied('lob_loc', '`length`', (call) =>
    typed(make.call('length', lobValue(call.argument(0))), INTEGER),
  ),
  'dbms_lob.instr': supplied('lob_loc pattern offset=1 nth=1', '`plport.instr`', search),
  'dbms_lob.substr': supplied('lob_loc amount=32767 offset=1', '`plport.lob_substr`', (call) => {
    const lob = call.argument(0);
    const [amount, offset] = [1, 2].map((index) => coerce(call.argument(index), DECIMAL, 'argument')) as [
      pg.Expression,
      pg.Expression,
    ];
    return typed(
      make.helper('lob_substr', lobValue(lob), amount, offset),
      lob.type.kind === 'binary' ? RAW : TEXT,
    );
  }),
  'dbms_lob.compare': supplied(
    'lob_1 lob_2 amount=2147483647 offset_1=1 offset_2=1',
    '`plport.lob_compare`',
    (call) => {
      const [left, right] = [0, 1].map((index) =>
        lobPart(call.argument(index), wholeArgument(call, index + 3), wholeArgument(call, 2)),
      ) as [pg.Expression, pg.Expression];
      return typed(make.helper('lob_compare', left, right), INTEGER);
    },
  ),
  'dbms_lob.istemporary': supplied(
    'lob_loc',
    '1 for any value',
    (call) => typed(make.choose(make.isNull(call.argument(0).expression, true), make.number(1)), INTEGER),
    'A LOB that was read from a column counts too.',
  ),
  'dbms_lob.isopen': supplied(
    'lob_loc',
    '0',
    () => typed(make.number(0), INTEGER, true),
    'A LOB is never open.',
  ),
  'dbms_lob.getchunksize': supplied('lob_loc', "Oracle's usual size", () =>
    typed(make.number(8132), INTEGER, true),
  ),
  ...constants('dbms_lob', {
    lobmaxsize: 2147483647,
    lob_readonly: 0,
    lob_readwrite: 1,
    session: 10,
    call: 12,
    default_csid: 0,
    default_lang_ctx: 0,
    no_warning: 0,
    warn_inconvertible_char: 1,
  }),
  'utl_raw.cast_to_raw': fromText,
  'utl_raw.cast_to_varchar2': supplied('r', '`convert_from`', (call) =>
    typed(nonEmpty(bytesAsText(bytes(call))), TEXT),
  ),
  'utl_raw.length': supplied('r', '`length`', (call) => typed(make.call('length', bytes(call)), INTEGER)),
  'utl_raw.concat': supplied('r1 r2= r3= r4= r5= r6= r7= r8= r9= r10= r11= r12=', '`||`', (call) => {
    const parts = call
      .all()
      .flatMap(({ type }, index): pg.Expression[] =>
        index > 0 && type.kind === 'null' ? [] : [make.call('coalesce', bytes(call, index), make.string(''))],
      );
    return typed(nonEmpty(parts.reduce((left, right) => make.binary(left, '||', right))), RAW);
  }),
  'utl_raw.substr': supplied('r pos len=', '`plport.raw_substr`', (call) =>
    typed(make.helper('raw_substr', ...argumentsAs(call, [RAW, INTEGER])), RAW),
  ),
  'utl_raw.copies': supplied('r n', '`repeat`', (call) => {
    const hex = make.string('hex');
    const repeated = make.call('repeat', make.call('encode', bytes(call), hex), wholeArgument(call, 1));
    return typed(make.call('decode', repeated, hex), RAW);
  }),
  'utl_raw.bit_and': bitwise('and'),
  'utl_raw.bit_or': bitwise('or'),
  'utl_raw.bit_xor': bitwise('xor'),
  'utl_raw.cast_from_binary_integer': supplied('n', '`int4send`', (call) =>
    typed(make.call('int4send', ...argumentsAs(call, [INTEGER])), RAW),
  ),
  'utl_raw.cast_to_binary_integer': supplied('r', 'a cast', (call) => {
    const digits = make.binary(
      make.string('x'),
      '||',
      make.call(
        'lpad',
        make.call('encode', bytes(call), make.string('hex')),
        make.number(8),
        make.string('0'),
      ),
    );
    return typed(make.cast(make.cast(digits, make.type('bit', 32)), 'integer'), INTEGER);
  }),
  'utl_i18n.unescape_reference': supplied(
    'str',
    '`plport.unescaped_references`',
    (call) => typed(make.helper('unescaped_references', toText(call.argument(0))), TEXT),
    'Of the named entities, only those of XML and Latin-1.',
  ),
  'utl_encode.base64_encode': supplied('r', '`plport.base64_encode`', (call) =>
    typed(make.helper('base64_encode', bytes(call)), RAW),
  ),
  'utl_encode.base64_decode': supplied('r', '`decode`', (call) =>
    typed(make.call('decode', bytesAsText(bytes(call)), make.string('base64')), RAW),
  ),
};
