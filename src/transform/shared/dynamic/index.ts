/** Dynamic SQL: the text is read as a template, converted, and built again at the statement that runs it. */
import { isNumeric, TEXT } from '../../../analyze/types.js';
import { textNotConverted } from '../../../diagnostics/catalogue/code.js';
import { excerptOf } from '../../../diagnostics/span.js';
import * as make from '../../../postgres/build.js';
import { printStatement } from '../../../postgres/print/index.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { attempt, report, type Context } from '../context.js';
import { convertCondition, convertExpression } from '../expressions/expression.js';
import { coerce } from '../types.js';
import { compose } from './compose.js';
import { Follower, type BodyNode } from './follow-assignments.js';
import { MARKER_PREFIX, Markers, rolesOf, type HoleRole } from './markers.js';
import { operandsOf, type Decision, type Hole, type Template, type Variant } from './template.js';

/** Converts one text in the source dialect; nothing when it cannot be read. */
export type TextConverter = (text: string, context: Context) => pg.Statement[] | undefined;

function templateOf(node: source.Expression, body: BodyNode[], context: Context): Template {
  const { dialect, callGraph } = context.project;
  return new Follower(dialect.name, callGraph, context.span).read(body, node);
}

/** The text, if it is the same on every run. */
export function constantTextOf(
  node: source.Expression,
  body: BodyNode[],
  context: Context,
): string | undefined {
  const template = templateOf(node, body, context);
  return template.every((part) => part.kind === 'text')
    ? template.map((part) => part.text).join('')
    : undefined;
}

/** An expression for the converted text. One that cannot be read is given back as it is, with a warning. */
export function convertText(
  node: source.Expression,
  body: BodyNode[],
  context: Context,
  convert: TextConverter,
): pg.Expression {
  const asText = (each: source.Expression): pg.Expression =>
    coerce(convertExpression(each, context), TEXT, 'operand', context);
  const template = templateOf(node, body, context);
  const markers = new Markers(({ operand: { node: value } }) =>
    isNumeric(convertExpression(value.kind === 'cast' ? value.operand : value, context).type),
  );
  const roles = new Map<Hole, HoleRole>();
  const inner: Context = {
    ...context,
    override: (each) =>
      each.kind === 'name' && each.parts[0]?.name.includes(MARKER_PREFIX) && each.parts.length === 1
        ? { expression: make.column(each.parts[0].name), type: { kind: 'unknown' }, notNull: true }
        : undefined,
  };
  const convertVariant = (variant: Variant): string | undefined => {
    rolesOf(variant).forEach((role, hole) => roles.set(hole, role));
    const holes = variant.filter((part) => part.kind === 'hole');
    if (holes.some((hole) => roles.get(hole) === 'clause')) return undefined;
    const statements = attempt(() =>
      convert(variant.map((part) => (part.kind === 'text' ? part.text : markers.of(part))).join(''), inner),
    );
    // An empty text crashes plpgsql_check, so one whose statements were all left out selects nothing.
    const filler = statements?.every(({ kind }) => kind === 'commentOnly') ? 'SELECT' : '';
    const text = statements?.map(printStatement).join(';\n').concat(filler);
    return holes.every((hole) => text?.includes(markers.of(hole))) ? text : undefined;
  };
  const composed = operandsOf(template).some(({ stale }) => stale)
    ? undefined
    : compose(template, convertVariant);
  if (!composed) {
    report(context, textNotConverted, node, 'this statement');
    return asText(node);
  }
  const fill = (hole: Hole): pg.Expression => {
    const [role, value] = [roles.get(hole), asText(hole.operand.node)];
    if (role === 'operand' && markers.of(hole).startsWith(MARKER_PREFIX))
      report(context, textNotConverted, hole.operand.node, excerptOf(hole.operand.node.span));
    if (role === 'quoted name') return make.call('lower', value);
    return role === 'name' && context.project.dialect.name === 'tsql'
      ? make.helper('object_name_text', value)
      : value;
  };
  const partsOf = (decision: Decision<string>): pg.Expression[] => {
    if (!('leaf' in decision))
      return [
        make.choose(
          convertCondition(decision.condition.node, context),
          joined(partsOf(decision.then)),
          joined(partsOf(decision.otherwise)),
        ),
      ];
    return markers
      .split(decision.leaf)
      .flatMap((piece) => (typeof piece !== 'string' ? [fill(piece)] : piece ? [make.string(piece)] : []));
  };
  return joined(composed.flatMap(partsOf));
}

function joined(parts: pg.Expression[]): pg.Expression {
  return parts.length > 1 ? make.call('concat', ...parts) : (parts[0] ?? make.string(''));
}
