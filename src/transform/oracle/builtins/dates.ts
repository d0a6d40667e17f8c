import { DECIMAL, TEXT, type SqlType } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type { Value } from '../../shared/dialect.js';
import type { Builtin, BuiltinCall, BuiltinTable } from '../../shared/expressions/builtins.js';
import { argumentsAs, direct, niladic } from '../../shared/expressions/common-builtins.js';
import { constantText, currentTime, extract, typed } from '../../shared/expressions/values.js';
import { coerce, toText } from '../values/coerce.js';
import { DATE, DURATION, TIMESTAMP } from '../values/types.js';

const ELEMENTS: Record<string, string> = {
  rrrr: 'YYYY',
  rr: 'YY',
  syyyy: 'YYYY',
  ff: 'US',
  ff7: 'US"0"',
  ff8: 'US"00"',
  ff9: 'US"000"',
  x: '.',
  tzr: 'TZ',
  sssss: 'SSSS',
};

/** In Oracle, FM holds until the next FM; in PostgreSQL, for one element. */
function maskOf(mask: Value): pg.Expression {
  let filled = true;
  const text = constantText(mask)?.replace(
    /"[^"]*"|f[mx]|ff\d?|s?yyyy|rrrr|rr|sssss|tzr|month|mon|day|dy|hh24|hh12|ddd|dd|mm|mi|ss|hh|yy|x/gi,
    (element) => {
      const lower = element.toLowerCase();
      if (lower === 'fm') filled = !filled;
      return lower === 'fm' || lower === 'fx'
        ? ''
        : (filled || /^(["xf]|sssss)/i.test(element) ? '' : 'FM') + (ELEMENTS[lower] ?? element);
    },
  );
  return text === undefined ? mask.expression : make.string(text);
}

export function dateText(value: Value, mask: Value): pg.Expression {
  return make.call(
    'to_char',
    value.type.kind === 'null' ? coerce(value, DATE, 'exact') : value.expression,
    maskOf(mask),
  );
}

function reading(type: SqlType): Builtin {
  const convert = (call: BuiltinCall): Value => {
    const [value, mask] = [call.argument(0), call.optional(1)];
    const read = mask
      ? make.call('to_timestamp', toText(value), maskOf(mask))
      : value.type.kind === 'timestamp' && type === DATE
        ? make.call('date_trunc', make.string('day'), value.expression)
        : value.expression;
    if (mask && /rr/i.test(constantText(mask) ?? '')) {
      return typed(make.helper('with_century', make.cast(read, 'timestamp'), toText(value)), type);
    }
    return typed(
      make.cast(read, type.kind === 'timestamp' && type.zoned ? 'timestamptz' : 'timestamp'),
      type,
    );
  };
  return {
    arity: [1, 3],
    becomes: '`to_timestamp`',
    differs: 'YY turns at 70, and missing fields are the first, not the current.',
    convert,
  };
}

export function roundedDate(name: 'round' | 'trunc', call: BuiltinCall): Value {
  const values = argumentsAs(call, [DATE, TEXT]);
  return typed(
    name === 'trunc' && call.count === 1
      ? make.call('date_trunc', make.string('day'), ...values)
      : make.helper(`${name}_date`, ...values),
    DATE,
  );
}

function clock(type: SqlType): Builtin {
  return niladic('`clock_timestamp()`; one value within a query', ({ context }) => {
    if (type.kind === 'timestamp' && type.zoned) return typed(currentTime(context), type, true);
    if (type === DATE && context.body && !context.scope?.tables.length)
      return typed(make.helper('sysdate'), type, true);
    const now = make.cast(currentTime(context), 'timestamp');
    return typed(type === DATE ? make.call('date_trunc', make.string('second'), now) : now, type, true);
  });
}

function intervalIn(type: SqlType): Builtin {
  return {
    arity: [2, 2],
    becomes: 'an interval',
    convert: (call) =>
      typed(
        make.binary(
          coerce(call.argument(0), DECIMAL, 'operand'),
          '*',
          make.cast(make.binary(make.string('1 '), '||', call.argument(1).expression), 'interval'),
        ),
        type,
      ),
  };
}

const ZONED: SqlType = { kind: 'timestamp', precision: 6, zoned: true };
const MONTHS: SqlType = { kind: 'interval', unit: 'months' };
const asInterval = (type: SqlType): Builtin => ({
  arity: [1, 1],
  becomes: 'a cast',
  convert: (call) => typed(make.cast(call.argument(0).expression, 'interval'), type),
});

export const DATE_BUILTINS: BuiltinTable = {
  sysdate: clock(DATE),
  current_date: clock(DATE),
  localtimestamp: clock(TIMESTAMP),
  systimestamp: clock(ZONED),
  current_timestamp: clock(ZONED),
  to_date: reading(DATE),
  to_timestamp: reading(TIMESTAMP),
  to_timestamp_tz: reading(ZONED),
  add_months: direct('plport.add_months', [DATE, DECIMAL], DATE),
  last_day: direct('plport.last_day', [DATE], DATE),
  next_day: direct('plport.next_day', [DATE, TEXT], DATE),
  months_between: direct('plport.months_between', [DATE, DATE], DECIMAL),
  numtodsinterval: intervalIn(DURATION),
  numtoyminterval: intervalIn(MONTHS),
  to_dsinterval: asInterval(DURATION),
  to_yminterval: asInterval(MONTHS),
  extract: {
    arity: [2, 2],
    becomes: '`extract`',
    convert: (call) => {
      const field = call.node.arguments[0]?.value;
      return typed(
        extract(field?.kind === 'name' ? (field.parts[0]?.name ?? '') : 'xml', call.argument(1).expression),
        DECIMAL,
      );
    },
  },
};
