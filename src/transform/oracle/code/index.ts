import { bodyOfBlock, dispatchList } from './blocks.js';
import type { OracleDispatch } from './dispatch.js';
import { passedText } from './dynamic/index.js';
import { declarePackage } from './packages/index.js';
import { convertSubprogram } from './routines/definition.js';
import { dispatchTopLevel } from './script.js';
import { dispatchStatement } from './statements.js';

/** The rules that PL/SQL adds to Oracle's SQL. */
export { codeExpression } from './expressions.js';
export { startFile } from './script.js';
export { codeSource } from './table-functions.js';
export { codeType } from './type-names.js';
export { withCodeValues } from './values.js';

export const STATEMENT_RULES: OracleDispatch = {
  statement: dispatchStatement,
  list: dispatchList,
  body: bodyOfBlock,
  topLevel: dispatchTopLevel,
  routine: convertSubprogram,
  package: declarePackage,
  text: passedText,
};
