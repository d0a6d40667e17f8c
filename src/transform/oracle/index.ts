import type * as oracle from '../../syntax/oracle.js';
import type { Script } from '../../syntax/script.js';
import { statementConverter, type StatementConverter } from '../shared/application/statements.js';
import type { ConvertedScript, TransformInput, TransformOptions } from '../shared/conversion.js';
import type { DialectRules } from '../shared/dialect.js';
import { transformScripts } from '../shared/transform-scripts.js';
import { APPLICATION_RULES } from './application.js';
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

const RULES: DialectRules = {
  traits: TRAITS,
  values: withCodeValues(valueRules),
  typeRules: [codeType, builtinType],
  expressionRules: [codeExpression, queryExpression, valueExpression],
  sourceRules: [codeSource, querySource],
  query: dialectQuery,
  statements: STATEMENT_RULES,
};

export function transform(input: TransformInput<oracle.ScriptStatement>): ConvertedScript[] {
  const defined: Defined = new Map();
  return transformScripts('oracle', input, RULES, (script) => startFile(script, defined));
}

export function againstSchema(
  schema: Script<oracle.ScriptStatement>[],
  options: TransformOptions,
): StatementConverter<oracle.ScriptStatement> {
  return statementConverter('oracle', schema, options, RULES, APPLICATION_RULES);
}
