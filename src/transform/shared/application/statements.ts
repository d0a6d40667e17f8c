/** The statements that an application sends, converted against a schema that is linked once. */
import { UNKNOWN, type SqlType } from '../../../analyze/types.js';
import { markerInBlock, markerTypeUnknown } from '../../../diagnostics/catalogue/application.js';
import type { Diagnostic } from '../../../diagnostics/diagnostic.js';
import { textOf, userSpan, type Span } from '../../../diagnostics/span.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { simplify } from '../../../simplify/index.js';
import type * as source from '../../../syntax/index.js';
import { contains, rewrite, walk } from '../../../syntax/walk.js';
import { fail, report, type Context, type Project } from '../context.js';
import type { TransformOptions } from '../conversion.js';
import type { DialectRules, ExpressionRule } from '../dialect.js';
import { typed } from '../expressions/values.js';
import { withSpellings } from '../names.js';
import { createProject } from '../project.js';
import { withBuiltinsQualified } from '../shadowed-builtins.js';
import { spellingsOf } from '../spellings.js';
import { convertStatement, toScript } from '../statements.js';
import { targetType } from '../types.js';
import { asBound, markerTypes, type Marker } from './marker-types.js';
import { usualTypes } from './usual-types.js';

export interface ConvertedStatements {
  /** The position of a placeholder is that of its marker. */
  statements: pg.Statement[];
  /** `toldType` is the one that a column, a parameter or an operand gives. */
  markers: (Pick<Marker, 'written' | 'key'> & { span: Span; toldType?: SqlType; type?: pg.Type })[];
  /** Whether all the source's statements are queries, writes or calls. */
  isPlain: boolean;
  diagnostics: Diagnostic[];
}

/** `spelling` gives a marker as the application wrote it. */
export type StatementConverter<Statement> = (
  script: source.Script<Statement>,
  spelling: (text: string) => string,
) => ConvertedStatements;

export interface ApplicationRules<Statement> {
  isPlain: (node: Statement) => boolean;
  convert: (node: Statement, context: Context) => (pg.Statement | pg.PlStatement)[];
  /** What the source makes of a string that is bound. */
  boundText?: (text: pg.Expression) => pg.Expression;
}

const TAKE_VALUES = ['queryStatement', 'insert', 'update', 'delete', 'merge', 'callProcedure'];

function markersOf(statements: unknown, spelling: (text: string) => string): Marker[] {
  const nodes = new Set<Marker['node']>();
  const declared = new Set<string>();
  walk<source.Expression | { kind: 'variableDeclaration'; name: source.Identifier }>(statements, (node) => {
    if (node.kind === 'variableDeclaration') declared.add(node.name.name);
    if (node.kind === 'bind' || (node.kind === 'variable' && !node.name.name.startsWith('@@')))
      nodes.add(node);
  });
  return [...nodes]
    .filter((node) => node.kind === 'bind' || !declared.has(node.name.name))
    .sort((left, right) => left.span.start - right.span.start)
    .map((node, index) => {
      const written = spelling(textOf(node.span));
      // MyBatis tells names apart by their case, and a marker of its may have options.
      const property = /^#\{\s*([^,:}\s]*)/.exec(written)?.[1];
      return { node, written, key: written === '?' ? `?${index + 1}` : (property ?? written.toLowerCase()) };
    });
}

export function markerLabel(written: string, position: number): string {
  return written === '?' ? `? number ${position}` : written;
}

/** Named arguments may stand in any order, so they keep that of their markers. */
function withArgumentsInOrder(statement: pg.Statement): pg.Statement {
  const positionOf = ({ name, value }: pg.Argument): number => {
    let position = Infinity;
    walk<pg.Expression>(value, (node) => {
      if (node.kind === 'placeholder') position = Math.min(position, node.position);
    });
    return name === undefined ? 0 : Math.min(position, Number.MAX_SAFE_INTEGER);
  };
  return rewrite<pg.Call | pg.CallProcedure, pg.Statement>(statement, (node) =>
    (node.kind === 'call' || node.kind === 'callProcedure') && node.arguments.some(({ name }) => name)
      ? { ...node, arguments: node.arguments.toSorted((left, right) => positionOf(left) - positionOf(right)) }
      : undefined,
  );
}

