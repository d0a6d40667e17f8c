import { unusedName } from '../../../analyze/scope.js';
import { TEXT, type QualifiedName, type SqlType } from '../../../analyze/types.js';
import { rowTypeInferred } from '../../../diagnostics/catalogue/code.js';
import { noCounterpart } from '../../../diagnostics/catalogue/schema.js';
import { textOf } from '../../../diagnostics/span.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type * as oracle from '../../../syntax/oracle.js';
import { contains, sameTree, walk } from '../../../syntax/walk.js';
import { rootName } from '../../shared/dynamic/follow-assignments.js';
import { Body } from '../../shared/body.js';
import { contextAt, fail, perProject, report, type Context } from '../../shared/context.js';
import { lowerControlFlow, type BodyKind } from '../../shared/control/lower.js';
import { convertExpression } from '../../shared/expressions/expression.js';
import { noteRenaming, routineName } from '../../shared/names.js';
import { coerce, resolveType, targetType } from '../../shared/types.js';
import { compositeFor, variableName } from './declarations.js';
import { convertBlock } from './statements.js';
import {
  frames,
  nested,
  owners,
  scopes,
  type Frame,
  type Routine,
  type Scope,
  type Variable,
} from './symbols.js';

export const RESULT = 'p_result';

export function isPipelined({ options }: oracle.Subprogram): boolean {
  return options.some(({ name }) => name === 'pipelined');
}

/** A function with `OUT` parameters, or that changes enclosing variables, becomes a procedure, whose last parameter is the result. */
export function isProcedure({ node, changesCaptured }: Routine): boolean {
  return !node.returns || changesCaptured === true || node.parameters.some(({ mode }) => mode !== 'in');
}

/** Whether a nested subprogram may change a variable that it does not declare. */
function changesEnclosing({ body, parameters }: oracle.Subprogram, scope: Scope): boolean {
  const own = [...parameters, ...(body?.declarations ?? [])].flatMap((each) =>
    'name' in each && typeof each.name === 'object' ? [each.name.name] : [],
  );
  const isEnclosing = (target: source.Expression): boolean => {
    const name = rootName(target) ?? '';
    return !own.includes(name) && scope.find(name) !== undefined;
  };
  return contains<oracle.Statement | source.Select>(body, (each) => {
    if (each.kind === 'assignment') return isEnclosing(each.target);
    if (each.kind === 'callStatement') return isEnclosing(each.call);
    return (each.kind === 'select' || each.kind === 'fetch') && each.into?.targets.some(isEnclosing) === true;
  });
}

/** The type of an output and of its argument, which PL/pgSQL wants alike. Text variables are `varchar`. */
export function outputType(type: SqlType, context: Context): pg.Type {
  return type.kind === 'string'
    ? make.type(type.fixed ? 'bpchar' : 'varchar')
    : targetType(type, 'signature', context);
}

function describe(node: oracle.Subprogram, name: QualifiedName, context: Context): Routine {
  const parameters = node.parameters.map((each) => {
    const type = resolveType(each.type, context);
    return {
      node: each,
      name: variableName(each.name.name, 'p_', context),
      type: type.kind === 'string' ? { kind: type.kind, fixed: false } : type,
    };
  });
  return {
    node,
    name: routineName(name),
    parameters,
    returns: node.returns && resolveType(node.returns, { ...context, silent: isPipelined(node) }),
    captured: [],
    context,
  };
}

const standalone = perProject(() => new Map<oracle.CreateSubprogram, Routine>());

export function standaloneRoutine(node: oracle.CreateSubprogram, { project }: Context): Routine {
  const name = project.catalog.spelled(node.name);
  const routine =
    standalone(project).get(node) ??
    describe(
      node.subprogram,
      name,
      contextAt(project, { span: node.span, schema: name.schema, routine: node.span }),
    );
  standalone(project).set(node, routine);
  return routine;
}

