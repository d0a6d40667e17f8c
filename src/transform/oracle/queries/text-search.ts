/** `CONTAINS` of Oracle Text, where it only asks whether a text matches. */
import { BOOLEAN } from '../../../analyze/types.js';
import { resultDiffers } from '../../../diagnostics/catalogue/values.js';
import * as make from '../../../postgres/build.js';
import type * as source from '../../../syntax/index.js';
import { report, type Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import { typed } from '../../shared/expressions/values.js';
import { toText } from '../values/coerce.js';

export function textMatch({ left, operator, right }: source.Comparison, context: Context): Value | undefined {
  const isContains = left.kind === 'call' && left.name.length === 1 && left.name[0]?.name === 'contains';
  if (!isContains || operator !== '>' || right.kind !== 'literal' || right.value !== '0') return undefined;
  const [text, query] = left.arguments
    .slice(0, 2)
    .map(({ value }) => toText(convertExpression(value, context)));
  if (!text || !query) return undefined;
  report(
    context,
    resultDiffers,
    left,
    'CONTAINS',
    "text search splits words by its own rules, has no stop list, and needs a GIN index on to_tsvector('simple', column)",
  );
  const words = make.call('to_tsvector', make.string('simple'), text);
  return typed(make.binary(words, '@@', make.helper('text_query', query)), BOOLEAN);
}
