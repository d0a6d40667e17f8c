/** `LOOP`, `WHILE` and `FOR`. */
import { targetsOf } from '../../../analyze/assignment-targets.js';
import { boundedBy, mayChange } from '../../../analyze/link/collections/density.js';
import { INTEGER } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { lastName, type CodeNode } from '../../../syntax/names.js';
import type * as oracle from '../../../syntax/oracle.js';
import { contains } from '../../../syntax/walk.js';
import type { Context } from '../../shared/context.js';
import type { QueryResult } from '../../shared/dialect.js';
import { convertCondition, convertExpression, convertQuery } from '../../shared/dispatch.js';
import { rootName } from '../../shared/dynamic/read-text.js';
import { typed } from '../../shared/expressions/values.js';
import { coerce } from '../../shared/types.js';
import { isCollection } from './collections/forms.js';
import { rowOf, withFractionalColumns } from './cursors/rows.js';
import { convertList } from './dispatch.js';
import { isolated } from './hoisting.js';
import { bindingAgainst } from './packages/bound-values.js';
import { pipedQuery } from './routines/pipelined.js';
import { frameOf, nested, scopes, symbolKey } from './symbols.js';
import { onTrial } from './trial.js';
import { variableName } from './variable-names.js';

export type Control<Kind> = Extract<oracle.Loop['control'], { kind: Kind }>;

/** Declares the index of a `FOR` or a `FORALL`. It gets another name where it would hide a variable. */
export function declareIndex(
  index: source.Identifier,
  outer: Context,
  label?: string,
): { name: string; variable: pg.Expression; context: Context } {
  const { scope, context } = nested(outer, label);
  const { body } = frameOf(outer);
  const wanted = variableName(index.name, outer);
  const name = scopes.get(outer)?.find(index.name) ? body.claim(wanted) : wanted;
  body.reserve(name);
  const variable = make.variable(name);
  scope.symbols.set(symbolKey(index), { kind: 'variable', value: typed(variable, INTEGER, true) });
  return { name, variable, context };
}

export function convertBound(node: source.Expression, context: Context): pg.Expression {
  return coerce(convertExpression(node, context), INTEGER, 'assign', context);
}

/** Spares the elements of a collection their check, in a loop that cannot run out of it. */
export function noteBounds(
  index: pg.Expression,
  bounds: oracle.ValueRange,
  body: unknown,
  context: Context,
): void {
  const over = boundedBy(bounds);
  const value =
    over && !mayChange(over, body, context.project.callGraph) && convertExpression(over, onTrial(context));
  if (value && isCollection(value) && value.expression.kind === 'variable')
    index.facts = { indexOf: value.expression };
}

function rangeLoop(
  control: Control<'rangeControl'>,
  body: oracle.Statement[],
  outer: Context,
  label?: string,
): pg.Loop {
  const { reverse } = control;
  const [low, high] = [convertBound(control.low, outer), convertBound(control.high, outer)];
  const { name, variable, context } = declareIndex(control.index, outer, label);
  noteBounds(variable, control, body, outer);
  const step = control.step && convertBound(control.step, outer);
  return {
    kind: 'loop',
    label,
    control: {
      kind: 'rangeControl',
      index: name,
      from: reverse ? high : low,
      to: reverse ? low : high,
      reverse,
      step,
    },
    body: convertList(body, context),
  };
}

function whileLoop(
  test: source.Expression,
  nodes: oracle.Statement[],
  context: Context,
  label?: string,
): pg.Loop {
  const { result: condition, hoisted } = isolated(context, (inner) => convertCondition(test, inner));
  const body = convertList(nodes, context);
  return hoisted.length === 0
    ? { kind: 'loop', label, control: { kind: 'whileControl', condition }, body }
    : { kind: 'loop', label, body: [...hoisted, { kind: 'exit', when: make.isNotTrue(condition) }, ...body] };
}

export function rowLoop(
  name: source.Identifier,
  given: QueryResult,
  nodes: oracle.Statement[],
  outer: Context,
  label?: string,
): pg.Loop & { control: { targets: pg.Expression[]; query: pg.Query } } {
  const { scope, context } = nested(outer, label);
  const isStoredInto = (field: string): boolean =>
    contains<CodeNode>(nodes, (node) =>
      targetsOf(node, outer.project.callGraph).some(
        (target) => rootName(target) === name.name && lastName(target) === field,
      ),
    );
  const result = withFractionalColumns(given, isStoredInto, outer);
  const record = frameOf(outer).body.temporary(variableName(name.name, outer), make.type('record'));
  scope.symbols.set(symbolKey(name), { kind: 'variable', value: typed(record, rowOf(result)) });
  const control = {
    kind: 'queryControl',
    targets: [record],
    query: result.query,
  } satisfies pg.Loop['control'];
  return { kind: 'loop', label, control, body: convertList(nodes, context) };
}

export function convertLoop(
  control: Exclude<oracle.Loop['control'], Control<'cursorControl'>>,
  body: oracle.Statement[],
  context: Context,
  label?: string,
): pg.PlStatement[] {
  switch (control?.kind) {
    case undefined:
      return [{ kind: 'loop', label, body: convertList(body, context) }];
    case 'whileControl':
      return [whileLoop(control.condition, body, context, label)];
    case 'rangeControl':
      return [rangeLoop(control, body, context, label)];
    case 'queryControl': {
      const result = convertQuery(control.query, bindingAgainst([control.query, body], context));
      return [
        pipedQuery(control.record, result, body, context) ??
          rowLoop(control.record, result, body, context, label),
      ];
    }
  }
}
