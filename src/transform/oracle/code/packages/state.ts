/** A package's constants are functions. Its variables are settings, behind a getter and a setter. */
import { unusedName } from '../../../../analyze/scope.js';
import type { CollectionType, SqlType } from '../../../../analyze/types.js';
import * as make from '../../../../postgres/build.js';
import type * as pg from '../../../../postgres/tree/index.js';
import type * as oracle from '../../../../syntax/oracle.js';
import { contains, sameTree } from '../../../../syntax/walk.js';
import { attempt, type Context } from '../../../shared/context.js';
import { typed } from '../../../shared/expressions/values.js';
import { targetName } from '../../../shared/names.js';
import { coerce, targetType } from '../../../shared/types.js';
import { settingName, settingText, settingValue, storeState } from '../settings.js';
import { symbolKey, takenNames, type Scope } from '../symbols.js';
import { functionOf } from '../target-nodes.js';
import { defaultValue, initialValue, unconstrained, variableType } from '../types.js';

export interface State {
  schema: string;
  name: string;
  getter: pg.Call;
  setter: pg.ObjectName;
  /** For a `CLOB` that is appended to: the function that does so. */
  appender?: pg.ObjectName;
  /** For a collection: the call that gives the name of its store. */
  store: pg.Call;
  setting: pg.Expression;
  type: SqlType;
  /** The value before any is stored. */
  initial: pg.Expression;
  /** Its declared value is not the same at all times, and so is assigned when the package is first used. */
  isAssignedLate: boolean;
  isStored: boolean;
}

const CHANGING = new Set(
  'clock_timestamp statement_timestamp now sysdate random gen_random_uuid nextval currval current_setting noted_error calling_role random_between'.split(
    ' ',
  ),
);

/** Whether code gives the same result at any time. `trusts` answers for the calls of the input's own routines. */
export function isConstant(code: unknown, trusts: (call: pg.Call) => boolean = () => false): boolean {
  return !contains<pg.Expression | pg.Table>(code, (node) => {
    if (node.kind !== 'call')
      return node.kind === 'table' || (node.kind === 'keyword' && node.word.includes('user'));
    return node.builtin || node.name.schema === make.RUNTIME_SCHEMA
      ? CHANGING.has(node.name.name)
      : !node.facts?.isConstant && !trusts(node);
  });
}

export function memberCall(schema: string, name: string): pg.Call {
  return { kind: 'call', name: { schema, name: targetName(name) }, arguments: [] };
}

export function declareState(
  node: oracle.VariableDeclaration,
  schema: string,
  scope: Scope,
  context: Context,
  mayRunInitializer: boolean,
): State {
  const { name } = node.name;
  const type = variableType(node, context);
  const value = attempt(() => initialValue(node, type, { ...context, silent: true }));
  const isAssignedLate = node.value !== undefined && (!value || !isConstant(value));
  const isStored = isAssignedLate || !node.constant;
  const getter = memberCall(schema, name);
  const added = (wanted: string): pg.Call =>
    memberCall(
      schema,
      unusedName(wanted, (each) => takenNames.get(context)?.has(each) === true),
    );
  const [setter, store] = [added(`set_${name}_value`).name, added(`${name}_store`)];
  const isAppended =
    type.kind === 'string' &&
    type.lob &&
    !node.constant &&
    context.project.mentioned('appendedVariable').has(name);
  const appender = isAppended ? added(`append_to_${name}`).name : undefined;
  const facts: pg.Facts = !isStored
    ? { isConstant: true }
    : type.kind === 'collection'
      ? { store: { ...store, facts: { isState: true } } }
      : { cannotFail: mayRunInitializer ? undefined : true };
  scope.symbols.set(symbolKey(node.name), {
    kind: 'variable',
    value: typed({ ...getter, facts }, type),
    setter: isStored ? setter : undefined,
    appender,
    constant: node.constant ? node : undefined,
  });
  const initial = isAssignedLate ? defaultValue(type) : initialValue(node, type, context);
  const setting = make.string(settingName({ schema, name }));
  return {
    schema,
    name,
    getter,
    setter,
    appender,
    store,
    setting,
    type,
    initial: initial ?? make.NULL,
    isAssignedLate,
    isStored,
  };
}

const NEW_VALUE = make.variable('new_value');
const NULL_MARK = make.string('-');

interface Access {
  read: pg.Expression;
  write: pg.Block;
}

