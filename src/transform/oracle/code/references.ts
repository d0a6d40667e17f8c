/** Names and calls that PL/SQL gives a meaning: variables, fields, elements, functions and methods. */
import { findColumn } from '../../../analyze/scope.js';
import { INTEGER, TEXT, UNKNOWN } from '../../../analyze/types.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import { positionOf } from '../../../diagnostics/span.js';
import * as make from '../../../postgres/build.js';
import type * as source from '../../../syntax/index.js';
import { builtinName, identifier, nameAt, namesOf } from '../../../syntax/names.js';
import { fail, type Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import { columnValue } from '../../shared/expressions/columns.js';
import { NULL_VALUE, typed } from '../../shared/expressions/values.js';
import { anydataMethod } from '../builtins/anydata.js';
import { builtinOf } from '../builtins/index.js';
import { dereferenced } from '../builtins/objects.js';
import { memberOf } from '../values/members.js';
import { ANYDATA } from '../values/types.js';
import { isCollection } from './collections/forms.js';
import { multisetFunction } from './collections/multisets.js';
import { collectionFunction, elementOf } from './collections/reads.js';
import { suppliedCollection } from './collections/supplied.js';
import { errorFunction } from './error-functions.js';
import { standIn } from './hoisting.js';
import { construct } from './objects/constructors.js';
import { attributeOf } from './objects/hierarchy.js';
import { failOnMember, isMember, methodsFor, methodsOf, ownTypes } from './objects/methods.js';
import { boundValue } from './packages/bound-values.js';
import { resolve } from './resolve.js';
import { callFunction } from './routines/calls.js';
import { fitting, pickOverload } from './routines/overloads.js';
import { frames, scopes, type Routine, type Scope, type Symbol } from './symbols.js';
import { eventTest } from './triggers/rows.js';

type Given = source.Argument[] | undefined;

/** A function without parameters may be followed by the index of an element of its result. */
function callOrIndex(overloads: Routine[], self: source.Argument[], given: Given, context: Context): Value {
  const all = [...self, ...(given ?? [])];
  const isIndexed =
    given?.length === 1 &&
    fitting(overloads, all, true).length === 0 &&
    fitting(overloads, self, true)[0]?.returns?.kind === 'collection';
  const passed = isIndexed ? self : all;
  const result = callFunction(pickOverload(overloads, passed, true, context), passed, context);
  return isIndexed ? followNames(result, [], given, context) : result;
}

/** Follows fields and methods. `given` belongs to the last, and `receiver` is the source of `start`. */
export function followNames(
  start: Value,
  names: source.Identifier[],
  given: Given,
  context: Context,
  receiver?: source.Expression,
): Value {
  const [name, ...rest] = names;
  const index = (): Value | undefined => given?.[0] && convertExpression(given[0].value, context);
  if (!name) {
    const key = index();
    if (!key) return start;
    return isCollection(start)
      ? elementOf(start, key, context)
      : fail(unsupportedConstruct, key, 'an element of something that is no known collection');
  }
  if (start.type === ANYDATA) return anydataMethod(start, name, given ?? [], context);
  const member = memberOf(start, names, given, context);
  if (member) return member;
  const { type } = start;
  if (type.kind === 'string' && type.refersTo)
    return followNames(dereferenced(start, context), names, given, context);
  if (isCollection(start)) return collectionFunction(start, name.name, index(), context);
  // What follows a type that is not in the input is taken for a field, unless it has arguments.
  if (type.kind === 'opaque' ? given && rest.length === 0 : type.kind !== 'record' && type.kind !== 'unknown')
    failOnMember(name, context);
  const field = type.kind === 'record' ? type.fields.find((each) => each.name === name.name) : undefined;
  if (field || type.kind !== 'record' || !type.object)
    return followNames(
      attributeOf(start.expression, field ?? { ...name, type: UNKNOWN }, context),
      rest,
      given,
      context,
    );
  // A method that changes its object needs the place, not only the value.
  const methods = methodsFor(type, name, context, receiver);
  const changes = methods.some(({ parameters: [self] }) => self?.node.mode !== 'in');
  const self = [
    {
      value: changes && receiver && start.expression.kind !== 'variable' ? receiver : standIn(start, context),
    },
  ];
  const result = callOrIndex(methods, self, rest.length === 0 ? given : undefined, context);
  return rest.length === 0 ? result : followNames(result, rest, given, context);
}

function unitName(scope: Scope | undefined): string | undefined {
  return (scope?.parent && unitName(scope.parent)) ?? scope?.name;
}

function inquiry(name: string, node: source.Node, context: Context): Value | undefined {
  if (name === '$$plsql_line')
    return typed(
      make.number(
        positionOf(node.span).line -
          positionOf(context.routine ?? frames.get(context)?.block.span ?? node.span).line +
          1,
      ),
      INTEGER,
      true,
    );
  if (name !== '$$plsql_unit') return undefined;
  const unit = context.routine && unitName(scopes.get(context));
  return unit ? typed(make.string(unit.toUpperCase()), TEXT, true) : NULL_VALUE;
}

function namesOfScopes(scope: Scope | undefined): string[] {
  const outer = scope?.parent ? namesOfScopes(scope.parent) : [];
  return scope?.name && scope.name !== outer.at(-1) ? [...outer, scope.name] : outer;
}

/** `UTL_CALL_STACK.CONCATENATE_SUBPROGRAM(UTL_CALL_STACK.SUBPROGRAM(1))`, by which code tells its log where it is. */
function ownSubprogramName(node: source.NameReference | source.Call, context: Context): Value | undefined {
  const argumentOfCall = (
    each: source.Expression | undefined,
    name: string,
  ): source.Expression | undefined =>
    each?.kind === 'call' && builtinName(each.name) === `utl_call_stack.${name}`
      ? each.arguments[0]?.value
      : undefined;
  const depth = argumentOfCall(argumentOfCall(node, 'concatenate_subprogram'), 'subprogram');
  if (depth?.kind !== 'literal' || depth.value !== '1') return undefined;
  return typed(
    make.string(
      context.routine ? namesOfScopes(scopes.get(context)).join('.').toUpperCase() : '__anonymous_block',
    ),
    TEXT,
    true,
  );
}

/** The methods that a method calls without `SELF`, and the object to call them on. */
export function ownMethodCalled(
  node: source.Expression,
  context: Context,
): { methods: Routine[]; self: source.Argument[] } | undefined {
  const [type, [name, ...rest]] = [ownTypes.get(context), namesOf(node)];
  const methods =
    type && rest.length === 0
      ? methodsOf(type, context, (each) => each.name.name === name?.name && each.method !== 'constructor')
      : [];
  if (methods.length === 0 || scopes.get(context)?.find(name?.name ?? '')) return undefined;
  return { methods, self: methods.some(isMember) ? [{ value: nameAt(node, identifier('self')) }] : [] };
}

function suppliedName(
  node: source.NameReference | source.Call,
  given: Given,
  context: Context,
): Value | undefined {
  const parts = namesOf(node).map(({ name }) => name);
  const [name, collection] = [parts.join('.'), given && suppliedCollection(parts)];
  const only = given?.length === 1 ? given[0]?.value : undefined;
  return (
    (collection && construct(collection, given ?? [], context)) ??
    errorFunction(name, given ?? [], context) ??
    inquiry(name, node, context) ??
    ownSubprogramName(node, context) ??
    eventTest(node, context) ??
    (only && multisetFunction(name, only, context))
  );
}

export function reference(node: source.NameReference | source.Call, context: Context): Value | undefined {
  const [parts, given] = [namesOf(node), node.kind === 'call' ? node.arguments : undefined];
  const isOfColumn = parts.length > 2;
  const object = isOfColumn
    ? findColumn(
        context.scope,
        parts.slice(0, 2).map(({ name }) => name),
      )
    : undefined;
  if (object?.column)
    return followNames(columnValue(object.table, object.column, true), parts.slice(2), given, context);
  // In a SQL statement, the database's own function comes before a package's or a type's too.
  const isOfSql =
    context.scope !== undefined && given !== undefined && parts.length === 1 && builtinOf(parts);
  const own = isOfSql ? undefined : ownMethodCalled(node, context);
  if (own) return callOrIndex(own.methods, own.self, given, context);
  const found = resolve(parts, context);
  // The database's own functions come before a stored one of their name, but after a local one.
  const isHidden =
    parts.length === 1 &&
    builtinOf(parts) &&
    (!scopes.get(context)?.find(parts[0]?.name ?? '') ||
      isScalarCalled(found?.symbol, given) ||
      (isOfSql && found?.symbol.kind === 'routines'));
  if (!found || isHidden) return suppliedName(node, given, context);
  const { symbol, rest } = found;
  if (symbol.kind === 'variable') {
    const receiver = rest.length === 1 ? nameAt(node, ...parts.slice(0, -1)) : undefined;
    const name = parts.at(-1 - rest.length)?.name ?? '';
    // A method may be passed a column, so it is the object that is read first.
    if (symbol.value.type.kind === 'record')
      return followNames(boundValue(symbol.value, name, symbol, context), rest, given, context, receiver);
    return boundValue(followNames(symbol.value, rest, given, context, receiver), name, symbol, context);
  }
  if (symbol.kind === 'routines')
    return rest.length === 0
      ? callOrIndex(symbol.overloads, [], given, context)
      : followNames(callOrIndex(symbol.overloads, [], undefined, context), rest, given, context);
  if (symbol.kind !== 'type') return undefined;
  if (rest[0]) return callOrIndex(methodsFor(symbol.type, rest[0], context), [], given, context);
  // `NEW name` needs no parentheses, and outside SQL the name can be nothing else.
  return given || !context.scope
    ? (construct(symbol.type, given ?? [], context) ??
        fail(unsupportedConstruct, context, 'this constructor'))
    : undefined;
}

/** A variable named `count` or `length` does not hide the function. */
function isScalarCalled(symbol: Symbol | undefined, given: Given): boolean {
  return given !== undefined && symbol?.kind === 'variable' && symbol.value.type.kind !== 'collection';
}
