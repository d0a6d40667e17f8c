/**
 * Oracle's repeat intervals as cron's five fields. A field that Oracle takes from the first start is given as the
 * element of `to_char` for it. Nothing comes of an interval that cron cannot keep.
 */

const [MINUTE, HOUR, DAY, MONTH, WEEKDAY] = ['FMMI', 'FMHH24', 'FMDD', 'FMMM', 'ID'];
const MINUTES_A_DAY = 1440;
const WEEKDAYS = 'mon tue wed thu fri sat sun'.split(' ');
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

function every(step: number, whole: number): string | undefined {
  return step === 1 ? '*' : step < whole && whole % step === 0 ? `*/${step}` : undefined;
}

function joined(...fields: (string | undefined)[]): string | undefined {
  return fields.includes(undefined) ? undefined : fields.join(' ');
}

function ofCalendar(calendar: string): string | undefined {
  const parts = new Map(
    calendar
      .split(';')
      .filter(Boolean)
      .map((part) => part.split('=') as [string, string]),
  );
  const [frequency, step] = [parts.get('freq'), Number(parts.get('interval') ?? 1)];
  if (
    [...parts.keys()].some(
      (key) => !/^(?:freq|interval|by(?:second|minute|hour|day|monthday|month))$/.test(key),
    )
  )
    return undefined;
  const field = (key: string, otherwise: string | undefined, names: string[] = []): string | undefined => {
    const numbers = parts
      .get(key)
      ?.split(',')
      .map((each) => (names.includes(each) ? String(names.indexOf(each) + 1) : each));
    if (!numbers) return otherwise;
    const isPlain = numbers.every((each) => /^\d+$/.test(each)) && !otherwise?.includes('/');
    return isPlain ? numbers.join() : undefined;
  };
  const rank = ['minutely', 'hourly', 'daily', 'weekly', 'monthly', 'yearly'].indexOf(frequency ?? '');
  // Cron takes a day that fits either of these, and Oracle one that fits both.
  if (rank < 0 || (rank > 1 && step !== 1) || (parts.has('byday') && parts.has('bymonthday')))
    return undefined;
  return joined(
    field('byminute', rank === 0 ? every(step, 60) : MINUTE),
    field('byhour', rank === 0 ? '*' : rank === 1 ? every(step, 24) : HOUR),
    field('bymonthday', rank > 3 && !parts.has('byday') ? DAY : '*'),
    field('bymonth', rank === 5 ? MONTH : '*', MONTHS),
    field('byday', rank === 3 ? WEEKDAY : '*', WEEKDAYS),
  );
}

/** `SYSDATE + 1/24` and `TRUNC(SYSDATE) + 1 + 3/24`. */
function ofDateExpression(expression: string): string | undefined {
  const [, cut, inside = '', outside = ''] =
    /^(?:(trunc)\(sysdate(\+1)?\)|sysdate)((?:\+\(?[\d./]+\)?)*)$/.exec(expression) ?? [];
  const terms = (inside + outside).replace(/[()]/g, '').split('+').slice(1);
  const days = terms.reduce(
    (sum, term) =>
      sum +
      term
        .split('/')
        .map(Number)
        .reduce((left, right) => left / right),
    0,
  );
  const minutes = Math.round(days * MINUTES_A_DAY);
  if (!(minutes > 0)) return undefined;
  if (cut)
    return Math.floor(minutes / MINUTES_A_DAY) === 1
      ? `${minutes % 60} ${Math.floor(minutes / 60) - 24} * * *`
      : undefined;
  if (minutes < 60) return joined(every(minutes, 60), '* * * *');
  if (minutes < MINUTES_A_DAY)
    return minutes % 60 === 0 ? joined(MINUTE, every(minutes / 60, 24), '* * *') : undefined;
  return days === 1 || days === 7 ? joined(MINUTE, HOUR, '* *', days === 7 ? WEEKDAY : '*') : undefined;
}

export function cronSchedule(interval: string): string | undefined {
  const text = interval.toLowerCase().replace(/\s/g, '');
  return text.startsWith('freq=')
    ? ofCalendar(text)
    : ofDateExpression(text.replace('systimestamp', 'sysdate'));
}
