import type { Script } from '../../syntax/script.js';
import type * as tsql from '../../syntax/tsql.js';
import { statementConverter, type StatementConverter } from '../shared/application/statements.js';
import type { ConvertedScript, TransformInput, TransformOptions } from '../shared/conversion.js';
import type { DialectRules } from '../shared/dialect.js';
import { transformScripts } from '../shared/transform-scripts.js';
import { APPLICATION_RULES } from './application.js';
import { dispatchData } from './code/data.js';
import type { TsqlDispatch } from './code/dispatch.js';
import { dispatchExecute } from './code/exec.js';
import { shapeOfFunction } from './code/functions.js';
import { dispatchAlone, startFile } from './code/index.js';
import { convertProcedure } from './code/procedures.js';
import { codeExpression, codeSource, codeType } from './code/rules.js';
import { dispatchList } from './code/statements.js';
import { warnOfDoubtfulView } from './queries/doubtful-views.js';
import { dialectQuery, querySource } from './queries/index.js';
import { catalogSource } from './schema/catalog-views.js';
import { withDefinitionsUnquoted } from './schema/quoted-definitions.js';
import { temporalSource } from './schema/temporal.js';
import { TRAITS } from './traits.js';
import { withSpyLogs } from './tsqlt/spy-procedure.js';
import { nullComparison } from './values/ansi-nulls.js';
import { valueExpression, valueRules } from './values/index.js';
import { builtinType } from './values/types.js';

const RULES: DialectRules = {
  traits: TRAITS,
  values: valueRules,
  typeRules: [codeType, builtinType],
  expressionRules: [codeExpression, valueExpression, nullComparison],
  sourceRules: [codeSource, catalogSource, warnOfDoubtfulView, temporalSource, querySource],
  query: dialectQuery,
  statements: {
    list: dispatchList,
    alone: dispatchAlone,
    data: dispatchData,
    execute: dispatchExecute,
    signature: convertProcedure,
    functionShape: shapeOfFunction,
  } satisfies TsqlDispatch,
};

export function transform(input: TransformInput<tsql.Statement>): ConvertedScript[] {
  const all = withSpyLogs(withDefinitionsUnquoted([...input.schemaScripts, ...input.scripts]));
  const count = input.schemaScripts.length;
  return transformScripts(
    'tsql',
    { ...input, schemaScripts: all.slice(0, count), scripts: all.slice(count) },
    RULES,
    startFile,
  );
}

export function againstSchema(
  schema: Script<tsql.Statement>[],
  options: TransformOptions,
): StatementConverter<tsql.Statement> {
  return statementConverter('tsql', withDefinitionsUnquoted(schema), options, RULES, APPLICATION_RULES);
}
