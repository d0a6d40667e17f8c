/** Dates as text, and text as dates. A mask that PostgreSQL reads as Oracle does goes to its own functions. */
import { TEXT, type SqlType } from '../../../analyze/types.js';
import { resultDiffers } from '../../../diagnostics/catalogue/values.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { report } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import type { BuiltinCall } from '../../shared/expressions/builtins.js';
import { constantText, typed } from '../../shared/expressions/values.js';
import { coerce, toText } from '../values/coerce.js';
import { givenZone, isZoned, wallClock, zoneArgument } from '../values/time-zones.js';
import { DATE, TIMESTAMP, ZONED } from '../values/types.js';

const NUMBER_ELEMENTS = 'YYYY|IYYY|YY|MM|DDD|DD|HH24|HH12|HH|MI|SS(?!S)|FF[1-6]|IW|WW|AM|PM|Q';
const NAME_ELEMENTS = 'MONTH|Month|month|MON|Mon|mon|DAY|Day|day|DY|Dy|dy';
const SAME_IN_BOTH = new RegExp(
  `^(?:${NUMBER_ELEMENTS}|${NUMBER_ELEMENTS.toLowerCase()}|${NAME_ELEMENTS}|"[^"\\\\]*"|[-/,.;: ])*$`,
);
const WHOLE_DAY = /^(?=.*YYYY)(?=.*MM)(?=.*DD)(?:YYYY|MM|DD|[-/. ])*$/i;
const STANDARD_FORMS: [mask: RegExp, text: RegExp][] = [
  [/^YYYY-MM-DD(?: HH24:MI(?::SS)?)?$/i, /^\d{4}-\d\d-\d\d$/],
  [/^YYYY-MM-DD HH24:MI:SS(?:\.FF)?$/i, /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d$/],
];

/** The third argument of a conversion may name a language or a calendar. */
export function checkLanguage(call: BuiltinCall): void {
  const settings = call.optional(2);
  if (
    settings &&
    !/^\s*nls_(date_language|calendar)\s*=\s*'?(american|english|gregorian)'?\s*$/i.test(
      constantText(settings) ?? '',
    )
  )
    report(
      call.context,
      resultDiffers,
      settings,
      'this conversion',
      'its NLS settings are ignored, and names are in English',
    );
}

/** Those that `plport.date_names` has. */
const LANGUAGES =
  /^\s*nls_date_language\s*=\s*['"]?(?:\w+ )*(french|german|spanish|italian|dutch|portuguese)['"]?\s*$/i;

function languageOf(call: BuiltinCall): pg.Expression | undefined {
  const settings = call.optional(2);
  const [, language] = LANGUAGES.exec((settings && constantText(settings)) ?? '') ?? [];
  if (!language) checkLanguage(call);
  return language ? make.string(language.toLowerCase()) : undefined;
}

/** The text of a date, with the names of the call's language put into English. */
export function inEnglish(value: Value, call: BuiltinCall): Value {
  const language = languageOf(call);
  return language && value.type.kind === 'string'
    ? typed(make.helper('english_date_names', toText(value), language), TEXT)
    : value;
}

export function dateText(value: Value, mask: Value, call: BuiltinCall): pg.Expression {
  const text = constantText(mask);
  const showsZone = /tz[hmrd]/i.test(text ?? '');
  const [zone, language] = [givenZone(value), languageOf(call)];
  if (language && !showsZone)
    return make.helper('date_text_in', coerce(value, TIMESTAMP, 'exact'), toText(mask), language);
  if (showsZone && isZoned(value.type) && !zone)
    report(
      call.context,
      resultDiffers,
      call.node,
      'TO_CHAR',
      "the value is shown in the server's time zone, since its own is not kept",
    );
  const isTyped = value.type.kind === 'timestamp' || value.type.kind === 'unknown';
  const local = isTyped ? wallClock(value) : coerce(value, TIMESTAMP, 'exact');
  if (text !== undefined && SAME_IN_BOTH.test(text)) return make.call('to_char', local, mask.expression);
  if (showsZone || (text === undefined && isZoned(value.type)))
    return make.helper(
      'zoned_date_text',
      coerce(value, ZONED, 'exact'),
      toText(mask),
      ...zoneArgument(value),
    );
  return make.helper(
    'date_text',
    value.type.kind === 'unknown' ? make.cast(local, 'timestamp') : local,
    toText(mask),
  );
}

export function readDate(value: Value, mask: Value | undefined, type: SqlType): Value {
  if (!mask) {
    // A date goes through the default format, which has no time of day.
    const isDay = value.type.kind === 'timestamp' && (type === DATE || value.type.legacy);
    return typed(
      isDay
        ? make.call('date_trunc', make.string('day'), coerce(value, TIMESTAMP, 'exact'))
        : coerce(value, type, 'exact'),
      type,
    );
  }
  const [text = '', form = ''] = [constantText(value), constantText(mask)];
  if (isZoned(type)) return typed(make.helper('text_zoned_date', toText(value), toText(mask)), type);
  if (
    STANDARD_FORMS.some(([masks, texts]) => masks.test(form) && texts.test(text)) &&
    new Date(`${text.slice(0, 10)}T00:00Z`).getUTCDate() === Number(text.slice(8, 10))
  )
    return typed({ kind: 'typedLiteral', type: 'timestamp', value: text }, type, true);
  const given = value.type.kind === 'unknown' ? make.cast(value.expression, 'text') : toText(value);
  return typed(
    WHOLE_DAY.test(form) && text.length === form.length && !/[a-z]/i.test(text)
      ? make.cast(make.call('to_date', given, make.string(form.toUpperCase())), 'timestamp')
      : make.helper('text_date', given, toText(mask)),
    type,
  );
}
