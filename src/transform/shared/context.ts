import type { Viewpoint } from '../../analyze/link/catalog.js';
import type { Summary } from '../../analyze/link/summary.js';
import type { BoundTable, QueryScope } from '../../analyze/scope.js';
import { diagnose, type Diagnostic, type DiagnosticKind } from '../../diagnostics/diagnostic.js';
import type { SourceFile, Span } from '../../diagnostics/span.js';
import type { Body } from './body.js';
import type { TransformOptions } from './conversion.js';
import type { DialectRules, ExpressionRule } from './dialect.js';
import type { Dispatch } from './dispatch.js';
import { memoize } from './memoize.js';

/** What is the same for every statement of one conversion. */
export interface Project extends Summary {
  dialect: DialectRules;
  dispatch: Dispatch;
  options: TransformOptions;
  /** Whether a place is in a file that is converted, and not only read for its definitions. */
  converts: (span: Span) => boolean;
  testFiles: ReadonlySet<SourceFile>;
  /** Keeps a diagnostic once, however often its place is converted. */
  record: (diagnostic: Diagnostic, span: Span) => void;
  /** Of all the diagnostics that are given one key, keeps the first in the order of the input. */
  recordFirst: (key: string, diagnostic: Diagnostic, span: Span) => void;
}

/** Where a node is being converted. Never changed: an inner place is a copy, `{ ...context, scope }`. */
export interface Context extends Viewpoint {
  project: Project;
  /** The statement in hand. */
  span: Span;
  /** The tables in reach; absent outside SQL. */
  scope?: QueryScope;
  /** The PL/pgSQL body being built; absent in a plain SQL statement. */
  body?: Body;
  /** Asked first for every expression, so that a query's rewrite can give meanings of its own. */
  override?: ExpressionRule;
  /** Part of a view, a table or an index, which PostgreSQL keeps parsed and `pg_dump` writes out anew. */
  isStored?: boolean;
  /** Converted only to learn a type: nothing is reported. */
  silent?: boolean;
  slots?: readonly unknown[];
}

/** A node or a value. One without a place stands for the statement in hand. */
export interface Located {
  span?: Span;
}

export function report(context: Context, kind: DiagnosticKind, at: Located, ...details: string[]): void {
  const span = at.span ?? context.span;
  if (!context.silent) context.project.record(diagnose(kind, span, ...details), span);
}

/** Reports only the first of all the places that are given this key. */
export function reportFirst(
  context: Context,
  key: string,
  kind: DiagnosticKind,
  at: Located,
  ...details: string[]
): void {
  const span = at.span ?? context.span;
  if (!context.silent)
    context.project.recordFirst(`${kind.code} ${key}`, diagnose(kind, span, ...details), span);
}

/** Thrown by `fail`, and caught at the enclosing statement. It is no `Error`, whose stack trace is slow to take. */
export class Unconvertible {
  constructor(
    readonly kind: DiagnosticKind,
    readonly at: Located,
    readonly details: string[],
  ) {}
}

/** Gives up the statement in hand: it stays as a comment and a `RAISE`, and the error is reported. */
export function fail(kind: DiagnosticKind, at: Located, ...details: string[]): never {
  throw new Unconvertible(kind, at, details);
}

/** The result of a conversion, or nothing where it gives up. The error is reported if a context is given. */
export function attempt<Result>(convert: () => Result, context?: Context): Result | undefined {
  try {
    return convert();
  } catch (error) {
    if (!(error instanceof Unconvertible)) throw error;
    if (context) report(context, error.kind, error.at, ...error.details);
    return undefined;
  }
}

/** The context of a definition that is looked at from elsewhere, with nothing of the present place in reach. */
export function contextAt(project: Project, viewpoint: Viewpoint): Context {
  return { project, span: viewpoint.span, schema: viewpoint.schema, routine: viewpoint.routine };
}

/** A part of the context that belongs to one module, such as the variables in scope. */
export class Slot<Held> {
  private static count = 0;
  private readonly index = Slot.count++;

  get(context: Context): Held | undefined {
    return context.slots?.[this.index] as Held | undefined;
  }

  with(context: Context, held: Held): Context {
    const slots = context.slots?.slice() ?? [];
    slots[this.index] = held;
    return { ...context, slots };
  }
}

/** A value that is made once for each conversion, when it is first asked for. */
export function perProject<Held>(create: (project: Project) => Held): (project: Project) => Held {
  return memoize(create);
}

/** The context with these tables in scope, on top of those of enclosing queries. */
export function withTables(context: Context, tables: BoundTable[], qualifyColumns?: boolean): Context {
  return { ...context, scope: { parent: context.scope, tables, qualifyColumns } };
}
