/**
 * A function with outputs is a procedure, whose call must run before the statement that uses its result. Where Oracle
 * might not reach the call, the expression around it becomes statements too.
 */
import { BOOLEAN } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { lastName, namesOf } from '../../../syntax/names.js';
import { contains } from '../../../syntax/walk.js';
import type { Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { convertCondition, convertExpression } from '../../shared/dispatch.js';
import { NULL_VALUE, typed } from '../../shared/expressions/values.js';
import { targetType, unify } from '../../shared/types.js';
import { resolve } from './resolve.js';
import { isProcedure, takesError } from './routines/signatures.js';
import { frameOf, frames } from './symbols.js';

interface Isolated<Result> {
  result: Result;
  hoisted: pg.PlStatement[];
}

/** Converts something, and keeps apart the statements that must run before it. */
export function isolated<Result>(context: Context, convert: (context: Context) => Result): Isolated<Result> {
  const hoisted: pg.PlStatement[] = [];
  return { result: convert(frames.with(context, { ...frameOf(context), hoisted })), hoisted };
}

export function mayHoist(root: unknown, context: Context): boolean {
  if (context.scope || !frames.get(context)) return false;
  return contains<source.Expression>(root, (node) => {
    const symbol = resolve(namesOf(node), context)?.symbol;
    if (symbol?.kind === 'routines')
      return symbol.overloads.some(
        (each) => each.returns && (isProcedure(each) || takesError(each, context)),
      );
    const mayBeMethod = node.kind === 'member' || namesOf(node).length > 1;
    return mayBeMethod && context.project.callGraph.calleeHas('hasOutputs', node);
  });
}

export interface Branch {
  condition: source.Expression;
  body: () => pg.PlStatement[];
}

/** An `IF`, with a further one in its `ELSE` wherever a condition needs statements before it. */
export function branching(
  branches: Branch[],
  otherwise: () => pg.PlStatement[] | undefined,
  context: Context,
): pg.PlStatement[] {
  const converted = branches.map(({ condition, body }) => ({
    ...isolated(context, (inner) => convertCondition(condition, inner)),
    span: condition.span,
    body: body(),
  }));
  const result: pg.PlStatement[] = [];
  let open: pg.If | undefined;
  for (const { result: condition, hoisted, span, body } of converted) {
    if (!open || hoisted.length > 0) {
      const list = open ? (open.otherwise = []) : result;
      open = { kind: 'if', branches: [] };
      list.push(...hoisted, open);
    }
    open.branches.push({ condition, body, span });
  }
  if (open) open.otherwise = otherwise();
  return result;
}

/** The condition of a `WHEN`. */
export function whenTest(operand: source.Expression | undefined, when: source.Expression): source.Expression {
  return operand ? { kind: 'comparison', span: when.span, operator: '=', left: operand, right: when } : when;
}

function stepwiseLogic({ operator, operands }: source.Logical, context: Context): Value {
  const frame = frameOf(context);
  const holds = frame.body.temporary('v_holds', make.type('boolean'));
  const isOpen: pg.Expression = {
    kind: 'is',
    operand: holds,
    test: operator === 'and' ? 'false' : 'true',
    negated: true,
  };
  operands.forEach((operand, index) => {
    const { result, hoisted } = isolated(context, (inner) => convertCondition(operand, inner));
    if (index === 0) frame.hoisted.push(...hoisted, make.assign(holds, result));
    else
      frame.hoisted.push(
        make.ifThen(isOpen, [...hoisted, make.assign(holds, make[operator](holds, result))]),
      );
  });
  return typed(holds, BOOLEAN);
}

function stepwiseCase({ operand, branches, otherwise }: source.Case, context: Context): Value {
  const frame = frameOf(context);
  const results = [...branches.map(({ then }) => then), otherwise].map((node) =>
    isolated(context, (inner) => (node ? convertExpression(node, inner) : NULL_VALUE)),
  );
  const { type, expressions } = unify(
    results.map(({ result }) => result),
    context,
  );
  const chosen = frame.body.temporary('v_chosen', targetType(type, 'signature', context));
  const taking = (index: number) => (): pg.PlStatement[] => [
    ...(results[index]?.hoisted ?? []),
    make.assign(chosen, expressions[index] ?? make.NULL),
  ];
  const subject = operand && evaluatedOnce(operand, 'v_selector', context);
  const tests = branches.map(({ when }, index) => ({
    condition: whenTest(subject, when),
    body: taking(index),
  }));
  frame.hoisted.push(...branching(tests, taking(branches.length), context));
  return typed(chosen, type);
}

function stepwiseCoalesce({ arguments: given }: source.Call, context: Context): Value {
  const frame = frameOf(context);
  const steps = given.map(({ value }) => isolated(context, (inner) => convertExpression(value, inner)));
  const { type, expressions } = unify(
    steps.map(({ result }) => result),
    context,
  );
  const chosen = frame.body.temporary('v_chosen', targetType(type, 'signature', context));
  steps.forEach(({ hoisted }, index) => {
    const taking = [...hoisted, make.assign(chosen, expressions[index] ?? make.NULL)];
    frame.hoisted.push(...(index === 0 ? taking : [make.ifThen(make.isNull(chosen), taking)]));
  });
  return typed(chosen, type);
}

/** Stand-ins for values that are converted already. */
export const heldValues = new WeakMap<source.Expression, Value>();

export function standIn(value: Value, { span }: source.Node): source.Expression {
  const node: source.Expression = { kind: 'name', span, parts: [] };
  heldValues.set(node, value);
  return node;
}

export function evaluatedOnce(node: source.Expression, name: string, context: Context): source.Expression {
  const { expression, type } = convertExpression(node, context);
  const frame = frameOf(context);
  const held = frame.body.temporary(name, targetType(type, 'signature', context));
  frame.hoisted.push(make.assign(held, expression));
  return standIn(typed(held, type), node);
}

export function shortCircuit(
  node: source.Logical | source.Case | source.Call,
  context: Context,
): Value | undefined {
  if (node.kind === 'call') {
    const isCoalesce = node.name.length === 1 && lastName(node) === 'coalesce';
    return isCoalesce && mayHoist(node.arguments.slice(1), context)
      ? stepwiseCoalesce(node, context)
      : undefined;
  }
  if (node.kind === 'logical')
    return mayHoist(node.operands.slice(1), context) ? stepwiseLogic(node, context) : undefined;
  return mayHoist([node.branches, node.otherwise], context) ? stepwiseCase(node, context) : undefined;
}
