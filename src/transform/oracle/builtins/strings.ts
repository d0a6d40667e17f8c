/** Functions of text. */
import { BIGINT, DECIMAL, INTEGER, TEXT, type SqlType } from '../../../analyze/types.js';
import { unsupportedBuiltin } from '../../../diagnostics/catalogue/shared.js';
import { resultDiffers } from '../../../diagnostics/catalogue/values.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { fail, report } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { type Builtin, type BuiltinCall, type BuiltinTable } from '../../shared/expressions/builtins.js';
import { argumentsAs, direct } from '../../shared/expressions/common-builtins.js';
import { constantNumber, constantText, typed } from '../../shared/expressions/values.js';
import { nonEmpty, textAsBytes, toText, truncated } from '../values/coerce.js';
import { concatenate } from '../values/operators.js';
import { RAW, targetType } from '../values/types.js';

function mayEmpty(name: string, parameters: SqlType[], optional: number): Builtin {
  const convert = (call: BuiltinCall): Value => {
    const values = call
      .all()
      .map((value, index) => (parameters[index] === INTEGER ? truncated(value) : toText(value)));
    return typed(nonEmpty(make.call(name, ...values)), TEXT);
  };
  return {
    arity: [parameters.length - optional, parameters.length],
    becomes: `\`${name}\`, NULL for nothing`,
    convert,
  };
}

function substring(call: BuiltinCall): Value {
  const [start, size] = call
    .all()
    .slice(1)
    .map((value) => (value.type.kind === 'integer' ? (constantNumber(value) ?? -1) : -1));
  if ((start ?? -1) < 0 || (size ?? 1) < 1)
    return typed(make.helper('oracle_substr', ...argumentsAs(call, [TEXT, DECIMAL])), TEXT);
  // Position 0 is the first too.
  const bounds = [start || 1, ...(size ? [size] : [])].map(make.number);
  return typed(
    nonEmpty(make.call('substr', ...argumentsAs(call, [TEXT, INTEGER]).slice(0, 1), ...bounds)),
    TEXT,
  );
}

function position(call: BuiltinCall): Value {
  const isFirst = call
    .all()
    .slice(2)
    .every((value) => constantNumber(value) === 1);
  const values = argumentsAs(call, [TEXT, TEXT, DECIMAL]);
  return typed(
    isFirst ? make.call('strpos', ...values.slice(0, 2)) : make.helper('instr', ...values),
    INTEGER,
  );
}

function replace(call: BuiltinCall): Value {
  const [text = make.NULL, ...others] = argumentsAs(call, [TEXT]);
  const [sought = make.NULL, replacement = make.string('')] = others.map((each) =>
    each.kind === 'string'
      ? each
      : each.kind === 'null'
        ? make.string('')
        : make.call('coalesce', each, make.string('')),
  );
  return typed(nonEmpty(make.call('replace', text, sought, replacement)), TEXT);
}

function trim(call: BuiltinCall): Value {
  const [side] = call.node.modifiers ?? [];
  const name = side === 'leading' ? 'ltrim' : side === 'trailing' ? 'rtrim' : 'btrim';
  return typed(nonEmpty(make.call(name, ...argumentsAs(call, [TEXT]))), TEXT);
}

function bytesOf(value: Value): pg.Expression {
  return value.type.kind === 'binary' ? value.expression : textAsBytes(toText(value));
}

function measure(name: string): Builtin {
  const convert = (call: BuiltinCall): Value => {
    const value = call.argument(0);
    if (value.type.kind !== 'binary') return typed(make.call(name, toText(value)), INTEGER);
    const bytes = make.call(name, value.expression);
    // A RAW is measured as its hexadecimal text.
    return typed(value.type.length ? make.binary(bytes, '*', make.number(2)) : bytes, INTEGER);
  };
  return { arity: [1, 1], becomes: `\`${name}\``, convert };
}

/** Beyond ASCII, Oracle's code of a character is its bytes in UTF-8. */
function character(call: BuiltinCall): Value {
  const code = call.argument(0);
  const constant = constantNumber(code);
  if (constant === 0)
    fail(
      unsupportedBuiltin,
      call.node,
      'CHR(0)',
      'Text cannot hold that character. Leave it out, or use bytea.',
    );
  if (call.count > 1 || (constant ?? Infinity) < 128)
    return typed(make.call('chr', truncated(code)), TEXT, code.notNull);
  return typed(make.helper('coded_character', ...argumentsAs(call, [DECIMAL])), TEXT);
}

function inCase(name: string, text: pg.Expression): pg.Expression {
  return name === 'initcap' ? make.helper(name, text) : make.call(name, text);
}

/** Of a `CHAR`, the result is a `CHAR` too, and so still compares without its padding. */
function changingCase(name: string): Builtin {
  const convert = (call: BuiltinCall): Value => {
    const value = call.argument(0);
    const { type } = value;
    if (type.kind !== 'string' || !type.fixed || (type.length ?? 1) === 1)
      return typed(inCase(name, toText(value)), TEXT, value.notNull);
    return typed(make.cast(inCase(name, value.expression), targetType(type, 'variable')), type);
  };
  return { arity: [1, 1], becomes: `\`${name}\``, convert };
}

