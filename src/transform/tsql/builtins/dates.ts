import { BIGINT, INTEGER, isTemporal, TEXT, type SqlType } from '../../../analyze/types.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import { excerptOf } from '../../../diagnostics/span.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { identifier } from '../../../syntax/names.js';
import { fail } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import type { Builtin, BuiltinCall, BuiltinTable } from '../../shared/expressions/builtins.js';
import { argumentsAs, direct, niladic } from '../../shared/expressions/common-builtins.js';
import {
  currentTime,
  extract,
  intervalOf,
  negative,
  serverTime,
  shiftedMoment,
  typed,
  UTC,
} from '../../shared/expressions/values.js';
import { coerce, converted } from '../values/coerce.js';
import { EPOCH, orderInForce, rounded } from '../values/dates.js';
import { inZone, offsetMinutes, shownIn, wallClock } from '../values/time-zones.js';
import { DATETIME, DATETIME2, DATETIMEOFFSET, SMALLDATETIME } from '../values/types.js';

const DATE: SqlType = { kind: 'date' };
const SPELLINGS = `year yy yyyy, quarter qq q, month mm m, dayofyear dy y, day dd d, week wk ww, weekday dw w, hour hh,
  minute mi n, second ss s, millisecond ms, microsecond mcs, nanosecond ns, iso_week isowk isoww, tzoffset tz`;
const PARTS = new Map(
  SPELLINGS.split(',').flatMap((group) =>
    group
      .trim()
      .split(' ')
      .map((spelling, _, [part = '']) => [spelling, part]),
  ),
);

const PART_FUNCTIONS = [
  'dateadd',
  'datediff',
  'datediff_big',
  'datename',
  'datepart',
  'datetrunc',
  'date_bucket',
];

/** Whether a call's first argument is a word such as `day`, and no column. */
export function takesDatePart({ name }: BuiltinCall['node']): boolean {
  return name.length === 1 && PART_FUNCTIONS.includes(name[0]?.name ?? '');
}

function partOf({ node }: BuiltinCall): string {
  const value = node.arguments[0]?.value;
  const spelling =
    value?.kind === 'name'
      ? value.parts[0]?.name
      : value?.kind === 'literal'
        ? value.value.toLowerCase()
        : undefined;
  return PARTS.get(spelling ?? '') ?? fail(unsupportedConstruct, node, excerptOf(node.span));
}

/** An argument as a date or a time; a text or a number becomes the type `otherwise`. */
function moment(call: BuiltinCall, index: number, otherwise: SqlType = DATETIME2): Value {
  const value = call.argument(index);
  if (isTemporal(value.type) || value.type.kind === 'unknown') return value;
  return converted(value, value.type.kind === 'string' ? otherwise : DATETIME, call.context);
}

function timestampOf(value: Value): pg.Expression {
  return value.type.kind === 'time' ? make.binary(EPOCH, '+', value.expression) : wallClock(value);
}

/** An offset given in minutes, or as a text such as `-05:00`. */
function offsetOf(call: BuiltinCall, index: number): pg.Expression {
  const { expression, type } = call.argument(index);
  return type.kind === 'string' ? make.cast(expression, 'interval') : intervalOf(expression, 'minute');
}

function dateBucket(call: BuiltinCall): Value {
  const value = moment(call, 2);
  const origin = call.count > 3 ? [timestampOf(moment(call, 3))] : [];
  const width = coerce(call.argument(1), INTEGER, 'argument', call.context);
  return converted(
    typed(
      make.helper('date_bucket', make.string(partOf(call)), width, timestampOf(value), ...origin),
      DATETIME2,
    ),
    value.type,
    call.context,
  );
}

function datePart(part: string, value: Value): pg.Expression {
  const isZoned = value.type.kind === 'timestamp' && value.type.zoned;
  if (part === 'tzoffset' && isZoned) return offsetMinutes(value);
  const plain = ['year', 'quarter', 'month', 'day'].includes(part) && value.type.kind !== 'time' && !isZoned;
  if (plain || part === 'hour' || part === 'minute')
    return make.cast(extract(part, plain ? value.expression : timestampOf(value)), 'integer');
  return make.helper('datepart', make.string(part), timestampOf(value));
}

