/** Values as JSON and XML documents spell them. */
import type { SqlType } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type { Value } from '../../shared/dialect.js';
import { asText } from './text.js';
import { zonedText } from './time-zones.js';

export const JSON_TEXT: SqlType = { kind: 'string', fixed: false, national: true, json: true };

/** A value as it stands in a document; NULL for NULL. */
export function jsonText(value: Value): pg.Expression {
  const { expression, type } = value;
  const quoted = (text: pg.Expression): pg.Expression => make.helper('json_string', text);
  switch (type.kind) {
    case 'string':
      return type.json ? expression : quoted(asText(value).expression);
    case 'float':
      return make.helper('float_text', expression, make.number(2));
    case 'money':
      return make.cast(make.call('round', expression, make.number(4)), 'text');
    case 'bit':
    case 'null':
      return make.cast(expression, 'text');
    case 'integer':
    case 'decimal':
      return asText(value).expression;
    case 'unknown':
      return make.cast(make.call('to_json', expression), 'text');
    default:
      return quoted(documentText(value));
  }
}

/** The text that XML and JSON have for a value that is neither text nor a number. */
export function documentText(value: Value): pg.Expression {
  const { expression, type } = value;
  if (type.kind === 'binary')
    return make.call(
      'replace',
      make.call('encode', expression, make.string('base64')),
      make.call('chr', make.number(10)),
      make.string(''),
    );
  if (type.kind !== 'timestamp') return asText(value).expression;
  return type.zoned
    ? zonedText(value, type.precision, true)
    : make.helper('iso_moment', expression, make.number(type.precision));
}

/** The members that are not NULL, with commas between them and brackets around. */
export function enclosed(brackets: '{}' | '[]', members: pg.Expression[]): pg.Expression {
  if (members.length === 0) return make.string(brackets);
  return make.concatenated(
    make.string(brackets.charAt(0)),
    make.call('concat_ws', make.string(','), ...members),
    make.string(brackets.charAt(1)),
  );
}

export function orNull(text: pg.Expression): pg.Expression {
  return make.call('coalesce', text, make.string('null'));
}
