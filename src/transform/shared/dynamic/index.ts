/** Dynamic SQL: the text is read as a template, converted, and built again at the statement that runs it. */
import { isNumeric, TEXT } from '../../../analyze/types.js';
import { nameGivenAtRunTime } from '../../../diagnostics/catalogue/application.js';
import { textNotConverted } from '../../../diagnostics/catalogue/code.js';
import { excerptOf } from '../../../diagnostics/span.js';
import * as make from '../../../postgres/build.js';
import { printStatement } from '../../../postgres/print/index.js';
import type * as pg from '../../../postgres/tree/index.js';
import { addMentions } from '../../../runtime/mentions.js';
import type * as source from '../../../syntax/index.js';
import { bareName } from '../../../syntax/parts.js';
import { attempt, report, type Context } from '../context.js';
import { convertCondition, convertExpression } from '../dispatch.js';
import { withSearchPaths } from '../search-path.js';
import { withBuiltinsQualified } from '../shadowed-builtins.js';
import { coerce } from '../types.js';
import { canCapture } from './captures.js';
import { convertGlued } from './clauses.js';
import { compose, type Composed } from './compose.js';
import { AssignmentFollower } from './follow-assignments.js';
import { MARKER_PREFIX, Markers, rolesOf, type HoleRole } from './markers.js';
import type { BodyNode } from './modified-variables.js';
import { withoutPivotItems } from './pivot-columns.js';
import { variableOf } from './read-text.js';
import {
  leavesOf,
  operandsOf,
  type Decision,
  type Hole,
  type Operand,
  type Template,
  type Variant,
} from './template.js';

/** Converts one text in the source dialect; nothing when it cannot be read. */
type TextConverter = (text: string, context: Context) => pg.Statement[] | undefined;

