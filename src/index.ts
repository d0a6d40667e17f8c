/** The library. All that is exported here is a promise to its users. */
export { convert, type Conversion, type ConvertOptions } from './convert.js';
export type { Diagnostic, Severity } from './diagnostics/diagnostic.js';
export { PlportError } from './input/problems.js';
export type { Bind } from './project/binds.js';
export { translate, type TranslateOptions, type Translation } from './project/translate.js';
export {
  createTranslator,
  type StatementOptions,
  type StatementTranslation,
  type Translator,
} from './project/translator.js';
export type { Dialect } from './syntax/common.js';
export { verify, type VerifyOptions } from './verify/index.js';
export type { Verification } from './verify/model.js';
