import type { DiagnosticKind } from '../diagnostic.js';
import * as application from './application.js';
import * as code from './code.js';
import * as controlFlow from './control-flow.js';
import * as oracleDifferences from './oracle-differences.js';
import * as oracleSql from './oracle-sql.js';
import * as plain from './plain.js';
import * as plsql from './plsql.js';
import * as project from './project.js';
import * as schema from './schema.js';
import * as script from './script.js';
import * as sharedDifferences from './shared-differences.js';
import * as shared from './shared.js';
import * as syntax from './syntax.js';
import * as tests from './tests.js';
import * as tsqlDifferences from './tsql-differences.js';
import * as values from './values.js';
import * as verify from './verify.js';

const SUBJECTS: Record<string, DiagnosticKind>[] = [
  application,
  code,
  controlFlow,
  oracleSql,
  plain,
  plsql,
  project,
  schema,
  script,
  shared,
  sharedDifferences,
  tsqlDifferences,
  oracleDifferences,
  syntax,
  tests,
  values,
  verify,
];

/** Every kind of diagnostic, by code. */
export const CATALOGUE: readonly DiagnosticKind[] = SUBJECTS.flatMap((subject) =>
  Object.values(subject),
).sort((a, b) => a.code.localeCompare(b.code));

/** A message or advice for reading on its own, with dots for the details of a report. */
export function withoutDetails(template: string): string {
  return template.replace(/\{\d\}/g, '...');
}

const KINDS = new Map(CATALOGUE.map((kind) => [kind.code, kind]));

export function kindOf(code: string): DiagnosticKind | undefined {
  return KINDS.get(code);
}