/** A specification and its body are one routine. An overload that PostgreSQL could not tell from another gets a number. */
export function declareRoutine(node: oracle.Subprogram, scope: Scope, context: Context): Routine {
  const symbol = scope.symbols.get(node.name.name);
  const overloads = symbol?.kind === 'routines' ? symbol.overloads : [];
  const typesOf = ({ parameters }: Routine): pg.Type[] =>
    parameters.map(({ type }) => targetType(type, 'signature', context));
  const routine = describe(node, owners.get(context)?.qualify(node.name.name) ?? node.name, context);
  const namesOf = ({ parameters }: Routine): string[] => parameters.map(({ name }) => name);
  const same = overloads.find(
    (each) =>
      sameTree(typesOf(each), typesOf(routine)) &&
      sameTree(namesOf(each), namesOf(routine)) &&
      !each.returns === !routine.returns &&
      (!each.node.body || each.node === node),
  );
  if (same)
    return Object.assign(same, {
      node: node.body && !same.node.parameters.some((each) => each.default) ? node : same.node,
    });
  const required = (each: Routine): pg.Type[] =>
    typesOf(each).filter((_, index) => !each.parameters[index]?.node.default);
  if (
    overloads.some(
      (each) => sameTree(required(each), required(routine)) || sameTree(typesOf(each), typesOf(routine)),
    )
  ) {
    routine.name = {
      ...routine.name,
      name: unusedName(routine.name.name, (name) => overloads.some((each) => each.name.name === name)),
    };
    noteRenaming(context, node, node.name.name, routine.name.name);
  }
  if (frames.get(context)) routine.captured = capturedBy(node, scope);
  routine.changesCaptured = routine.captured.length > 0 && changesEnclosing(node, scope);
  scope.symbols.set(node.name.name, { kind: 'routines', overloads: [...overloads, routine] });
  return routine;
}

function capturedBy(node: oracle.Subprogram, scope: Scope, code: unknown = node.body): Variable[] {
  const captured = new Set<Variable>();
  walk<source.Expression>(code, (each) => {
    for (const { name } of each.kind === 'name'
      ? each.parts.slice(0, 2)
      : each.kind === 'call'
        ? each.name.slice(0, 1)
        : []) {
      const symbol = node.parameters.some((parameter) => parameter.name.name === name)
        ? undefined
        : scope.find(name);
      if (symbol?.kind === 'variable' && symbol.value.expression.kind === 'variable') captured.add(symbol);
      if (symbol?.kind === 'cursor')
        for (const variable of code === node.body ? capturedBy(node, scope, symbol.node.query ?? []) : [])
          captured.add(variable);
      if (symbol?.kind === 'routines')
        for (const variable of symbol.overloads.flatMap((other) => other.captured)) captured.add(variable);
    }
  });
  return [...captured];
}

/** A body with its frame, and the types and nested subprograms that must be defined before it. */
export function convertBody(
  frame: Omit<Frame, 'body' | 'hoisted'>,
  name: pg.ObjectName,
  kind: BodyKind,
  outer: Context,
  {
    reserved = [],
    opening = [],
    closing = [],
  }: { reserved?: string[]; opening?: pg.PlStatement[]; closing?: pg.PlStatement[] } = {},
): { definitions: pg.PlStatement[]; block: pg.Block } {
  const body = new Body(outer.project);
  for (const each of reserved) body.reserve(each);
  const definitions: pg.PlStatement[] = [];
  const qualify = (member: string): QualifiedName => ({
    schema: name.schema,
    name: `${name.name}_${member}`,
  });
  const context = frames.with(owners.with({ ...outer, body }, { qualify, definitions }), {
    ...frame,
    body,
    hoisted: [],
  });
  const block = convertBlock(frame.block, context, scopes.get(context)?.name);
  return {
    definitions,
    block: lowerControlFlow({ ...block, body: [...opening, ...block.body, ...closing] }, kind, context),
  };
}

