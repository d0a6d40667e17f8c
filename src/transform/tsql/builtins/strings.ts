import { INTEGER, TEXT, type SqlType, type StringType } from '../../../analyze/types.js';
import { resultDiffers } from '../../../diagnostics/catalogue/values.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { contains } from '../../../syntax/walk.js';
import { report } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import type { Builtin, BuiltinCall, BuiltinTable } from '../../shared/expressions/builtins.js';
import { argumentsAs, direct, DOUBLE } from '../../shared/expressions/common-builtins.js';
import { constantNumber, constantText, typed } from '../../shared/expressions/values.js';
import { MOST_ARGUMENTS, TEXT_ARRAY } from '../nodes.js';
import { coerce, converted } from '../values/coerce.js';
import { commonType } from '../values/common-type.js';
import { documentText } from '../values/documents.js';
import { withCollatedRanges } from '../values/like.js';
import { asText } from '../values/text.js';
import { BINARY, ignoresCase } from '../values/types.js';

function textOf(call: BuiltinCall, index = 0): Value & { type: StringType } {
  const value = call.argument(index);
  return value.type.kind === 'unknown' ? { ...value, type: { kind: 'string', fixed: false } } : asText(value);
}

/** Plain text no longer than the first argument, or than a constant count. */
function partOf(call: BuiltinCall, count?: Value): SqlType {
  const { type } = textOf(call);
  return {
    ...type,
    caseless: false,
    json: false,
    domain: undefined,
    length: constantNumber(count) ?? type.length,
  };
}

function keepingLength(name: string, most = 1): Builtin {
  const convert = (call: BuiltinCall): Value => {
    const first = call.argument(0);
    const values = argumentsAs(call, [TEXT]);
    if (name !== 'ltrim' && name.endsWith('trim') && first.type.kind === 'string' && call.count === 1)
      values[0] = first.expression;
    return typed(make.call(name, ...values), partOf(call), first.notNull);
  };
  return { arity: [1, most], becomes: `\`${name}\``, convert };
}

/** For a negative count, which SQL Server refuses, PostgreSQL's `left` and `right` give all but so many characters. */
function end(name: 'left' | 'right'): Builtin {
  const convert = (call: BuiltinCall): Value => {
    const [text = make.NULL, count = make.NULL] = argumentsAs(call, [TEXT, INTEGER]);
    const mayBeNegative = contains<pg.Expression>(count, (each) =>
      each.kind === 'number' ? each.value.startsWith('-') : 'operator' in each && each.operator === '-',
    );
    const checked =
      name === 'left'
        ? make.call('substr', text, make.number(1), count)
        : make.helper('right_part', text, count);
    return typed(mayBeNegative ? checked : make.call(name, text, count), partOf(call, call.argument(1)));
  };
  return {
    arity: [2, 2],
    becomes: `\`${name}\``,
    differs: 'A negative count is an error only where it is a difference.',
    convert,
  };
}

function patIndex(call: BuiltinCall): Value {
  const type = commonType([textOf(call, 0), textOf(call, 1)]);
  const pattern = withCollatedRanges(plain(call, 0), type, call.context);
  return typed(
    make.helper(
      ignoresCase(type, call.context) ? 'patindex' : 'patindex_by_case',
      pattern,
      textOf(call, 1).expression,
    ),
    INTEGER,
  );
}

/** Whether a search for this argument must ignore case. */
function folds(call: BuiltinCall, sought: number): boolean {
  const literal = constantText(call.argument(sought));
  const hasLetters = literal === undefined || literal.toLowerCase() !== literal.toUpperCase();
  return hasLetters && ignoresCase(commonType([textOf(call, 0), textOf(call, 1)]), call.context);
}

/** `citext` has functions of its own under the names of those for `text`. */
function plain(call: BuiltinCall, index: number): pg.Expression {
  const { expression, type } = textOf(call, index);
  return type.caseless ? make.cast(expression, 'text') : expression;
}

function charIndex(call: BuiltinCall): Value {
  const dropsAccents = [0, 1].some((index) => textOf(call, index).type.ignoresAccents);
  const fold = (index: number): pg.Expression => {
    const text = folds(call, 0) ? make.call('lower', textOf(call, index).expression) : plain(call, index);
    return dropsAccents ? make.helper('unaccented', text) : text;
  };
  if ((call.count === 2 || (constantNumber(call.optional(2)) ?? 2) <= 1) && constantText(call.argument(0)))
    return typed(make.call('strpos', fold(1), fold(0)), INTEGER);
  return typed(
    make.helper('charindex', fold(0), fold(1), ...argumentsAs(call, [TEXT, TEXT, INTEGER]).slice(2)),
    INTEGER,
  );
}

/** The bytes that SQL Server stores for a type whose values all have one size. */
function storedSize(type: SqlType): number | undefined {
  if ('bytes' in type) return type.bytes;
  if (type.kind === 'money') return type.small ? 4 : 8;
  if (type.kind === 'timestamp' && type.legacy) return type.legacy === 'datetime' ? 8 : 4;
  if (type.kind === 'time' || type.kind === 'timestamp') {
    const time = type.precision < 3 ? 3 : type.precision < 5 ? 4 : 5;
    return type.kind === 'time' ? time : time + (type.zoned ? 5 : 3);
  }
  const sizes: Partial<Record<SqlType['kind'], number>> = { bit: 1, date: 3, uuid: 16, decimal: 9 };
  return sizes[type.kind];
}

