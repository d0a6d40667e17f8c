/** A package is a schema. Constants are functions; variables are settings behind a getter and a setter. */
import { behavesDifferently } from '../../../diagnostics/catalogue/code.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as oracle from '../../../syntax/oracle.js';
import { contextAt, perProject, report, type Context } from '../../shared/context.js';
import { targetName } from '../../shared/names.js';
import { convertStatement } from '../../shared/statements.js';
import { resolveType, targetType } from '../../shared/types.js';
import { declare, initialValue } from './declarations.js';
import { convertBody, declareRoutine, defineRoutine } from './routines.js';
import { nested, owners, type Scope } from './symbols.js';

interface Package {
  scope: Scope;
  context: Context;
  schema: string;
  /** What each declaration but a subprogram's became. */
  declared: Map<oracle.Declaration, pg.PlStatement[]>;
  /** The row types of its cursors, which are made when they are first used. */
  definitions: pg.PlStatement[];
  initialization?: oracle.Block;
}

const packages = perProject(() => new Map<oracle.Package, Package>());

export function packageOf(node: oracle.Package, { project }: Context): Package {
  const [specification, body] = (['package', 'packageBody'] as const).map((kind) =>
    node.kind === kind ? node : project.catalog.find([kind], node.name, node)?.node,
  );
  const known =
    packages(project).get(node) ?? (node === specification && body ? packages(project).get(body) : undefined);
  if (known) return known;
  const schema = targetName(node.name.name.name);
  const definitions: pg.PlStatement[] = [];
  const place = contextAt(project, {
    span: node.span,
    schema: project.catalog.spelled(node.name).schema,
    routine: (body ?? node).span,
  });
  const { scope, context } = nested(
    owners.with(place, { qualify: (name) => ({ schema, name }), definitions }),
    node.name.name.name,
  );
  const made: Package = {
    scope,
    context,
    schema,
    declared: new Map(),
    definitions,
    initialization: body?.initialization,
  };
  for (const part of [specification, body]) if (part) packages(project).set(part, made);
  for (const each of [specification, body].flatMap((part) => part?.declarations ?? [])) {
    const comments = each.kind === 'subprogram' && each.body ? undefined : each.comments;
    made.declared.set(
      each,
      convertStatement({ ...each, comments }, context, (inner) =>
        each.kind === 'variableDeclaration' ? declareState(each, made, inner) : declare(each, scope, inner),
      ),
    );
  }
  return made;
}

function callOf(schema: string, name: string): pg.Call {
  return { kind: 'call', name: { schema, name: targetName(name) }, arguments: [] };
}

function starting({ schema, initialization }: Package): pg.PlStatement[] {
  return initialization ? [make.perform(callOf(schema, 'initialize_package'))] : [];
}

function declareState(node: oracle.VariableDeclaration, owner: Package, context: Context): pg.PlStatement[] {
  const type = resolveType(node.type, context);
  const [held, initial] = [
    targetType(type, 'variable', context),
    initialValue(node, type, context) ?? make.NULL,
  ];
  const [getter, setter] = [node.name.name, `set_${node.name.name}_value`].map((name) =>
    callOf(owner.schema, name),
  ) as [pg.Call, pg.Call];
  owner.scope.symbols.set(node.name.name, {
    kind: 'variable',
    value: { expression: getter, type },
    setter: setter.name,
  });
  const routine = {
    kind: 'createRoutine',
    routine: 'function',
    parameters: [] as pg.Parameter[],
    returns: { kind: 'value', type: targetType(type, 'signature', context) },
  } as const;
  if (node.constant)
    return [
      {
        ...routine,
        name: getter.name,
        volatility: initial.kind === 'call' ? 'stable' : 'immutable',
        body: make.select([make.cast(initial, held)]),
      },
    ];
  report(
    context,
    behavesDifferently,
    node,
    `${node.name.written} is kept in a setting, so an error or a rollback also undoes changes to it`,
    'Check any handler that reads it after a failure.',
  );
  // The first character tells NULL, which is '-', from a value and from a setting that was never made.
  const setting = make.string(`${owner.schema}.${node.name.name}`.replace(/[^\w.]/g, '_'));
  const stored = make.call('current_setting', setting, make.TRUE);
  const branches = [
    { when: make.string('='), then: make.cast(make.call('substr', stored, make.number(2)), held) },
    { when: make.string('-'), then: make.NULL },
  ];
  const read: pg.Return = {
    kind: 'return',
    value: {
      kind: 'case',
      operand: make.call('left', stored, make.number(1)),
      branches,
      otherwise: make.cast(initial, held),
    },
  };
  const text = make.call(
    'coalesce',
    make.binary(make.string('='), '||', make.cast(make.cast(make.variable('new_value'), held), 'text')),
    make.string('-'),
  );
  return [
    { ...routine, name: getter.name, body: make.block([...starting(owner), read]) },
    {
      ...routine,
      name: setter.name,
      parameters: [{ name: 'new_value', type: routine.returns.type }],
      returns: { kind: 'value', type: make.type('void') },
      body: make.block([
        ...starting(owner),
        make.perform(make.call('set_config', setting, text, make.FALSE)),
      ]),
    },
  ];
}

export function convertPackage(node: oracle.Package, outer: Context): pg.PlStatement[] {
  const owner = packageOf(node, outer);
  const { scope, context, schema, declared, definitions } = owner;
  const members = node.declarations.flatMap((each) =>
    each.kind === 'subprogram' && each.body
      ? convertStatement(each, context, () =>
          defineRoutine(declareRoutine(each, scope, context), each, starting(owner)),
        )
      : (declared.get(each) ?? []),
  );
  return [
    { kind: 'createSchema', name: schema },
    ...definitions.splice(0),
    ...members,
    ...(node.initialization ? initializer(node.initialization, owner) : []),
  ];
}

function initializer(block: oracle.Block, { schema, context }: Package): pg.PlStatement[] {
  const { name } = callOf(schema, 'initialize_package');
  const setting = make.string(`${schema}.package_initialized`);
  const opening = [
    make.ifThen(make.binary(make.call('current_setting', setting, make.TRUE), '=', make.string('yes')), [
      { kind: 'return' },
    ]),
    make.perform(make.call('set_config', setting, make.string('yes'), make.FALSE)),
  ];
  const converted = convertBody({ block, returning: () => [{ kind: 'return' }] }, name, 'function', context, {
    opening,
  });
  return [
    {
      kind: 'createRoutine',
      routine: 'function',
      name,
      parameters: [],
      returns: { kind: 'value', type: make.type('void') },
      body: converted.block,
    },
  ];
}
