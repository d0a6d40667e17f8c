/** The clock, date arithmetic and time zones. */
import { DECIMAL, TEXT, type SqlType } from '../../../analyze/types.js';
import { resultDiffers } from '../../../diagnostics/catalogue/values.js';
import * as make from '../../../postgres/build.js';
import { report } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import type { Builtin, BuiltinCall, BuiltinTable } from '../../shared/expressions/builtins.js';
import { argumentsAs, direct, niladic } from '../../shared/expressions/common-builtins.js';
import {
  constantNumber,
  constantText,
  currentTime,
  extract,
  intervalOf,
  serverTime,
  typed,
  UTC,
} from '../../shared/expressions/values.js';
import { coerce, toText } from '../values/coerce.js';
import { atZone, givenZone, inZone, isZoned, zoneArgument, zoneOf } from '../values/time-zones.js';
import { DATE, DURATION, LOCALLY_ZONED, MONTHS, targetType, TIMESTAMP, ZONED } from '../values/types.js';
import { extractNodes } from './xml.js';

export function roundedDate(name: 'round' | 'trunc', call: BuiltinCall): Value {
  const values = argumentsAs(call, [DATE, TEXT]);
  return typed(
    name === 'trunc' && call.count === 1
      ? make.call('date_trunc', make.string('day'), ...values)
      : make.helper(`${name}_date`, ...values),
    DATE,
  );
}

function clock(type: SqlType, of: 'server' | 'connection'): Builtin {
  const convert = (call: BuiltinCall): Value => {
    const { context } = call;
    const precision = constantNumber(call.optional(0));
    if (type.kind === 'timestamp' && precision !== undefined) {
      const rounded = { ...type, precision };
      return typed(make.cast(currentTime(context), targetType(rounded, 'variable')), rounded, true);
    }
    if (isZoned(type)) return typed(currentTime(context), type, true);
    if (of === 'server' && context.body && !context.scope?.tables.length)
      return typed(make.helper('sysdate'), type, true);
    const now = of === 'server' ? serverTime(context) : make.cast(currentTime(context), 'timestamp');
    return typed(type === DATE ? make.call('date_trunc', make.string('second'), now) : now, type, true);
  };
  return {
    arity: [0, type === DATE ? 0 : 1],
    becomes: '`clock_timestamp()`; one value within a query',
    convert,
  };
}

function intervalIn(type: SqlType): Builtin {
  const convert = (call: BuiltinCall): Value => {
    const [count, unit] = [coerce(call.argument(0), DECIMAL, 'operand'), call.argument(1)];
    const name = constantText(unit)?.trim().toLowerCase();
    const length = name
      ? intervalOf(count, name)
      : make.binary(count, '*', make.cast(make.binary(make.string('1 '), '||', toText(unit)), 'interval'));
    if (type === DURATION) return typed(length, type);
    // Oracle rounds to whole months, where PostgreSQL would make days of the rest.
    const months = make.call(
      'round',
      make.binary(
        count,
        '*',
        make.choose(
          make.binary(make.call('lower', toText(unit)), '=', make.string('year')),
          make.number(12),
          make.number(1),
        ),
      ),
    );
    return typed(call.argument(0).type.kind === 'integer' ? length : intervalOf(months, 'month'), type);
  };
  return { arity: [2, 2], becomes: 'an interval', convert };
}

function extractField(call: BuiltinCall): Value {
  const [first, second] = call.node.arguments;
  if (second?.keyword !== 'from' || first?.value.kind !== 'name')
    return extractNodes(call.argument(0), call.all().slice(1));
  const field = first.value.parts[0]?.name ?? '';
  const value = call.argument(1);
  const zone = givenZone(value);
  if (!field.startsWith('timezone_')) {
    // Of a value with a time zone, Oracle gives the fields in UTC.
    const whole = isZoned(value.type) ? atZone(value.expression, UTC) : value.expression;
    // PostgreSQL lets an interval have more than 24 hours, and days of another sign than its time.
    const mayOverflow = value.type.kind === 'interval' && field !== 'year' && field !== 'month';
    const fields = extract(field, mayOverflow ? make.call('justify_hours', whole) : whole);
    return typed(
      field === 'second' ? make.call('trim_scale', fields) : fields,
      field === 'second' ? DECIMAL : { kind: 'decimal', scale: 0 },
    );
  }
  if (!zone)
    report(
      call.context,
      resultDiffers,
      call.node,
      field.toUpperCase(),
      "it is that of the server's time zone, since the value's own is not kept",
    );
  const element = { timezone_hour: 'TZH', timezone_minute: 'TZM', timezone_abbr: 'TZD' }[field] ?? 'TZR';
  const text = make.helper('zoned_date_text', value.expression, make.string(element), ...zoneArgument(value));
  return element === 'TZH' || element === 'TZM'
    ? typed(make.cast(text, 'numeric'), DECIMAL)
    : typed(text, TEXT);
}

function newTime(call: BuiltinCall): Value {
  const [from = UTC, to = UTC] = call
    .all()
    .slice(1)
    .map((zone) => make.helper('named_offset', toText(zone)));
  return typed(make.binary(make.binary(coerce(call.argument(0), DATE, 'exact'), '-', from), '+', to), DATE);
}

const zoneSetting = niladic('the setting `TimeZone`', () =>
  typed(make.call('current_setting', make.string('TimeZone')), TEXT, true),
);

export const DATE_BUILTINS: BuiltinTable = {
  sysdate: clock(DATE, 'server'),
  current_date: clock(DATE, 'connection'),
  localtimestamp: clock(TIMESTAMP, 'connection'),
  systimestamp: clock(ZONED, 'server'),
  current_timestamp: clock(LOCALLY_ZONED, 'connection'),
  add_months: direct('plport.add_months', [DATE, DECIMAL], DATE),
  last_day: direct('plport.last_day', [DATE], DATE),
  next_day: direct('plport.next_day', [DATE, TEXT], DATE),
  months_between: direct('plport.months_between', [DATE, DATE], DECIMAL),
  numtodsinterval: intervalIn(DURATION),
  numtoyminterval: intervalIn(MONTHS),
  extract: { arity: [2, 3], becomes: '`extract`; of XML, `plport.xml_extract`', convert: extractField },
  from_tz: {
    arity: [2, 2],
    becomes: '`AT TIME ZONE`',
    convert: (call) => {
      const zone = call.argument(1);
      return inZone(atZone(coerce(call.argument(0), TIMESTAMP, 'exact'), zoneOf(toText(zone))), toText(zone));
    },
  },
  sys_extract_utc: {
    arity: [1, 1],
    becomes: '`AT TIME ZONE`',
    convert: (call) => typed(atZone(coerce(call.argument(0), ZONED, 'exact'), UTC), TIMESTAMP),
  },
  to_utc_timestamp_tz: {
    arity: [1, 1],
    becomes: '`plport.utc_moment`',
    convert: (call) => inZone(make.helper('utc_moment', toText(call.argument(0))), UTC),
  },
  new_time: { arity: [3, 3], becomes: '`plport.named_offset`', convert: newTime },
  tz_offset: {
    arity: [1, 1],
    becomes: '`plport.zoned_date_text`',
    convert: (call) =>
      typed(
        make.helper(
          'zoned_date_text',
          currentTime(call.context),
          make.string('TZH:TZM'),
          toText(call.argument(0)),
        ),
        TEXT,
      ),
  },
  sessiontimezone: zoneSetting,
  dbtimezone: niladic('`+00:00`: PostgreSQL stores moments in UTC', () =>
    typed(make.string('+00:00'), TEXT, true),
  ),
};
