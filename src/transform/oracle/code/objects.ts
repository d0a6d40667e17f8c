/** A method is a routine named `type_method`, whose first parameter is the object. */
import type { SqlType } from '../../../analyze/types.js';
import { undeclaredName } from '../../../diagnostics/catalogue/code.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type * as oracle from '../../../syntax/oracle.js';
import { contextAt, fail, perProject, type Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { identifier } from '../../shared/names.js';
import { convertStatement } from '../../shared/statements.js';
import { callFunction, pickOverload } from './calls.js';
import { declareRoutine, defineRoutine } from './routines.js';
import { owners, Scope, type Routine } from './symbols.js';

const methodScopes = perProject(() => new Map<oracle.CreateType, { scope: Scope; context: Context }>());

/** A method as a plain subprogram: `SELF` is spelled out as a parameter, or as a constructor's result. */
function spelledOut(method: oracle.Subprogram, { name, span }: source.ObjectName): oracle.Subprogram {
  const type: source.NamedType = { kind: 'namedType', span, qualifier: [], name: name.name, arguments: [] };
  const others = method.parameters.filter((each) => each.name.name !== 'self');
  if (method.method === 'constructor') return { ...method, parameters: others, returns: type };
  if (method.method === 'static' || others.length < method.parameters.length) return method;
  return {
    ...method,
    parameters: [
      { kind: 'parameter', span, name: identifier('self'), mode: method.returns ? 'in' : 'in out', type },
      ...others,
    ],
  };
}

function methodScope(node: oracle.CreateType, { project }: Context): { scope: Scope; context: Context } {
  let known = methodScopes(project).get(node);
  if (!known) {
    const { schema, name } = project.catalog.spelled(node.name);
    const qualify = (method: string): { schema?: string; name: string } => ({
      schema,
      name: `${name}_${method === name ? 'new' : method}`,
    });
    known = {
      scope: new Scope(),
      context: owners.with(contextAt(project, { span: node.span, schema }), { qualify, definitions: [] }),
    };
    methodScopes(project).set(node, known);
    for (const method of node.definition.kind === 'objectType' ? node.definition.methods : [])
      declareRoutine(spelledOut(method, node.name), known.scope, known.context);
  }
  return known;
}

export function methodsOf(type: SqlType, name: source.Identifier, context: Context): Routine[] {
  const typeName = type.kind === 'record' ? type.name : undefined;
  const node =
    typeName && context.project.catalog.find(['type'], { name: identifier(typeName.name) }, context)?.node;
  const symbol = node && methodScope(node, context).scope.symbols.get(name.name);
  return symbol?.kind === 'routines' ? symbol.overloads : [];
}

/** Stand-ins for objects that are converted already. */
export const heldValues = new WeakMap<source.Expression, Value>();

export function callMethod(
  object: Value,
  name: source.Identifier,
  given: source.Argument[],
  context: Context,
): Value {
  const methods = methodsOf(object.type, name, context);
  if (methods.length === 0) fail(undeclaredName, context, `the method ${name.written}`);
  const self: source.Expression = { kind: 'name', span: context.span, parts: [] };
  heldValues.set(self, object);
  const withSelf = [{ value: self }, ...given];
  return callFunction(pickOverload(methods, withSelf, true, context), withSelf, context);
}

export function convertTypeBody(node: oracle.TypeBody, outer: Context): pg.PlStatement[] {
  const type =
    outer.project.catalog.find(['type'], node.name, outer)?.node ??
    fail(undeclaredName, node.name, `the type ${node.name.name.written}`);
  const { scope, context } = methodScope(type, outer);
  return node.methods.flatMap((each) => {
    const method = spelledOut(each, node.name);
    return convertStatement(each, context, () =>
      defineRoutine(declareRoutine(method, scope, context), method),
    );
  });
}
