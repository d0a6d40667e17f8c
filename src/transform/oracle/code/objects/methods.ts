/** A method is a routine named `type_method`, whose first parameter is the object. */
import { ancestorsOf, type Kin } from '../../../../analyze/link/type-families.js';
import { unusedName } from '../../../../analyze/scope.js';
import type { SqlType } from '../../../../analyze/types.js';
import { undeclaredName } from '../../../../diagnostics/catalogue/code.js';
import { unsupportedConstruct } from '../../../../diagnostics/catalogue/shared.js';
import * as make from '../../../../postgres/build.js';
import type * as pg from '../../../../postgres/tree/index.js';
import type * as source from '../../../../syntax/index.js';
import { identifier } from '../../../../syntax/names.js';
import type * as oracle from '../../../../syntax/oracle.js';
import { encloses } from '../../../../syntax/parts.js';
import { contextAt, fail, perProject, Slot, type Context } from '../../../shared/context.js';
import { typed } from '../../../shared/expressions/values.js';
import { targetName } from '../../../shared/names.js';
import { convertStatement } from '../../../shared/statements.js';
import { targetType } from '../../../shared/types.js';
import { defineRoutine } from '../dispatch.js';
import { raising } from '../exceptions.js';
import { specifications } from '../routines/absent-bodies.js';
import { declareRoutine, isSameRoutine } from '../routines/declaration.js';
import { forwarding, headOf } from '../routines/signatures.js';
import { owners, Scope, takenNames, type Routine } from '../symbols.js';
import {
  attributeOf,
  descendantsOf,
  hasTag,
  kinOf,
  kinOfNode,
  newObject,
  sharesComposite,
  storedType,
} from './hierarchy.js';

/** In a method: its object type. */
export const ownTypes = new Slot<SqlType>();

const methodScopes = perProject(() => new Map<oracle.CreateType, { scope: Scope; context: Context }>());

/** A method as a plain subprogram: `SELF` is spelled out as a parameter, or as a constructor's result. */
function spelledOut(method: oracle.Subprogram, { name, schema, span }: source.ObjectName): oracle.Subprogram {
  const type: source.NamedType = {
    kind: 'namedType',
    span,
    qualifier: schema ? [schema] : [],
    name: name.name,
    arguments: [],
  };
  const others = method.parameters.filter((each) => each.name.name !== 'self');
  if (method.method === 'constructor') return { ...method, parameters: others, returns: type };
  if (method.method === 'static' || others.length < method.parameters.length) return method;
  const self: oracle.Parameter = {
    kind: 'parameter',
    span,
    name: identifier('self'),
    mode: method.returns ? 'in' : 'in out',
    type,
  };
  return { ...method, parameters: [self, ...others] };
}

function methodScope(node: oracle.CreateType, outer: Context): { scope: Scope; context: Context } {
  const { project } = outer;
  let known = methodScopes(project).get(node);
  if (!known) {
    const { schema, name } = project.catalog.spelled(node.name);
    const qualify = (method: string): { schema?: string; name: string } => ({
      schema,
      name: unusedName(
        `${name}_${method === name ? 'new' : method}`,
        (wanted) => project.catalog.history(['subprogram'], { schema, name: wanted }).length > 0,
      ),
    });
    const body = project.catalog.find(['typeBody'], node.name, node)?.node;
    const place = owners.with(contextAt(project, { span: node.span, schema, routine: (body ?? node).span }), {
      qualify,
      definitions: [],
    });
    // A method that only subtypes define is abstract.
    const hasDefinitions = descendantsOf(kinOfNode(node, project)).some((each) =>
      project.catalog.find(['typeBody'], each.node.name, each.node),
    );
    const inType = specifications.with(ownTypes.with(place, storedType(node, outer)), {
      name: node.name.name,
      lacksBody: () => !hasDefinitions,
    });
    known = { scope: new Scope(), context: takenNames.with(inType, new Set()) };
    methodScopes(project).set(node, known);
    const declared = node.definition.kind === 'objectType' ? node.definition.methods : [];
    for (const method of [...declared, ...(body?.methods ?? [])])
      declareRoutine(spelledOut(method, node.name), known.scope, known.context);
  }
  return known;
}

/** Those that the type itself declares. */
export function ownMethods({ node }: Kin, context: Context): Routine[] {
  return [...methodScope(node, context).scope.symbols.values()].flatMap((symbol) =>
    symbol.kind === 'routines' ? symbol.overloads : [],
  );
}

export function isMember({ node }: Routine): boolean {
  return node.method !== 'static' && node.method !== 'constructor';
}