function dataLength(call: BuiltinCall): Value {
  const { expression, type } = call.argument(0);
  const size = storedSize(type);
  if (type.kind === 'decimal')
    report(call.context, resultDiffers, call.node, 'DATALENGTH', 'it is 9 for every decimal');
  if (size) return typed(make.choose(make.isNull(expression, true), make.number(size)), INTEGER);
  if (type.kind === 'binary') return typed(make.call('length', expression), INTEGER);
  const length = make.call('length', asText(call.argument(0)).expression);
  return typed(
    type.kind === 'string' && type.national ? make.binary(length, '*', make.number(2)) : length,
    INTEGER,
  );
}

function concatenation(name: string): Builtin {
  const convert = (call: BuiltinCall): Value => {
    const values = call
      .all()
      .map((value, index) =>
        value.type.kind === 'integer' ? value.expression : textOf(call, index).expression,
      );
    if (values.length <= MOST_ARGUMENTS) return typed(make.call(name, ...values), TEXT, name === 'concat');
    const [separator = make.NULL, ...rest] = name === 'concat' ? [make.string(''), ...values] : values;
    return typed(
      make.call('array_to_string', make.cast({ kind: 'array', items: rest }, TEXT_ARRAY), separator),
      TEXT,
      name === 'concat',
    );
  };
  return { arity: [2, Infinity], becomes: `\`${name}\``, convert };
}

function length(call: BuiltinCall): Value {
  const { expression, type } = call.argument(0);
  if (type.kind === 'binary' || (type.kind === 'string' && type.fixed))
    return typed(make.call('length', expression), INTEGER);
  return typed(make.call('length', make.call('rtrim', textOf(call).expression)), INTEGER);
}

function substring(call: BuiltinCall): Value {
  const isBinary = call.argument(0).type.kind === 'binary';
  return typed(
    make.call('substr', ...argumentsAs(call, [isBinary ? BINARY : TEXT, INTEGER])),
    isBinary ? BINARY : partOf(call, call.optional(2)),
  );
}

function character(helper: string): Builtin {
  const convert = (call: BuiltinCall): Value => {
    const code = constantNumber(call.argument(0)) ?? 0;
    const argument = coerce(call.argument(0), INTEGER, 'argument', call.context);
    return typed(code > 0 && code < 128 ? make.call('chr', argument) : make.helper(helper, argument), {
      kind: 'string',
      fixed: false,
      length: 1,
    });
  };
  return { arity: [1, 1], becomes: '`chr`', convert };
}

function codeOf(call: BuiltinCall): Value {
  return typed(make.call('ascii', make.call('nullif', plain(call, 0), make.string(''))), INTEGER);
}

export const STRING_BUILTINS: BuiltinTable = {
  ascii: direct('plport.windows_code', [TEXT], INTEGER),
  unicode: { arity: [1, 1], becomes: '`ascii`', convert: codeOf },
  char: character('windows_character'),
  nchar: character('unicode_character'),
  charindex: { arity: [2, 3], becomes: '`strpos`, or `plport.charindex`', convert: charIndex },
  concat: concatenation('concat'),
  concat_ws: concatenation('concat_ws'),
  datalength: { arity: [1, 1], becomes: '`length`, or the size of the type', convert: dataLength },
  left: end('left'),
  right: end('right'),
  len: { arity: [1, 1], becomes: '`length(rtrim(...))`', convert: length },
  lower: keepingLength('lower'),
  upper: keepingLength('upper'),
  ltrim: keepingLength('ltrim', 2),
  rtrim: keepingLength('rtrim', 2),
  trim: keepingLength('btrim', 2),
  reverse: keepingLength('reverse'),
  patindex: { arity: [2, 2], becomes: '`plport.patindex`', convert: patIndex },
  unistr: direct('unistr', [TEXT], TEXT),
  base64_encode: {
    arity: [1, 2],
    becomes: '`encode`',
    convert: (call) => {
      const text = documentText(converted(call.argument(0), BINARY, call.context));
      const forUrl = make.call('translate', text, make.string('+/='), make.string('-_'));
      return typed(constantNumber(call.optional(1)) ? forUrl : text, TEXT);
    },
  },
  base64_decode: direct('plport.base64_bytes', [TEXT], BINARY),
  quotename: direct('plport.quotename', [TEXT, TEXT], TEXT, 1),
  replace: {
    arity: [3, 3],
    becomes: '`replace`, or `plport.replace_any_case`',
    convert: (call) =>
      typed(
        folds(call, 1)
          ? make.helper('replace_any_case', ...argumentsAs(call, [TEXT]))
          : make.call('replace', plain(call, 0), plain(call, 1), plain(call, 2)),
        TEXT,
      ),
  },
  replicate: direct('plport.replicate', [TEXT, INTEGER], TEXT),
  space: {
    arity: [1, 1],
    becomes: '`plport.replicate`',
    convert: (call) =>
      typed(make.helper('replicate', make.string(' '), ...argumentsAs(call, [INTEGER])), TEXT),
  },
  str: direct('plport.str', [DOUBLE, INTEGER, INTEGER], TEXT, 2),
  stuff: direct('plport.stuff', [TEXT, INTEGER, INTEGER, TEXT], TEXT),
  substring: { arity: [2, 3], becomes: '`substr`', convert: substring },
  translate: {
    arity: [3, 3],
    becomes: '`translate`, or `plport.translate_any_case`',
    convert: (call) => {
      const values = [plain(call, 0), plain(call, 1), plain(call, 2)];
      return typed(
        folds(call, 1) ? make.helper('translate_any_case', ...values) : make.call('translate', ...values),
        partOf(call),
      );
    },
  },
  string_escape: {
    arity: [2, 2],
    becomes: '`to_json`',
    convert: (call) => typed(make.helper('json_escape', textOf(call).expression), TEXT),
  },
  soundex: direct('plport.soundex', [TEXT], { kind: 'string', fixed: false, length: 4 }),
  difference: { advice: 'Install the fuzzystrmatch extension, which has a function of this name.' },
};