function byLanguage(name: string): Builtin {
  const convert = (call: BuiltinCall): Value => {
    if (call.count > 1)
      report(
        call.context,
        resultDiffers,
        call.node,
        `NLS_${name.toUpperCase()}`,
        "it follows the database's locale, not the one named",
      );
    return typed(inCase(name, toText(call.argument(0))), TEXT);
  };
  return { arity: [1, 2], becomes: `\`${name}\``, convert };
}

function standardHash(call: BuiltinCall): Value {
  const [value, method] = [call.argument(0), call.optional(1)];
  if (value.type.kind !== 'string' && value.type.kind !== 'binary')
    report(
      call.context,
      resultDiffers,
      call.node,
      'STANDARD_HASH',
      "the value's text is hashed, not Oracle's internal form",
    );
  const name = (method ? constantText(method) : 'sha1')?.toLowerCase() ?? '';
  const bytes = make.call('coalesce', bytesOf(value), make.string(''));
  if (name === 'md5') return typed(make.call('decode', make.call('md5', bytes), make.string('hex')), RAW);
  if (['sha256', 'sha384', 'sha512'].includes(name)) return typed(make.call(name, bytes), RAW);
  return typed(
    make.call('digest', bytes, method ? make.call('lower', toText(method)) : make.string(name)),
    RAW,
  );
}

function normalized(form: string): Builtin {
  return {
    arity: [1, 1],
    becomes: '`normalize`',
    convert: (call) => typed(make.call('normalize', toText(call.argument(0)), make.keyword(form)), TEXT),
  };
}

function changingWidth(widens: pg.Expression): Builtin {
  return {
    arity: [1, 1],
    becomes: '`plport.with_width`',
    differs: "By Unicode's full-width forms.",
    convert: (call) => typed(make.helper('with_width', toText(call.argument(0)), widens), TEXT),
  };
}

const forEachUnit = (name: string, builtin: Builtin): BuiltinTable =>
  Object.fromEntries(['', 'c', '2', '4'].map((unit) => [name + unit, builtin]));

/** Beyond ASCII, Oracle gives a character's bytes and PostgreSQL its code point. */
function characterCode(call: BuiltinCall): Value {
  const text = toText(call.argument(0));
  return /^[ -~]/.test(constantText(call.argument(0)) ?? '')
    ? typed(make.call('ascii', text), INTEGER, true)
    : typed(make.helper('character_code', text), BIGINT);
}

export const STRING_BUILTINS: BuiltinTable = {
  ...Object.fromEntries([
    ...['upper', 'lower', 'initcap'].map((name) => [name, changingCase(name)] as const),
    ...['upper', 'lower', 'initcap'].map((name) => [`nls_${name}`, byLanguage(name)] as const),
  ]),
  ...forEachUnit('length', measure('length')),
  ...forEachUnit('substr', {
    arity: [2, 3],
    becomes: '`substr`, or `plport.oracle_substr`',
    convert: substring,
  }),
  ...forEachUnit('instr', { arity: [2, 4], becomes: '`strpos`, or `plport.instr`', convert: position }),
  lengthb: measure('octet_length'),
  substrb: direct('plport.byte_substr', [TEXT, DECIMAL, DECIMAL], TEXT, 1),
  instrb: {
    arity: [2, 4],
    becomes: '`plport.instr`',
    convert: (call) => {
      const texts = call
        .all()
        .slice(0, 2)
        .map((value) => make.helper('byte_characters', bytesOf(value)));
      return typed(
        make.helper('instr', ...texts, ...argumentsAs(call, [TEXT, TEXT, DECIMAL]).slice(2)),
        INTEGER,
      );
    },
  },
  ascii: { arity: [1, 1], becomes: '`plport.character_code`', convert: characterCode },
  chr: { arity: [1, 2], becomes: '`chr`, or `plport.coded_character`', convert: character },
  reverse: direct('reverse', [TEXT], TEXT),
  nchr: direct('chr', [INTEGER], TEXT),
  unistr: direct('unistr', [TEXT], TEXT),
  asciistr: direct('plport.ascii_escaped', [TEXT], TEXT),
  compose: normalized('nfc'),
  decompose: normalized('nfd'),
  to_single_byte: changingWidth(make.FALSE),
  to_multi_byte: changingWidth(make.TRUE),
  soundex: direct('plport.soundex', [TEXT], TEXT),
  standard_hash: {
    arity: [1, 2],
    becomes: '`sha256`, `md5`; for SHA-1, `digest` of pgcrypto',
    convert: standardHash,
  },
  concat: { arity: [2, Infinity], becomes: '`concat`', convert: (call) => concatenate(call.all()) },
  lpad: mayEmpty('lpad', [TEXT, INTEGER, TEXT], 1),
  rpad: mayEmpty('rpad', [TEXT, INTEGER, TEXT], 1),
  ltrim: mayEmpty('ltrim', [TEXT, TEXT], 1),
  rtrim: mayEmpty('rtrim', [TEXT, TEXT], 1),
  translate: {
    arity: [2, 3],
    becomes: '`translate`, NULL for nothing',
    // With two arguments it is `TRANSLATE(text USING NCHAR_CS)`, and PostgreSQL has one character set.
    convert: (call) =>
      call.count === 2
        ? call.argument(0)
        : typed(nonEmpty(make.call('translate', ...argumentsAs(call, [TEXT]))), TEXT),
  },
  trim: { arity: [1, 2], becomes: '`btrim`, `ltrim` or `rtrim`', convert: trim },
  replace: { arity: [2, 3], becomes: '`replace`', convert: replace },
};