/** The first character tells NULL, which is '-', from a value and from a setting that was never made. */
function scalarAccess(state: State, context: Context): Access {
  const { type, initial, setting } = state;
  const held = targetType(type, 'variable', context);
  const marked = (value: pg.Expression): pg.Expression =>
    make.binary(make.string('='), '||', make.cast(value, 'text'));
  const stored = settingValue(setting);
  const present =
    initial.kind === 'null' ? stored : make.call('coalesce', stored, marked(make.cast(initial, held)));
  const fitted = coerce(typed(NEW_VALUE, unconstrained(type)), type, 'assign', context);
  const needsFitting = fitted !== NEW_VALUE || !sameTree(held, targetType(type, 'signature', context));
  const text = make.call('coalesce', marked(needsFitting ? make.variable('fitted') : NEW_VALUE), NULL_MARK);
  return {
    read: make.cast(make.call('substr', make.call('nullif', present, NULL_MARK), make.number(2)), held),
    write: make.block(
      [storeState(setting, text, context)],
      needsFitting ? [make.declare('fitted', held, fitted)] : [],
    ),
  };
}

/** A setting is copied whole when it changes, so what is appended gathers in a second one up to this length. */
const LONGEST_TAIL = 8000;

function tailOf({ schema, name }: State): pg.Expression {
  return make.string(settingName({ schema, name: `${name}_appended_text` }));
}

function withTail(access: Access, state: State, context: Context): Access {
  if (!state.appender) return access;
  const { read, write } = access;
  const tail = settingValue(tailOf(state));
  return {
    read: make.choose(make.isNull(tail), read, make.call('concat', read, tail)),
    write: { ...write, body: [...write.body, storeState(tailOf(state), make.string(''), context)] },
  };
}

function appending(state: State, starting: pg.PlStatement[], context: Context): pg.CreateRoutine[] {
  const { appender, getter, setter } = state;
  if (!appender) return [];
  const tail = settingText(tailOf(state));
  const body = make.block([
    ...starting,
    storeState(tailOf(state), make.call('concat', tail, NEW_VALUE), context),
    make.ifThen(make.binary(make.call('octet_length', tail), '>', make.number(LONGEST_TAIL)), [
      make.perform({ kind: 'call', name: setter, arguments: [{ value: getter }] }),
    ]),
  ]);
  return [
    {
      ...functionOf(appender, make.type('void'), body),
      parameters: [{ name: 'new_value', type: make.type('text') }],
    },
  ];
}

function asMap(value: pg.Expression, type: CollectionType, context: Context): pg.Expression {
  return coerce(typed(value, type), { ...type, keyed: true }, 'argument', context);
}

function collectionAccess({ store }: State, type: CollectionType, context: Context): Access {
  return {
    read: coerce(typed(make.helper('stored_map', store), { ...type, keyed: true }), type, 'assign', context),
    write: make.block([make.perform(make.helper('store_map', store, asMap(NEW_VALUE, type, context)))]),
  };
}

/** Fills the store on its first use, and gives its name. */
function openingStore(state: State, type: CollectionType, context: Context): pg.PlStatement[] {
  const [setting, ready] = [state.setting, make.string('ready')];
  const initial =
    state.initial.kind === 'null' || state.initial.kind === 'string'
      ? state.initial
      : asMap(state.initial, type, context);
  return [
    make.ifThen(make.binary(settingText(setting), 'is distinct from', ready), [
      storeState(setting, ready, context),
      make.perform(make.helper('store_map', setting, initial)),
    ]),
    { kind: 'return', value: setting },
  ];
}

/** `starting` initialises the package. */
export function defineState(state: State, starting: pg.PlStatement[], context: Context): pg.CreateRoutine[] {
  const { getter, setter, store, type } = state;
  const passed = targetType(type, 'signature', context);
  if (!state.isStored) {
    const held = targetType(type, 'variable', context);
    // The result's own type converts a text, and a number that needs no rounding.
    const isPlain =
      (type.kind === 'string' && !type.fixed) ||
      (state.initial.kind === 'number' && sameTree(held, passed)) ||
      type.kind === 'boolean';
    const value = isPlain && state.initial.kind !== 'null' ? state.initial : make.cast(state.initial, held);
    return [{ ...functionOf(getter.name, passed, make.select([value])), volatility: 'immutable' }];
  }
  const isCollection = type.kind === 'collection';
  const { read, write } = isCollection
    ? collectionAccess(state, type, context)
    : withTail(scalarAccess(state, context), state, context);
  const first = isCollection ? [] : starting;
  const opening = isCollection && make.block([...starting, ...openingStore(state, type, context)]);
  // PostgreSQL inlines a function in SQL, which then costs a third.
  const reading =
    isCollection || first.length > 0
      ? make.block([...first, { kind: 'return', value: read }])
      : make.select([read]);
  const getters = [
    ...(opening ? [functionOf(store.name, make.type('text'), opening)] : []),
    functionOf(getter.name, passed, reading),
  ];
  const writing = { ...write, body: [...first, ...write.body] };
  return [
    // A getter is stable, so that a query can look its value up in an index.
    ...getters.map((each): pg.CreateRoutine => ({ ...each, volatility: 'stable' })),
    { ...functionOf(setter, make.type('void'), writing), parameters: [{ name: 'new_value', type: passed }] },
    ...appending(state, starting, context),
  ];
}
