import { link } from '../../analyze/link/summary.js';
import type { Span } from '../../diagnostics/span.js';
import type * as source from '../../syntax/index.js';
import type { Project } from './context.js';
import type { DialectRules } from './dialect.js';
import { dispatchExpression } from './expressions/expression.js';
import { dispatchSource } from './queries/from.js';
import { dispatchQuery } from './queries/query.js';

/** Links the scripts, and joins the result with the rules that convert them. */
export function createProject(
  name: source.Dialect,
  scripts: source.Script<source.TopLevelStatement>[],
  dialect: DialectRules,
  run: Pick<Project, 'options' | 'testFiles' | 'converts' | 'record' | 'recordFirst'>,
): Project {
  const isGenerated = (routine: string, span: Span): boolean =>
    run.converts(span) && !run.options.handWritten.has(routine.replaceAll('_', ''));
  return {
    ...link(name, scripts, { ...run.options, isGenerated }),
    ...run,
    dialect,
    dispatch: { expression: dispatchExpression, query: dispatchQuery, source: dispatchSource },
  };
}