function overrides(method: Routine, other: Routine): boolean {
  return (
    method.node.name.name === other.node.name.name && isSameRoutine(method, other, isMember(method) ? 1 : 0)
  );
}

/** The subtypes' own versions of a method, the deepest first. */
function overridesOf(method: Routine, kin: Kin, context: Context): { kin: Kin; method: Routine }[] {
  if (!isMember(method) || !sharesComposite(kin, context.project)) return [];
  return descendantsOf(kin)
    .slice(1)
    .flatMap((each) =>
      ownMethods(each, context)
        .filter((own) => overrides(own, method))
        .map((own) => ({ kin: each, method: own })),
    )
    .reverse();
}

function dispatcherName({ name }: Routine): pg.ObjectName {
  return { ...name, name: targetName(`${name.name}_by_type`) };
}

/** The methods that a value of the type has. With `dispatches`, one that is overridden is picked by the value's own type. */
export function methodsOf(
  type: SqlType,
  context: Context,
  test: (node: oracle.Subprogram) => boolean,
  dispatches = true,
): Routine[] {
  const kin = kinOf(type, context);
  const found: Routine[] = [];
  for (const level of kin ? ancestorsOf(kin) : [])
    for (const method of ownMethods(level, context)) {
      if (!test(method.node) || found.some((each) => overrides(each, method))) continue;
      const isOverridden = dispatches && overridesOf(method, level, context).length > 0;
      // A copy, which has no body, is never given a wrapper.
      found.push(isOverridden ? { ...method, name: dispatcherName(method), definition: undefined } : method);
    }
  return found;
}

export function failOnMember({ written }: source.Identifier, context: Context): never {
  return fail(unsupportedConstruct, context, `${written}, a member of a type that is not in the input`);
}

/** `receiver` is what stands before the method's name. */
export function methodsFor(
  type: SqlType,
  name: source.Identifier,
  context: Context,
  receiver?: source.Expression,
): Routine[] {
  if (type.kind !== 'record') failOnMember(name, context);
  const isOfSupertype = receiver?.kind === 'cast' && receiver.form === 'supertype';
  const methods = methodsOf(type, context, (node) => node.name.name === name.name, !isOfSupertype);
  return methods.length > 0 ? methods : fail(undeclaredName, context, `the method ${name.written}`);
}

export function defineDispatchers(node: oracle.CreateType, context: Context): pg.CreateRoutine[] {
  const kin = kinOfNode(node, context.project);
  return ownMethods(kin, context).flatMap((method) => {
    const others = overridesOf(method, kin, context).filter((other) => other.method.definition);
    if (overridesOf(method, kin, context).length === 0) return [];
    const head = headOf(method);
    const branches = others.map((other) => ({
      condition: hasTag(make.variable('self'), descendantsOf(other.kin)),
      body: forwarding(head, other.method.name),
    }));
    // Only a NULL object reaches a method that has no body.
    const last = method.definition ? forwarding(head, method.name) : [raising('self_is_null')];
    const body: pg.PlStatement[] = branches.length > 0 ? [{ kind: 'if', branches }, ...last] : last;
    return [{ ...head, name: dispatcherName(method), body: make.block(body) }];
  });
}

/** Enters a constructor's `SELF`, and the attributes, which a method may name without it. */
export function declareSelf(routine: Routine, scope: Scope): pg.Declaration[] {
  const { context } = routine;
  const [type, self] = [ownTypes.get(context), make.variable('self')];
  if (type?.kind !== 'record' || routine.node.method === 'static') return [];
  for (const field of type.fields)
    if (!scope.symbols.has(field.name))
      scope.symbols.set(field.name, {
        kind: 'variable',
        value: attributeOf(self, field, context),
      });
  if (isMember(routine)) return [];
  scope.symbols.set('self', { kind: 'variable', value: typed(self, type) });
  return [
    make.declare(
      'self',
      targetType(type, 'variable', context),
      newObject(type, () => make.NULL, context),
    ),
  ];
}

export function convertTypeBody(node: oracle.TypeBody, outer: Context): pg.PlStatement[] {
  const type =
    outer.project.catalog.find(['type'], node.name, outer)?.node ??
    fail(undeclaredName, node.name, `the type ${node.name.name.written}`);
  const { scope, context } = methodScope(type, outer);
  // A body that replaces another defines the same methods.
  const methods = node.methods.map((each) => spelledOut(each, node.name));
  for (const method of ownMethods(kinOfNode(type, outer.project), outer))
    if (method.definition && !encloses(node.span, method.definition.span)) method.definition = undefined;
  return methods.flatMap((method) =>
    convertStatement(method, context, () => defineRoutine(declareRoutine(method, scope, context), method)),
  );
}
