/** Runs the parser and the transform of a dialect, which are loaded only when it is in use. */
import { withoutFramework } from '../analyze/tests/frameworks.js';
import { findTestCode, type TestCode } from '../analyze/tests/test-code.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { SourceFile } from '../diagnostics/span.js';
import type { Dialect, Script, TopLevelStatement, Unit } from '../syntax/index.js';
import type * as oracle from '../syntax/oracle.js';
import { outline, walk } from '../syntax/walk.js';
import type { ConvertedStatements, StatementConverter } from '../transform/shared/application/statements.js';
import type { ConvertedScript, TransformInput, TransformOptions } from '../transform/shared/conversion.js';
import { failure } from './failure.js';

export interface Stages<Statement> {
  parseScript: (file: SourceFile) => Script<Statement>;
  transform: (input: TransformInput<Statement>) => ConvertedScript[];
  againstSchema: (schema: Script<Statement>[], options: TransformOptions) => StatementConverter<Statement>;
}

export interface DialectInput {
  files: SourceFile[];
  schemaFiles: SourceFile[];
  options: TransformOptions;
  onParse?: () => void;
  /** Is given the tests among the files. */
  onTests: (tests: TestCode) => void;
  /** Is given the source tree of each file. */
  trees: Map<SourceFile, Unit<TopLevelStatement>[]>;
}

function failedScript(file: SourceFile, error: unknown): ConvertedScript {
  const { statement, diagnostic } = failure(file, error);
  return { file, statements: [statement], diagnostics: [diagnostic] };
}

/** The body of a routine is searched some ten times. */
function outlineBodies(units: Unit<TopLevelStatement>[]): void {
  walk<TopLevelStatement | oracle.Subprogram>(units, (node) => {
    const isRoutine = node.kind === 'subprogram' || node.kind === 'procedure' || node.kind === 'function';
    if (isRoutine && node.body) outline(node.body);
    return node.kind === 'package' || node.kind === 'packageBody' || node.kind === 'createSubprogram';
  });
}

/** After an exception, halves the input until the file at fault stands alone. */
function transformIsolating<Statement>(
  stages: Stages<Statement>,
  input: TransformInput<Statement>,
): ConvertedScript[] {
  try {
    return stages.transform(input);
  } catch (error) {
    const { scripts, schemaScripts } = input;
    if (scripts.length < 2) return scripts.map(({ file }) => failedScript(file, error));
    const [first, second] = [scripts.slice(0, scripts.length >> 1), scripts.slice(scripts.length >> 1)];
    return [
      ...transformIsolating(stages, {
        ...input,
        scripts: first,
        schemaScripts: [...schemaScripts, ...second],
      }),
      ...transformIsolating(stages, {
        ...input,
        scripts: second,
        schemaScripts: [...schemaScripts, ...first],
      }),
    ];
  }
}

/** A script for each file, in any order. Those of the schema files hold only their syntax errors. */
function runStages<Statement extends TopLevelStatement>(
  dialect: Dialect,
  stages: Stages<Statement>,
  input: DialectInput,
): ConvertedScript[] {
  const failed: ConvertedScript[] = [];

  const parse = (file: SourceFile): Script<Statement>[] => {
    input.onParse?.();
    try {
      const script = withoutFramework(stages.parseScript(file));
      outlineBodies(script.units);
      input.trees.set(file, script.units);
      return [script];
    } catch (error) {
      failed.push(failedScript(file, error));
      return [];
    }
  };
  const schemaScripts = input.schemaFiles.flatMap(parse);
  const scripts = input.files.flatMap(parse);
  const tests = findTestCode(dialect, scripts);
  input.onTests(tests);
  const testFiles = new Set(Array.from(tests.owners.keys(), ({ span }) => span.file));
  return [
    ...transformIsolating(stages, { scripts, schemaScripts, testFiles, options: input.options }),
    ...schemaScripts.map(({ file, diagnostics }) => ({ file, statements: [], diagnostics })),
    ...failed,
  ];
}

type UseOfStages<Result> = <Statement extends TopLevelStatement>(stages: Stages<Statement>) => Result;

async function withStages<Result>(dialect: Dialect, use: UseOfStages<Result>): Promise<Result> {
  return dialect === 'tsql'
    ? use({ ...(await import('../parse/tsql/index.js')), ...(await import('../transform/tsql/index.js')) })
    : use({
        ...(await import('../parse/oracle/index.js')),
        ...(await import('../transform/oracle/index.js')),
      });
}

export function loadDialect(dialect: Dialect): Promise<(input: DialectInput) => ConvertedScript[]> {
  return withStages(dialect, (stages) => (input: DialectInput) => runStages(dialect, stages, input));
}

interface OpenSchema {
  /** Its syntax errors. */
  diagnostics: Diagnostic[];
  convert: (file: SourceFile, spelling: (text: string) => string) => ConvertedStatements;
}

/** Parses and links definitions, for statements that come later. */
export function openSchema(
  dialect: Dialect,
  files: SourceFile[],
  options: TransformOptions,
): Promise<OpenSchema> {
  return withStages(dialect, ({ parseScript, againstSchema }): OpenSchema => {
    const scripts = files.map(parseScript);
    const convert = againstSchema(scripts, options);
    return {
      diagnostics: scripts.flatMap(({ diagnostics }) => diagnostics),
      convert: (file, spelling) => convert(parseScript(file), spelling),
    };
  });
}
