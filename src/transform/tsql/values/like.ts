/** `LIKE`. A pattern that may hold a `[...]` class becomes a regular expression. */
import type { SqlType } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type { Context } from '../../shared/context.js';
import { convertExpression } from '../../shared/dispatch.js';
import { constantText, likeEscape } from '../../shared/expressions/values.js';
import { emulates } from '../emulation.js';
import { commonType, mayBePadded } from './common-type.js';
import { asText } from './text.js';
import { ignoresCase } from './types.js';

/** Whether a pattern that is built at run time may hold a `[...]` class. */
function mayHaveClass(pattern: pg.Expression): boolean {
  if (pattern.kind === 'binary') return mayHaveClass(pattern.left) || mayHaveClass(pattern.right);
  const code =
    pattern.kind === 'call' && pattern.name.name === 'chr' ? pattern.arguments[0]?.value : undefined;
  if (code?.kind === 'number') return Number(code.value) === '['.charCodeAt(0);
  return pattern.kind !== 'string' || pattern.value.includes('[');
}

export function convertLike(node: source.Like, context: Context): pg.Expression {
  const [subject, pattern] = [
    convertExpression(node.operand, context),
    asText(convertExpression(node.pattern, context)),
  ];
  const escape = node.escape && convertExpression(node.escape, context).expression;
  const type = commonType([asText(subject), pattern]);
  const folds = ignoresCase(type, context);
  const literal = constantText(pattern);
  // The padding of a `char(n)` matters only to a pattern that can match a blank.
  const seesPadding =
    mayBePadded(subject.type) &&
    (literal === undefined ? !subject.column?.indexed : /[ _]|\[\^/.test(literal));
  const text =
    (subject.type.kind === 'string' && !seesPadding) || subject.type.kind === 'unknown'
      ? subject
      : asText(subject);
  const isCitext = text.type.kind === 'string' && text.type.caseless;
  const plain = isCitext && !folds ? make.cast(text.expression, 'text') : text.expression;
  const dropsAccents = type.kind === 'string' && type.ignoresAccents === true;
  const operand = dropsAccents ? make.helper('unaccented', plain) : plain;
  const sought =
    !dropsAccents || /^\p{ASCII}+$/u.test(literal ?? '')
      ? pattern.expression
      : make.helper('unaccented', pattern.expression);
  if (!mayHaveClass(sought) && !seesPadding) {
    // Blanks after what the pattern asks for do not count, but for Unicode text.
    const ending = sought.kind === 'binary' ? sought.right : pattern.expression;
    const endsOpenly = /[%_ ]$/.test(constantText({ expression: ending }) ?? '');
    const trims =
      !endsOpenly &&
      text.type.kind === 'string' &&
      !text.type.national &&
      !text.type.fixed &&
      !text.column?.indexed &&
      (mayBePadded(text.type) || emulates('trailingBlanks', context));
    return {
      kind: 'like',
      operand: trims ? make.call('rtrim', operand) : operand,
      pattern: sought,
      escape: likeEscape(sought, escape),
      negated: node.negated,
      ignoreCase: folds,
    };
  }
  const collated = withCollatedRanges(sought, type, context);
  const regex =
    collated.kind === 'string' && !escape
      ? make.string(likeAsRegex(collated.value))
      : make.helper('like_regex', collated, ...(escape ? [escape] : []));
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

const ACCENTED = Array.from({ length: 0x17f - 0xc0 }, (_, index) => String.fromCharCode(0xc0 + index)).filter(
  (each) => /^[a-z]/i.test(each.normalize('NFD')),
);

/** A range of letters follows the alphabet, in which the accented ones, and under `_CS` the other case, lie between the plain ones. */
export function withCollatedRanges(pattern: pg.Expression, type: SqlType, context: Context): pg.Expression {
  if (
    pattern.kind !== 'string' ||
    type.kind !== 'string' ||
    type.isBinary ||
    context.project.options.caseSensitive
  )
    return pattern;
  const widened = (range: string, low: string, high: string): string => {
    const [first, last] = [low.toLowerCase(), high.toLowerCase()];
    if (first >= last) return range;
    const before = String.fromCharCode(last.charCodeAt(0) - 1);
    const after = String.fromCharCode(first.charCodeAt(0) + 1);
    const otherCase = !type.caseSensitive
      ? ''
      : low === first
        ? `${first}-${before}`.toUpperCase()
        : `${after}-${last}`;
    const isInside = (letter: string): boolean => letter >= first && letter < last;
    const accented =
      first + last === 'az'
        ? 'À-ÖØ-öø-Ÿ'
        : ACCENTED.filter((each) => isInside(each.normalize('NFD').charAt(0).toLowerCase())).join('');
    return range + otherCase + accented;
  };
  return make.string(
    pattern.value.replace(/\[[^\]]+\]/g, (members) => {
      const ranges = members.includes('a-z') && members.includes('A-Z') ? /(a)-(z)/ : /([a-z])-([a-z])/gi;
      return members.replace(ranges, widened);
    }),
  );
}