function dateAdd(call: BuiltinCall): Value {
  const [part, value] = [partOf(call), moment(call, 2, DATETIME)];
  const count = coerce(call.argument(1), BIGINT, 'operand', call.context);
  const unit = part === 'dayofyear' || part === 'weekday' ? 'day' : part;
  const scaled = (factor: string, base: string): pg.Expression =>
    make.binary(count, '*', make.interval(`${factor} ${base}`));
  const backwards =
    (count.kind === 'unary' && count.operator === '-') ||
    (count.kind === 'number' && count.value.startsWith('-'));
  const moved = (operator: string, length: pg.Expression): pg.Expression =>
    (value.type.kind === 'timestamp' && value.type.zoned ? shiftedMoment : make.binary)(
      value.expression,
      operator,
      length,
    );
  let sum = moved(
    backwards ? '-' : '+',
    intervalOf(backwards ? (count.kind === 'unary' ? count.operand : negative(count)) : count, unit),
  );
  if (unit === 'quarter') sum = moved('+', scaled('3', 'months'));
  if (unit === 'nanosecond')
    sum = moved(
      '+',
      intervalOf(
        make.call(
          'floor',
          make.binary(
            make.call('round', make.cast(count, 'numeric'), make.number(-2)),
            '/',
            make.number(1000),
          ),
        ),
        'microsecond',
      ),
    );
  const needsRounding =
    unit === 'millisecond' ||
    (unit === 'second' && value.type.kind === 'timestamp' && value.type.legacy === 'smalldatetime');
  return typed(
    value.type.kind === 'date'
      ? make.cast(sum, 'date')
      : needsRounding
        ? rounded(sum, value.type, call.context)
        : sum,
    value.type.kind === 'unknown' ? DATETIME : value.type,
    value.notNull,
  );
}

function dateDiff(type: SqlType): Builtin {
  const convert = (call: BuiltinCall): Value => {
    // Two moments with offsets are compared in UTC.
    const universal = (value: Value): Value =>
      value.type.kind === 'timestamp' && value.type.zoned ? inZone(value, make.string('UTC')) : value;
    const [part, from, to] = [partOf(call), universal(moment(call, 1)), universal(moment(call, 2))];
    const day = (value: Value): pg.Expression =>
      value.type.kind === 'date' ? value.expression : make.cast(timestampOf(value), 'date');
    const difference =
      part === 'day'
        ? typed(make.binary(day(to), '-', day(from)), INTEGER)
        : typed(make.helper('datediff', make.string(part), timestampOf(from), timestampOf(to)), BIGINT);
    return converted(difference, type, call.context);
  };
  return { arity: [3, 3], becomes: 'a subtraction of dates, or `plport.datediff`', convert };
}

function dateName(call: BuiltinCall): Value {
  const [part, value] = [partOf(call), moment(call, 1)];
  const mask = part === 'month' ? 'FMMonth' : part === 'weekday' ? 'FMDay' : undefined;
  return typed(
    mask
      ? make.call('to_char', timestampOf(value), make.string(mask))
      : make.cast(datePart(part, value), 'text'),
    { kind: 'string', fixed: false, length: 30 },
  );
}

function dateTrunc(call: BuiltinCall): Value {
  const [part, value] = [partOf(call), moment(call, 1)];
  const unit = { dayofyear: 'day', iso_week: 'week' }[part] ?? part;
  const start =
    part === 'week'
      ? make.helper('week_start', timestampOf(value))
      : make.call('date_trunc', make.string(unit), timestampOf(value));
  return converted(typed(start, DATETIME2), value.type, call.context);
}

function clock(type: SqlType, utc = false): Builtin {
  return niladic('`clock_timestamp()`; one value within a query', ({ context }) => {
    if (type.kind === 'timestamp' && type.zoned)
      return { ...shownIn(currentTime(context), make.helper('server_zone'), type.precision), notNull: true };
    const now = utc ? make.binary(currentTime(context), 'at time zone', UTC) : serverTime(context);
    return typed(type === DATETIME ? make.cast(now, make.type('timestamp', 3)) : now, type, true);
  });
}

