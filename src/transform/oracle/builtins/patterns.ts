/** Regular expressions. Their helpers translate a pattern when they run, since it may be known only then. */
import { BOOLEAN, INTEGER, TEXT, type SqlType } from '../../../analyze/types.js';
import { resultDiffers } from '../../../diagnostics/catalogue/values.js';
import * as make from '../../../postgres/build.js';
import type * as source from '../../../syntax/index.js';
import { report } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import {
  convertBuiltin,
  type Builtin,
  type BuiltinCall,
  type BuiltinTable,
} from '../../shared/expressions/builtins.js';
import { argumentsAs, direct } from '../../shared/expressions/common-builtins.js';
import { constantText, typed } from '../../shared/expressions/values.js';
import { inOrder } from './parameters.js';

/** A pattern that needs no translation: it has no bare dot, no backslash in brackets, and only short counts. */
const READS_THE_SAME = /^(?:[^.\\[{]|\\[dDsSwW\W]|\{\d\d?(?:,\d?\d?)?\}|\[\^?(?:\[:\w+:\]|[^\]\\[])+\])+$/;

const TEXT_OPTIONS = ['replacestr=', 'modifier='];

/**
 * Oracle takes the first way in which a pattern matches, and PostgreSQL the longest or the shortest. These are the
 * commonest endings at which that shows, in forms that match in one way only.
 */
function withSameEnd(pattern: string): string {
  const reachable = (list: string): string =>
    list
      .split('|')
      .filter((each, index, all) => !all.slice(0, index).some((earlier) => each.startsWith(earlier)))
      .join('|');
  const isMixed = /[*+](?!\?)/.test(pattern);
  return pattern
    .replace(/(?<=^|(?<!\\)\()[\w -]+(?:\|[\w -]+)+(?=\)?$)/, reachable)
    .replace(/(?<!\\)\.\*\?(\)*)([<>"';:,=/ @#]|\\[.()|])$/, (whole, closing: string, last: string) =>
      isMixed ? `[^${last.slice(-1)}\n]*${closing}${last}` : whole,
    );
}

/** `options` are the parameters after the text and the pattern, with their defaults. */
function matching(helper: string, options: string, result: SqlType): Builtin {
  const types = options.split(' ').map((option) => (TEXT_OPTIONS.includes(option) ? TEXT : INTEGER));
  const plain = direct(`plport.${helper}`, [TEXT, TEXT, ...types], result, types.length);
  const convert = (given: BuiltinCall): Value => {
    const isNamed = given.node.arguments.some(({ name }) => name);
    const call = isNamed ? inOrder(given, `srcstr pattern ${options}`) : given;
    const written = constantText(call.argument(1)) ?? '';
    const modifier = call.optional(options.split(' ').indexOf('modifier=') + 2);
    const isPlain = result !== BOOLEAN && (!modifier || modifier.type.kind === 'null');
    const flags = modifier ? constantText(modifier) : 'c';
    if (result === BOOLEAN && (flags === 'c' || flags === 'i') && READS_THE_SAME.test(written))
      return typed(
        make.binary(
          argumentsAs(call, [TEXT])[0] ?? make.NULL,
          flags === 'i' ? '~*' : '~',
          make.string(written),
        ),
        BOOLEAN,
      );
    const pattern = isPlain ? withSameEnd(written) : written;
    const shape = pattern.replace(/\\.|\[\^?\]?(?:\[:\w+:\]|[^\]])*\]/g, 'x');
    const quantifiers = shape.match(/(?:[*+?]|,\d*\})\??/g) ?? [];
    if (result !== BOOLEAN && new Set(quantifiers.map((each) => /.\?$/.test(each))).size > 1)
      report(
        call.context,
        resultDiffers,
        call.argument(1),
        'this pattern',
        'in PostgreSQL, the first quantifier makes the whole match greedy or not',
      );
    const value: source.Expression = {
      kind: 'literal',
      span: call.node.span,
      type: 'string',
      value: pattern,
    };
    return convertBuiltin(
      plain,
      pattern === written ? call.node : { ...call.node, arguments: call.node.arguments.with(1, { value }) },
      call.context,
    );
  };
  return { ...plain, convert };
}

export const PATTERN_BUILTINS: BuiltinTable = {
  regexp_like: matching('matches_pattern', 'modifier=', BOOLEAN),
  regexp_count: matching('pattern_count', 'position=1 modifier=', INTEGER),
  regexp_instr: matching(
    'pattern_instr',
    'position=1 occurrence=1 returnparam=0 modifier= subexpression=0',
    INTEGER,
  ),
  regexp_substr: matching('pattern_substr', 'position=1 occurrence=1 modifier= subexpression=0', TEXT),
  regexp_replace: matching('pattern_replace', 'replacestr= position=1 occurrence=0 modifier=', TEXT),
};
