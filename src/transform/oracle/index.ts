import type * as oracle from '../../syntax/oracle.js';
import type { ConvertedScript, TransformInput } from '../shared/conversion.js';
import { transformScripts } from '../shared/transform-scripts.js';
import { codeExpression, codeSource, codeType, startFile } from './code/index.js';
import { dialectQuery, queryExpression, querySource } from './queries/index.js';
import { catalogSource } from './schema/index.js';
import { builtinType, valueExpression, valueRules } from './values/index.js';

export function transform(input: TransformInput<oracle.ScriptStatement>): ConvertedScript[] {
  return transformScripts(
    input,
    {
      name: 'oracle',
      values: valueRules,
      typeRules: [codeType, builtinType],
      expressionRules: [codeExpression, queryExpression, valueExpression],
      sourceRules: [codeSource, catalogSource, querySource],
      query: dialectQuery,
    },
    startFile,
  );
}