/** Frameworks that read `:name` would take `::type` for another marker. */
function withStandardCasts(statement: pg.Statement): pg.Statement {
  return rewrite<pg.Expression, pg.Statement>(statement, function standard(node): pg.Expression | undefined {
    return node.kind === 'cast'
      ? { ...node, operand: rewrite(node.operand, standard), isStandard: true }
      : undefined;
  });
}

export function statementConverter<Statement extends source.TopLevelStatement>(
  name: source.Dialect,
  schema: source.Script<Statement>[],
  options: TransformOptions,
  dialect: DialectRules,
  rules: ApplicationRules<Statement>,
): StatementConverter<Statement> {
  let inHand: { script?: source.Script<Statement>; found: Map<string, Diagnostic> } = { found: new Map() };
  const converts: Project['converts'] = (span) => userSpan(span).file === inHand.script?.file;
  const record: Project['record'] = (diagnostic, span) => {
    if (converts(span))
      inHand.found.set(`${diagnostic.line} ${diagnostic.code} ${diagnostic.message}`, diagnostic);
  };
  const project = createProject(name, schema, dialect, {
    options,
    testFiles: new Set(),
    converts,
    record,
    recordFirst: (_, diagnostic, span) => record(diagnostic, span),
  });
  const spellings = spellingsOf(schema, project);

  const convert: StatementConverter<Statement> = (script, spelling) => {
    inHand = { script, found: new Map() };
    const nodes = script.units.flatMap((unit) => unit.statements);
    const context: Context = { project, span: { file: script.file, start: 0, end: 0 } };
    const markers = markersOf(nodes, spelling);
    const told = markerTypes(markers, context, (inner) =>
      nodes.map((node) => convertStatement(node, inner, (each) => rules.convert(node, each))),
    );
    const types = new Map(told);
    for (const [node, usual] of usualTypes(nodes)) {
      const [key, type] = [markers.find((each) => each.node === node)?.key, asBound(usual)];
      if (key !== undefined && type && !types.has(key)) types.set(key, type);
    }

    const typeOf = ({ key }: Marker): pg.Type | undefined => {
      const type = types.get(key);
      return type && targetType(type, 'signature', context);
    };
    const override: ExpressionRule = (node, inner) => {
      const index = markers.findIndex((each) => each.node === node);
      const marker = markers[index];
      if (!marker) return undefined;
      const [placeholder, type] = [{ kind: 'placeholder', position: index + 1 } as const, typeOf(marker)];
      if (!type) report(inner, markerTypeUnknown, node, markerLabel(marker.written, index + 1));
      const bound = type ? make.cast(placeholder, type) : placeholder;
      const sourceType = types.get(marker.key) ?? UNKNOWN;
      return typed(sourceType.kind === 'string' ? (rules.boundText?.(bound) ?? bound) : bound, sourceType);
    };
    const statements = nodes.flatMap((node) =>
      convertStatement(node, { ...context, override }, (inner) => {
        const isBound = markers.some((marker) => contains(node, (each) => each === marker.node));
        if (isBound && !rules.isPlain(node)) fail(markerInBlock, node);
        const converted = withBuiltinsQualified(toScript(rules.convert(node, inner)), inner);
        const holdsMarker = (each: pg.Statement): boolean =>
          contains(each, ({ kind }) => kind === 'placeholder');
        if (converted.some((each) => !TAKE_VALUES.includes(each.kind) && holdsMarker(each)))
          fail(markerInBlock, node);
        return converted;
      }),
    );
    const simple = toScript(statements).map((each) =>
      withArgumentsInOrder(options.simplify ? simplify(each) : each),
    );
    return {
      statements: markers.some(({ written }) => written.startsWith(':'))
        ? simple.map(withStandardCasts)
        : simple,
      markers: markers.map((marker) => ({
        written: marker.written,
        key: marker.key,
        span: marker.node.span,
        toldType: told.get(marker.key),
        type: typeOf(marker),
      })),
      isPlain: nodes.every(rules.isPlain),
      diagnostics: [...script.diagnostics, ...inHand.found.values()].sort(
        (left, right) => left.line - right.line || left.column - right.column,
      ),
    };
  };
  return (script, spelling) => withSpellings(spellings, () => convert(script, spelling));
}