function templateOf(node: source.Expression, body: BodyNode[], context: Context): Template {
  return new AssignmentFollower(context.project, body, context.span).read(node);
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

/** Whether any of the text is written in the code. */
export function hasKnownText(node: source.Expression, body: BodyNode[], context: Context): boolean {
  return templateOf(node, body, context).some((part) => part.kind !== 'hole');
}

/** An expression for the converted text. One that cannot be read is given back as it is, with a warning. */
export function convertText(
  node: source.Expression,
  body: BodyNode[],
  context: Context,
  convert: TextConverter,
): pg.Expression {
  const template = templateOf(node, body, context);
  const markers = new Markers(({ operand: { node: value } }) => {
    const { type } = convertExpression(value.kind === 'cast' ? value.operand : value, context);
    return isNumeric(type) || type.kind === 'bit';
  });
  const [roles, pivotItems] = [new Map<Hole, HoleRole>(), new Map<string, string>()];
  const mentions = new Set<string>();
  const inner: Context = {
    ...context,
    override: (each) => {
      const name = bareName(each);
      return name && markers.split(name).length > 1
        ? {
            expression: make.column(name),
            type: { kind: 'unknown' },
            notNull: name.startsWith(MARKER_PREFIX),
          }
        : undefined;
    },
  };
  const print = (text: string): string | undefined => {
    const statements = attempt(() => withBuiltinsQualified(convert(text, inner), inner));
    addMentions(statements ?? [], mentions);
    // An empty text crashes plpgsql_check, so one whose statements were all left out selects nothing.
    const filler = statements?.every(({ kind }) => kind === 'commentOnly') ? NOTHING : '';
    return (
      statements &&
      withoutPivotItems(withSearchPaths(statements, context), pivotItems)
        .map(printStatement)
        .join(';\n')
        .concat(filler)
    );
  };
  const convertVariant = (variant: Variant): string | undefined => {
    rolesOf(variant).forEach((role, hole) => roles.set(hole, role));
    const holes = variant.filter((part) => part.kind === 'hole');
    const text = convertGlued(
      variant,
      holes.filter((hole) => roles.get(hole) === 'clause'),
      markers,
      print,
    );
    return holes.every((hole) => text?.includes(markers.of(hole))) ? text : undefined;
  };
  const isLost = operandsOf(template).some(
    ({ stale, node: operand }) => stale && !canCapture(operand, body, context),
  );
  const composed = isLost ? undefined : compose(template, convertVariant);
  if (composed) {
    const held =
      variableOf(node) && attempt(() => convertExpression(node, { ...context, silent: true }).expression);
    if (held && held.kind === 'variable') context.body?.rebuiltTexts.add(held.name);
    return build(composed, template, { markers, roles, pivotItems, mentions }, context);
  }
  report(context, textNotConverted, node, 'this statement');
  return asFragment(statementText(node, context), context);
}

const NOTHING = 'SELECT';
const HOLE_IN_ORDER = new RegExp(`ORDER BY\\s[^()]*${MARKER_PREFIX}`);

function textOf(node: source.Expression, context: Context): pg.Expression {
  return coerce(convertExpression(node, context), TEXT, 'operand', context);
}

/** A statement is never a sum: `EXEC ('...' + @number)` joins its parts as text. */
function statementText(node: source.Expression, context: Context): pg.Expression {
  return node.kind === 'binary' && node.operator === '+' && isNumeric(convertExpression(node, context).type)
    ? make.call('concat', statementText(node.left, context), textOf(node.right, context))
    : textOf(node, context);
}

/** Of T-SQL that is known only at run time, the quoted names at least can be converted then. */
function asFragment(text: pg.Expression, context: Context): pg.Expression {
  return context.project.dialect.traits.hasBracketedNames ? make.helper('sql_fragment', text) : text;
}

/** What conversion has learnt of a template's holes. */
interface Holes {
  markers: Markers;
  roles: Map<Hole, HoleRole>;
  pivotItems: Map<string, string>;
  mentions: Set<string>;
}

function build(
  composed: Composed,
  template: Template,
  { markers, roles, pivotItems, mentions }: Holes,
  context: Context,
): pg.Expression {
  const saved = new Map<Operand, pg.Expression>();
  const read = (operand: Operand, value: pg.Expression, type: string): pg.Expression => {
    if (!operand.stale || !context.body) return value;
    const variable = saved.get(operand) ?? context.body.temporary('v_text_part', make.type(type));
    if (!saved.has(operand))
      context.body.captures.push({ at: operand.node.span, saving: make.assign(variable, value) });
    saved.set(operand, variable);
    return variable;
  };
  const fill = (hole: Hole): pg.Expression => {
    const { node } = hole.operand;
    const [role, marker] = [roles.get(hole), markers.of(hole)];
    const value = read(hole.operand, textOf(node, context), 'text');
    const pivotItem = pivotItems.get(marker);
    if (pivotItem) return make.helper('pivot_columns', make.string(pivotItem), value);
    if ((role === 'name' || role === 'quoted name') && context.project.options.names.style !== 'lower')
      report(context, nameGivenAtRunTime, node, excerptOf(node.span));
    if (role === 'quoted name')
      return context.project.options.names.style === 'preserve' ? value : make.call('lower', value);
    if (role === 'in string' || !marker.startsWith(MARKER_PREFIX)) return value;
    if (role === 'name')
      return context.project.dialect.traits.hasBracketedNames
        ? make.helper('object_name_text', value)
        : value;
    if (role !== 'suffix' && (node.kind !== 'call' || node.name[0]?.name !== 'quotename'))
      report(context, textNotConverted, node, excerptOf(node.span));
    return asFragment(value, context);
  };
  const mayBeNull = operandsOf(template).some(({ nullifies }) => nullifies);
  const joined = (parts: pg.Expression[]): pg.Expression => {
    if (parts.length <= 1) return parts[0] ?? make.string('');
    return mayBeNull ? make.concatenated(...parts) : make.call('concat', ...parts);
  };
  const partsOf = (decision: Decision<string>): pg.Expression[] => {
    if (!('leaf' in decision)) {
      const test = read(decision.condition, convertCondition(decision.condition.node, context), 'boolean');
      return [make.choose(test, joined(partsOf(decision.then)), joined(partsOf(decision.otherwise)))];
    }
    const pieces = markers.split(decision.leaf);
    // A NULL between quotes makes '', which is NULL to Oracle.
    const isQuoted = (index: number): boolean => {
      const [before, hole, after] = [pieces[index - 1], pieces[index], pieces[index + 1]];
      return (
        context.project.dialect.traits.emptyTextIsNull &&
        typeof hole === 'object' &&
        roles.get(hole) === 'in string' &&
        markers.of(hole).startsWith(MARKER_PREFIX) &&
        typeof before === 'string' &&
        /[(,=<>]\s*'$/.test(before) &&
        typeof after === 'string' &&
        /^'(?!')/.test(after)
      );
    };
    return pieces.flatMap((piece, index) => {
      if (typeof piece === 'string') {
        const value = piece.slice(isQuoted(index - 1) ? 1 : 0, isQuoted(index + 1) ? -1 : undefined);
        return value ? [{ kind: 'string', value, mentions } as const] : [];
      }
      if (isQuoted(index)) return [make.helper('quoted', fill(piece))];
      return [mayBeNull && !piece.operand.nullifies ? make.call('concat', fill(piece)) : fill(piece)];
    });
  };
  const whole = joined(composed.flatMap(partsOf));
  const sortsByHole =
    context.project.dialect.traits.nullsSortFirst && HOLE_IN_ORDER.test(composed.flatMap(leavesOf).join(' '));
  const text = sortsByHole ? make.helper('nulls_lowest', whole) : whole;
  // SQL Server does nothing for a text that is NULL.
  return mayBeNull ? make.call('coalesce', text, make.string(`${NOTHING} WHERE false`)) : text;
}
