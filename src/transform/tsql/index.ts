import type * as tsql from '../../syntax/tsql.js';
import type { ConvertedScript, TransformInput } from '../shared/conversion.js';
import { transformScripts } from '../shared/transform-scripts.js';
import { codeExpression, codeSource, codeType, startFile } from './code/index.js';
import { dialectQuery, querySource } from './queries/index.js';
import { catalogExpression, catalogSource } from './schema/index.js';
import { valueExpression, valueRules } from './values/index.js';
import { builtinType } from './values/types.js';

export function transform(input: TransformInput<tsql.Statement>): ConvertedScript[] {
  return transformScripts(
    input,
    {
      name: 'tsql',
      values: valueRules,
      typeRules: [codeType, builtinType],
      expressionRules: [codeExpression, catalogExpression, valueExpression],
      sourceRules: [codeSource, catalogSource, querySource],
      query: dialectQuery,
    },
    startFile,
  );
}
