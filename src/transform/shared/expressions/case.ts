import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type { Context } from '../context.js';
import type { Value } from '../dialect.js';
import { convertExpression } from '../dispatch.js';
import { unify } from '../types.js';
import { isLostInRestore } from './comparisons.js';
import { isRepeatable } from './values.js';

export function convertCase(node: source.Case, context: Context): Value {
  const convert = (each: source.Expression): Value => convertExpression(each, context);
  const subject = node.operand && convert(node.operand);
  const tests = node.branches.map((branch) => convert(branch.when));
  const compared = subject && context.project.dialect.values.comparable([subject, ...tests], context);
  const whens = compared?.slice(1) ?? tests.map((test) => test.expression);
  const results = node.branches.map((branch) => convert(branch.then));
  const choosing = (operand: pg.Expression | undefined, cases: pg.Expression[]): Value =>
    caseValue(operand, cases, results, node.otherwise && convert(node.otherwise), context);
  const [operand] = compared ?? [];
  if (!subject || !operand || !isLostInRestore([subject, ...tests], context)) return choosing(operand, whens);
  return isRepeatable(operand)
    ? choosing(
        undefined,
        whens.map((when) => make.binary(operand, '=', when)),
      )
    : choosing(
        make.call('lower', operand),
        whens.map((when) => make.call('lower', when)),
      );
}

/** A `CASE` of converted parts, with its results brought to one type. */
export function caseValue(
  operand: pg.Expression | undefined,
  whens: pg.Expression[],
  results: Value[],
  otherwise: Value | undefined,
  context: Context,
): Value {
  const alternatives = otherwise ? [...results, otherwise] : results;
  const { type, expressions } = unify(alternatives, context);
  const branches = whens.map((when, index) => ({ when, then: expressions[index] ?? make.NULL }));
  return {
    expression: { kind: 'case', operand, branches, otherwise: expressions[results.length] },
    type,
    notNull: otherwise !== undefined && alternatives.every((each) => each.notNull),
  };
}
