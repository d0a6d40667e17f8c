/** Constants, and the types that they have. */
import { BIGINT, BOOLEAN, DECIMAL, INTEGER, TEXT, type SqlType } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as source from '../../../syntax/index.js';
import type { Value } from '../../shared/dialect.js';
import { intervalOf, negative, NULL_VALUE, typed } from '../../shared/expressions/values.js';
import { inZone, regionOf } from './time-zones.js';
import { DATE, declaredInterval, targetType, TIMESTAMP } from './types.js';

export function convertLiteral({ type, value }: source.Literal): Value {
  switch (type) {
    case 'string':
      return value === '' ? NULL_VALUE : typed(make.string(value), TEXT, true);
    case 'boolean':
      return typed(value === 'true' ? make.TRUE : make.FALSE, BOOLEAN, true);
    case 'number':
      return numberLiteral(value);
    case 'date':
      return typed({ kind: 'typedLiteral', type: 'timestamp', value }, DATE, true);
    case 'timestamp': {
      const [, zone] = /:\d\d(?:\.\d+)?\s*([^\d.:\s]\S*)/.exec(value) ?? [];
      // PostgreSQL would round a seventh decimal, perhaps into the next day.
      const cut = value.replace(/(\.\d{6})\d+/, '$1');
      return zone
        ? {
            ...inZone(
              { kind: 'typedLiteral', type: 'timestamptz', value: cut.replace(zone, regionOf(zone)) },
              make.string(zone),
            ),
            notNull: true,
          }
        : typed({ kind: 'typedLiteral', type: 'timestamp', value: cut }, TIMESTAMP, true);
    }
    default:
      return NULL_VALUE;
  }
}

/** Its type is the one that PostgreSQL computes in, since that decides whether a quotient keeps its fraction. */
function numberLiteral(text: string): Value {
  if (/[fd]$/i.test(text)) {
    const type: SqlType = { kind: 'float', bytes: /f$/i.test(text) ? 4 : 8 };
    return typed(make.cast(make.number(text.slice(0, -1)), targetType(type, 'signature')), type, true);
  }
  const isWhole = /^\d{1,18}$/.test(text);
  return typed(make.number(text), !isWhole ? DECIMAL : text.length > 9 ? BIGINT : INTEGER, true);
}

export function convertInterval({ from, to }: source.IntervalLiteral, value: Value): Value {
  const type: SqlType = declaredInterval(
    from === 'year' || from === 'month' ? 'months' : 'seconds',
    undefined,
    (to ?? from) === 'second' ? undefined : 0,
  );
  if (value.expression.kind !== 'string')
    return value.type.kind === 'interval' ? value : typed(intervalOf(value.expression, 'day'), type);
  // In Oracle the sign is that of the whole interval.
  const text = value.expression.value.trim().replace(/^[-+]/, '');
  const spelled = !to
    ? `${text} ${from}`
    : from === 'minute'
      ? `0:${text}`
      : from === 'day' && to === 'hour'
        ? `${text}:00`
        : text;
  return typed(
    value.expression.value.trim().startsWith('-') ? negative(make.interval(spelled)) : make.interval(spelled),
    type,
  );
}
