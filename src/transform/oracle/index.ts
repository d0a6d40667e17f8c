import type * as oracle from '../../syntax/oracle.js';
import type { ConvertedScript, TransformInput } from '../shared/conversion.js';
import { transformScripts } from '../shared/transform-scripts.js';
import {
  STATEMENT_RULES,
  codeExpression,
  codeSource,
  codeType,
  startFile,
  withCodeValues,
} from './code/index.js';
import type { Defined } from './code/redefinitions.js';
import { dialectQuery, queryExpression, querySource } from './queries/index.js';
import { TRAITS } from './traits.js';
import { valueExpression, valueRules } from './values/index.js';
import { builtinType } from './values/types.js';

export function transform(input: TransformInput<oracle.ScriptStatement>): ConvertedScript[] {
  const defined: Defined = new Map();
  return transformScripts(
    'oracle',
    input,
    {
      traits: TRAITS,
      values: withCodeValues(valueRules),
      typeRules: [codeType, builtinType],
      expressionRules: [codeExpression, queryExpression, valueExpression],
      sourceRules: [codeSource, querySource],
      query: dialectQuery,
      statements: STATEMENT_RULES,
    },
    (script) => startFile(script, defined),
  );
}
