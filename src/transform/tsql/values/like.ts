/** `LIKE`. A pattern that may hold a `[...]` class becomes a regular expression. */
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type { Context } from '../../shared/context.js';
import { convertExpression } from '../../shared/dispatch.js';
import { constantText, likeEscape } from '../../shared/expressions/values.js';
import { commonType } from './common-type.js';
import { asText } from './text.js';
import { ignoresCase } from './types.js';

/** Whether a pattern that is built at run time may hold a `[...]` class. */
function mayHaveClass(pattern: pg.Expression): boolean {
  return pattern.kind !== 'string' || pattern.value.includes('[');
}

export function convertLike(node: source.Like, context: Context): pg.Expression {
  const [subject, pattern] = [
    convertExpression(node.operand, context),
    asText(convertExpression(node.pattern, context)),
  ];
  const escape = node.escape && convertExpression(node.escape, context).expression;
  const text = subject.type.kind === 'string' || subject.type.kind === 'unknown' ? subject : asText(subject);
  const folds = ignoresCase(commonType([asText(subject), pattern]), context);
  const isCitext = text.type.kind === 'string' && text.type.caseless;
  const operand = isCitext && !folds ? make.cast(text.expression, 'text') : text.expression;
  if (!mayHaveClass(pattern.expression)) {
    // Blanks after what the pattern asks for do not count, but for Unicode text.
    const endsOpenly = /[%_ ]$/.test(constantText(pattern) ?? '');
    const trims =
      !endsOpenly &&
      text.type.kind === 'string' &&
      !text.type.national &&
      !text.type.fixed &&
      !text.column?.indexed;
    return {
      kind: 'like',
      operand: trims ? make.call('rtrim', operand) : operand,
      pattern: pattern.expression,
      escape: likeEscape(pattern.expression, escape),
      negated: node.negated,
      ignoreCase: folds,
    };
  }
  const literal = escape ? undefined : constantText(pattern);
  const regex =
    literal === undefined
      ? make.helper('like_regex', pattern.expression, ...(escape ? [escape] : []))
      : make.string(likeAsRegex(literal));
  return make.binary(operand, `${node.negated ? '!' : ''}~${folds ? '*' : ''}`, regex);
}

function likeAsRegex(pattern: string): string {
  const body = pattern.replace(
    /\[(\^?)([^\]]+)\]|[^\p{L}\p{N} ]/gu,
    (whole: string, negation?: string, members?: string) => {
      if (members) return `[${negation ?? ''}${members.replace(/[\\[]/g, '\\$&')}]`;
      return whole === '%' ? '.*' : whole === '_' ? '.' : whole.replace(/[\\^$.*+?()[\]{}|]/, '\\$&');
    },
  );
  return `^${body} *$`.replace(/^\^\.\*/, '').replace(/(?<!\\)\.\* \*\$$/, '');
}
