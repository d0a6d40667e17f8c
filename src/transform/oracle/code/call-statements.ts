/** A statement that calls a procedure or a method. */
import { methodCalled } from '../../../analyze/assignment-targets.js';
import { INTEGER, TEXT } from '../../../analyze/types.js';
import { unsupportedConstruct, wrongArgumentCount } from '../../../diagnostics/catalogue/shared.js';
import { excerptOf } from '../../../diagnostics/span.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { namesOf } from '../../../syntax/names.js';
import { sameTree } from '../../../syntax/walk.js';
import { fail, type Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { convertCondition, convertExpression } from '../../shared/dispatch.js';
import { mappedProcedure } from '../../shared/mappings.js';
import { coerce } from '../../shared/types.js';
import { changedElement } from '../builtins/json-elements.js';
import { callSupplied } from '../builtins/procedures.js';
import { changing, changingCollection } from './assignments.js';
import { changeCollection } from './collections/changes.js';
import { errorStack } from './error-functions.js';
import { applicationState } from './exceptions.js';
import { methodsFor } from './objects/methods.js';
import { ownMethodCalled } from './references.js';
import { resolve } from './resolve.js';
import { callProcedure } from './routines/calls.js';
import { argumentFor, pickOverload } from './routines/overloads.js';
import type { Routine } from './symbols.js';
import { typeOf } from './trial.js';
import { callUtplsql } from './utplsql.js';

function raiseApplicationError(given: source.Argument[], context: Context): pg.Raise {
  const [number, text] = ['num', 'msg'].map((parameter, index) => {
    const argument = argumentFor(parameter, index, given);
    return argument
      ? convertExpression(argument.value, context)
      : fail(wrongArgumentCount, context, 'RAISE_APPLICATION_ERROR');
  }) as [Value, Value];
  const message = coerce(text, TEXT, 'operand', context);
  const keeps = argumentFor('keeperrorstack', 2, given)?.value;
  const isKept = keeps && convertCondition(keeps, context);
  const stack =
    isKept && !sameTree(isKept, make.FALSE)
      ? make.call(
          'concat',
          sameTree(isKept, make.TRUE) ? errorStack(context) : make.choose(isKept, errorStack(context)),
        )
      : undefined;
  return {
    kind: 'raise',
    level: 'exception',
    using: {
      errcode: applicationState(coerce(number, INTEGER, 'argument', context), context),
      message: text.notNull ? message : make.call('concat', message),
      detail: stack,
    },
  };
}

export function convertCallStatement(node: source.Expression, context: Context): pg.PlStatement[] {
  const parts = namesOf(node);
  const given = ('arguments' in node ? node.arguments : undefined) ?? [];
  const mapped = mappedProcedure(parts, given, context);
  if (mapped) return [mapped];
  const expectation = callUtplsql(node, context);
  if (expectation) return expectation;
  const call = (overloads: Routine[], values = given): pg.PlStatement[] =>
    callProcedure(pickOverload(overloads, values, false, context), values, context);
  const own = ownMethodCalled(node, context);
  if (own) return call(own.methods, [...own.self, ...given]);
  const found = resolve(parts, context);
  const [symbol, method] = [found?.symbol, methodCalled(node)];
  if (symbol?.kind === 'routines' && found?.rest.length === 0) return call(symbol.overloads);
  if (symbol?.kind === 'type' && method)
    return call(methodsFor(symbol.type, method.name, context, method.object));
  if (method && (found || node.kind === 'member')) {
    const { object } = method;
    const type = typeOf(object, context);
    const self = object.kind === 'cast' && object.form === 'supertype' ? object.operand : object;
    if (type.kind !== 'collection' && type.kind !== 'json')
      return call(methodsFor(type, method.name, context, object), [{ value: self }, ...given]);
    const values = given.map(({ value }) => convertExpression(value, context));
    if (type.kind === 'json')
      return changing(
        object,
        (place) => [
          make.assign(place.expression, changedElement(place, method.name, values, context).expression),
        ],
        context,
      );
    return changingCollection(
      method.object,
      (place) => changeCollection(place, method.name.name, values, context),
      context,
    );
  }
  if (parts.at(-1)?.name === 'raise_application_error') return [raiseApplicationError(given, context)];
  const spelled: source.Call =
    node.kind === 'call' ? node : { kind: 'call', span: node.span, name: parts, arguments: given };
  const supplied = callSupplied(spelled, context);
  if (supplied) return supplied;
  const { expression } = convertExpression(spelled, context);
  return expression.kind === 'call' && !expression.builtin
    ? [{ kind: 'callProcedure', name: expression.name, arguments: expression.arguments }]
    : fail(unsupportedConstruct, node, excerptOf(node.span));
}
