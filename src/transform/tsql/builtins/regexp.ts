/** The regular expressions of SQL Server 2025, which heed case whatever the collation. */

import { BOOLEAN, INTEGER, TEXT, type SqlType } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type { Value } from '../../shared/dialect.js';
import { BuiltinCall, type Builtin, type BuiltinTable } from '../../shared/expressions/builtins.js';
import { typed } from '../../shared/expressions/values.js';
import { coerce } from '../values/coerce.js';
import { asText } from '../values/text.js';

/** `defaults` has a value for each parameter after the text and the pattern; the flags are given as the empty text. */
function regexp(name: string, defaults: (number | string)[], flagsAt: number, result: SqlType): Builtin {
  const convert = (call: BuiltinCall): Value => {
    const values = ['', '', ...defaults].map((usual, index): pg.Expression => {
      const given = call.optional(index);
      if (typeof usual === 'number')
        return given ? coerce(given, INTEGER, 'argument', call.context) : make.number(usual);
      const text = given ? asText(given).expression : make.string(usual);
      // In PostgreSQL, \b is a backspace.
      if (index === 1 && text.kind === 'string')
        return make.string(
          text.value.replace(
            /\\./g,
            (escape) => ({ '\\b': '\\y', '\\B': '\\Y', '\\z': '\\Z' })[escape] ?? escape,
          ),
        );
      return text.kind === 'string' ? text : make.cast(text, 'text');
    });
    const flags = values[flagsAt] ?? make.NULL;
    return typed(
      make.call(
        name,
        ...values.with(
          flagsAt,
          call.count > flagsAt ? make.helper('pattern_options', flags) : make.string('p'),
        ),
      ),
      result,
    );
  };
  return {
    arity: [2, 2 + defaults.length],
    becomes: `\`${name}\``,
    differs: 'Of alternatives, the longest match wins.',
    convert,
  };
}

export const REGEXP_BUILTINS: BuiltinTable = {
  regexp_like: regexp('regexp_like', [''], 2, BOOLEAN),
  regexp_count: regexp('regexp_count', [1, ''], 3, INTEGER),
  regexp_replace: regexp('regexp_replace', ['', 1, 0, ''], 5, TEXT),
  regexp_substr: regexp('regexp_substr', [1, 1, '', 0], 4, TEXT),
  regexp_instr: regexp('regexp_instr', [1, 1, 0, '', 0], 5, INTEGER),
};