export function defineRoutine(
  routine: Routine,
  node: oracle.Subprogram,
  opening: pg.PlStatement[] = [],
): pg.PlStatement[] {
  if (!node.body)
    return fail(
      noCounterpart,
      node,
      'a routine that is written in Java or C',
      'Rewrite it in PL/pgSQL or another procedural language.',
    );
  const { scope, context } = nested(
    { ...routine.context, routine: routine.context.routine ?? node.span },
    node.name.name,
  );
  const asProcedure = isProcedure(routine);
  const parameters = routine.captured.map(({ value: { expression, type }, readOnly }): pg.Parameter => ({
    name: expression.kind === 'variable' ? expression.name : '',
    mode: asProcedure && !readOnly ? 'inout' : undefined,
    type: outputType(type, context),
  }));
  routine.parameters.forEach(({ node: parameter, name, type }, index) => {
    scope.symbols.set(parameter.name.name, {
      kind: 'variable',
      value: { expression: make.variable(name), type },
      readOnly: parameter.mode === 'in',
    });
    // In PostgreSQL, every parameter after one with a default needs one, and so cannot be plain OUT.
    const followsDefault = parameters.some((each) => each.default);
    const given = parameter.default ?? node.parameters[index]?.default;
    const value = given
      ? coerce(convertExpression(given, routine.context), type, 'assign', context)
      : followsDefault
        ? make.NULL
        : undefined;
    const mode =
      parameter.mode === 'in' ? undefined : parameter.mode === 'out' && !followsDefault ? 'out' : 'inout';
    parameters.push({
      name,
      mode,
      type: mode ? outputType(type, context) : targetType(type, 'signature', context),
      default: value,
      comments: node.parameters[index]?.comments,
    });
  });
  const { returns } = routine;
  const locals: pg.Declaration[] = [];
  if (node.method === 'constructor' && returns) {
    scope.symbols.set('self', {
      kind: 'variable',
      value: { expression: make.variable('self'), type: returns },
    });
    locals.push(make.declare('self', targetType(returns, 'variable', context)));
  }
  // A method names its object's attributes without SELF.
  const self = node.method && scope.symbols.get('self');
  for (const { name, type } of self && self.kind === 'variable' && self.value.type.kind === 'record'
    ? self.value.type.fields
    : []) {
    if (!scope.symbols.has(name))
      scope.symbols.set(name, {
        kind: 'variable',
        value: { expression: make.field(make.variable('self'), name), type },
      });
  }
  if (returns && asProcedure)
    parameters.push({
      name: RESULT,
      mode: 'inout',
      type: outputType(returns.kind === 'string' ? TEXT : returns, context),
      default: make.NULL,
    });
  const inferred: pg.PlStatement[] = [];
  const frame: Omit<Frame, 'body' | 'hoisted'> = {
    block: node.body,
    returning: (value, inner) => {
      if (node.method === 'constructor') return [{ kind: 'return', value: make.variable('self') }];
      const result =
        value && returns && !isPipelined(node) ? coerce(value, returns, 'assign', inner) : undefined;
      return result && asProcedure
        ? [make.assign(make.variable(RESULT), result), { kind: 'return' }]
        : [{ kind: 'return', value: result }];
    },
    piping: (value, inner) => {
      if (routine.returns?.kind !== 'collection') inferred.push(...inferRows(routine, value.type, inner));
      return [
        {
          kind: 'returnNext',
          value: coerce(value, rowsOf(routine), value.type.kind === 'record' ? 'argument' : 'assign', inner),
        },
      ];
    },
  };
  const { definitions, block } = convertBody(
    frame,
    routine.name,
    asProcedure ? 'procedure' : 'function',
    context,
    { reserved: parameters.map(({ name }) => name), opening },
  );
  const result = isPipelined(node)
    ? ({ kind: 'setOf', type: targetType(rowsOf(routine), 'signature', context) } as const)
    : returns && ({ kind: 'value', type: targetType(returns, 'signature', context) } as const);
  return [
    ...definitions,
    ...inferred,
    {
      kind: 'createRoutine',
      routine: asProcedure ? 'procedure' : 'function',
      name: routine.name,
      parameters,
      returns: asProcedure ? undefined : result,
      body: { ...block, declarations: [...locals, ...block.declarations] },
    },
  ];
}

function rowsOf({ returns }: Routine): SqlType {
  return returns?.kind === 'collection' ? returns.element : { kind: 'unknown' };
}

/** For a pipelined function that was pasted without its collection type. */
function inferRows(routine: Routine, piped: SqlType, context: Context): pg.PlStatement[] {
  const { returns } = routine.node;
  if (returns) report(context, rowTypeInferred, returns, textOf(returns.span));
  const isNew = piped.kind === 'record' && !piped.name;
  const element = isNew
    ? { ...piped, name: { schema: routine.name.schema, name: `${routine.name.name}_row` } }
    : piped;
  routine.returns = { kind: 'collection', form: 'nested table', element };
  return isNew ? compositeFor(element, context) : [];
}