/** `digits` gives the decimals that the fraction has. */
function fromParts(
  count: number,
  type: SqlType,
  digits: (values: pg.Expression[]) => pg.Expression,
): Builtin {
  const convert = (call: BuiltinCall): Value => {
    const given = argumentsAs(call, [INTEGER]);
    const values =
      type.kind === 'time' ? [make.number(1900), make.number(1), make.number(1), ...given] : given;
    const [seconds = make.number(0), fraction = make.number(0)] = values.slice(5);
    const exact = make.binary(
      seconds,
      '+',
      make.binary(fraction, '/', make.binary(make.number('10.0'), '^', digits(values))),
    );
    return converted(
      typed(make.call('make_timestamp', ...values.slice(0, 5), exact), DATETIME2),
      type,
      call.context,
    );
  };
  return { arity: [count, count], becomes: '`make_timestamp`', convert };
}

const last = (values: pg.Expression[]): pg.Expression => values.at(-1) ?? make.NULL;
const field = (part: string): Builtin => ({
  arity: [1, 1],
  becomes: '`extract`',
  convert: (call) => typed(datePart(part, moment(call, 0)), INTEGER),
});

const OFFSET_LOST = 'The offset is lost once the value is stored.';

export const DATE_BUILTINS: BuiltinTable = {
  getdate: clock(DATETIME),
  current_timestamp: clock(DATETIME),
  getutcdate: clock(DATETIME, true),
  sysdatetime: clock(DATETIME2),
  sysutcdatetime: clock(DATETIME2, true),
  sysdatetimeoffset: clock(DATETIMEOFFSET),
  year: field('year'),
  month: field('month'),
  day: field('day'),
  datepart: {
    arity: [2, 2],
    becomes: '`extract`, or `plport.datepart`',
    convert: (call) => typed(datePart(partOf(call), moment(call, 1)), INTEGER),
  },
  datename: { arity: [2, 2], becomes: '`to_char`', differs: 'Names are English.', convert: dateName },
  dateadd: { arity: [3, 3], becomes: 'interval arithmetic', convert: dateAdd },
  datediff: dateDiff(INTEGER),
  datediff_big: dateDiff(BIGINT),
  datetrunc: { arity: [2, 2], becomes: '`date_trunc`', convert: dateTrunc },
  eomonth: direct('plport.eomonth', [DATE, INTEGER], DATE, 1),
  datefromparts: direct('make_date', [INTEGER, INTEGER, INTEGER], DATE),
  datetimefromparts: fromParts(7, DATETIME, () => make.number(3)),
  datetime2fromparts: fromParts(8, DATETIME2, last),
  smalldatetimefromparts: fromParts(5, SMALLDATETIME, () => make.number(0)),
  timefromparts: fromParts(5, { kind: 'time', precision: 7 }, last),
  isdate: {
    arity: [1, 1],
    becomes: '`plport.isdate`',
    convert: (call) =>
      typed(
        make.helper('isdate', ...argumentsAs(call, [TEXT]), ...orderInForce(DATETIME, call.context)),
        INTEGER,
        true,
      ),
  },
  current_date: niladic('the date of the clock', ({ context }) =>
    typed(make.cast(serverTime(context), 'date'), DATE, true),
  ),
  '@@datefirst': direct('plport.datefirst', [], INTEGER),
  switchoffset: {
    arity: [2, 2],
    becomes: '`AT TIME ZONE`',
    differs: OFFSET_LOST,
    convert: (call) => inZone(converted(call.argument(0), DATETIMEOFFSET, call.context), offsetOf(call, 1)),
  },
  todatetimeoffset: {
    arity: [2, 2],
    becomes: '`AT TIME ZONE`',
    differs: OFFSET_LOST,
    convert: (call) => inZone(typed(timestampOf(moment(call, 0)), DATETIME2), offsetOf(call, 1)),
  },
  datetimeoffsetfromparts: {
    arity: [10, 10],
    becomes: '`make_timestamp`, `AT TIME ZONE`',
    differs: OFFSET_LOST,
    convert: (call) => {
      const [hours = make.NULL, minutes = make.NULL] = argumentsAs(call, [INTEGER]).slice(7);
      const local = convertExpression(
        {
          ...call.node,
          name: [identifier('datetime2fromparts')],
          arguments: call.node.arguments.toSpliced(7, 2),
        },
        call.context,
      );
      return inZone(local, make.binary(intervalOf(hours, 'hour'), '+', intervalOf(minutes, 'minute')));
    },
  },
  date_bucket: { arity: [3, 4], becomes: '`plport.date_bucket`', convert: dateBucket },
};
