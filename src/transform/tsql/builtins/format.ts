/** `FORMAT`, which follows the patterns and the cultures of .NET. */
import { isTemporal, TEXT } from '../../../analyze/types.js';
import { resultDiffers } from '../../../diagnostics/catalogue/values.js';
import * as make from '../../../postgres/build.js';
import { report } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { BuiltinCall, type Builtin } from '../../shared/expressions/builtins.js';
import { argumentsAs } from '../../shared/expressions/common-builtins.js';
import { constantText, typed } from '../../shared/expressions/values.js';
import { offsetMinutes, wallClock } from '../values/time-zones.js';

/** Those that `plport.culture` knows. */
const CULTURES = 'en en-us en-gb de de-de fr fr-fr es es-es it it-it nl nl-nl pt pt-br pt-pt'.split(' ');

function convert(call: BuiltinCall): Value {
  const value = call.argument(0);
  const [, pattern = make.NULL, given] = argumentsAs(call, [value.type, TEXT]);
  const name = given ? constantText({ expression: given })?.toLowerCase() : 'en-us';
  if (!CULTURES.includes(name ?? ''))
    report(
      call.context,
      resultDiffers,
      call.node,
      'FORMAT',
      'it knows only US and British English, German, French, Spanish, Italian, Dutch and Portuguese',
    );
  if (value.type.kind === 'time') return typed(make.helper('format_time', value.expression, pattern), TEXT);
  const [helper, subject] = isTemporal(value.type)
    ? ['format_date', wallClock(value)]
    : ['format_number', make.cast(value.expression, 'numeric')];
  const offset = value.type.kind === 'timestamp' && value.type.zoned ? [offsetMinutes(value)] : [];
  if (name === 'en-us' && offset.length === 0) return typed(make.helper(helper, subject, pattern), TEXT);
  return typed(make.helper(`${helper}_in`, subject, pattern, given ?? make.string('en-US'), ...offset), TEXT);
}

export const FORMAT: Builtin = {
  arity: [2, 3],
  becomes: '`plport.format_date`, `plport.format_time`, `plport.format_number`',
  differs: 'Nine cultures of seven languages; a warning for any other.',
  convert,
};
