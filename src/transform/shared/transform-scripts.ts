import { calleeWritesUndone } from '../../diagnostics/catalogue/control-flow.js';
import { calleeSwallowsError } from '../../diagnostics/catalogue/shared-differences.js';
import { databaseAsSchema } from '../../diagnostics/catalogue/shared.js';
import { diagnose, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { userSpan, type SourceFile, type Span } from '../../diagnostics/span.js';
import type * as pg from '../../postgres/tree/index.js';
import { simplify } from '../../simplify/index.js';
import type * as source from '../../syntax/index.js';
import type { Context } from './context.js';
import type { ConvertedScript, TransformInput } from './conversion.js';
import { asVerbatim } from './data-stretch.js';
import type { DialectRules } from './dialect.js';
import { MARKER_PREFIX } from './dynamic/markers.js';
import { withSpellings } from './names.js';
import { createProject } from './project.js';
import { withBuiltinsQualified } from './shadowed-builtins.js';
import { spellingsOf } from './spellings.js';
import { convertStatement, toScript } from './statements.js';

/** Converts the units of one file in order. It is made anew for each file, so it can keep the file's state. */
export type UnitConverter<Statement> = (unit: source.Unit<Statement>, context: Context) => pg.Statement[];

export function transformScripts<Statement extends source.TopLevelStatement>(
  name: source.Dialect,
  input: TransformInput<Statement>,
  dialect: DialectRules,
  startFile: (script: source.Script<Statement>) => UnitConverter<Statement>,
): ConvertedScript[] {
  const scripts = [...input.schemaScripts, ...input.scripts];
  const found = new Map<SourceFile, Map<string, Diagnostic>>(
    input.scripts.map(({ file }) => [file, new Map()]),
  );
  const firsts = new Map<string, { diagnostic: Diagnostic; span: Span }>();
  const converts = (span: Span): boolean => found.has(userSpan(span).file);
  const project = createProject(name, scripts, dialect, {
    options: input.options,
    converts,
    testFiles: input.testFiles,
    record: (diagnostic, span) => {
      const { code, line, message } = diagnostic;
      // A stand-in for a part of a dynamic statement is no name of the user's.
      if (message.includes(MARKER_PREFIX)) return;
      found.get(userSpan(span).file)?.set(`${line} ${code} ${message}`, diagnostic);
    },
    recordFirst: (key, diagnostic, span) => {
      const earlier = firsts.get(key)?.span;
      if (!earlier || project.catalog.position(span) < project.catalog.position(earlier))
        firsts.set(key, { diagnostic, span });
    },
  });
  for (const { span, database, schema, object } of project.catalog.databases.clashes)
    project.record(diagnose(databaseAsSchema, span, database, schema, object), span);
  for (const { span, callee } of project.errorFlow.losingCalls())
    project.record(diagnose(calleeWritesUndone, span, callee), span);
  for (const { span, callee } of project.errorFlow.missedErrors)
    project.record(diagnose(calleeSwallowsError, span, callee), span);
  const convertScript = (script: source.Script<Statement>): pg.Statement[] => {
    input.options.onFile?.();
    const convertUnit = startFile(script);
    const convert = (unit: source.Unit<Statement>): pg.Statement[] => {
      if (!unit.parseLater) {
        const statements = toScript(
          convertStatement(unit, { project, span: unit.span }, (context) =>
            withBuiltinsQualified(convertUnit(unit, context), context),
          ),
        );
        return input.options.simplify ? statements.map(simplify) : statements;
      }
      const { units, diagnostics } = unit.parseLater();
      for (const diagnostic of diagnostics) project.record(diagnostic, unit.span);
      return [asVerbatim(units.flatMap(convert), unit.span)];
    };
    return script.units.flatMap(convert);
  };
  const converted = withSpellings(spellingsOf(scripts, project), () =>
    input.scripts.map((script) => ({ script, statements: convertScript(script) })),
  );
  for (const { diagnostic, span } of firsts.values()) project.record(diagnostic, span);
  // Converting one file may report on another, so the lists are closed only now.
  return converted.map(({ script: { file, diagnostics }, statements }) => ({
    file,
    statements,
    diagnostics: [...diagnostics, ...(found.get(file)?.values() ?? [])].sort(
      (left, right) => left.line - right.line || left.column - right.column,
    ),
  }));
}
