/** Carries what is known of each variable forward, and simplifies each statement by it. */
import * as make from '../postgres/build.js';
import { listsOf, mapLists, type List } from '../postgres/statement-lists.js';
import type * as pg from '../postgres/tree/index.js';
import { remainsOf, unwrapped } from './comments.js';
import { isBookkeeping } from './dead-stores.js';
import { simplifyExpressions } from './expressions/index.js';
import { storedValue, withStoredColumns } from './expressions/stores.js';
import { mayGo } from './handlers.js';
import { leaves } from './jumps.js';
import { asType, describe, either, type Known, type Lookup } from './known.js';
import type { Pass } from './pass.js';
import type { Variable, Variables } from './variables.js';

/** A variable that is absent has only what its type gives. There is no state where control cannot be. */
type State = Map<Variable, Known>;

function joined(states: (State | undefined)[]): State | undefined {
  const [first, ...others] = states.filter((state) => state !== undefined);
  for (const other of others)
    for (const [variable, known] of first ?? []) {
      const theirs = other.get(variable);
      if (theirs) first?.set(variable, either(known, theirs));
      else first?.delete(variable);
    }
  return first;
}

function without(state: State, changed: bigint): State {
  if (changed !== 0n) for (const variable of state.keys()) if (changed & variable.bit) state.delete(variable);
  return state;
}

/** The outcome of a test of a value that conversion has set, such as `@@ERROR` after what cannot fail. */
function outcomeOf(condition: pg.Expression, lookup: Lookup): boolean | undefined {
  if (condition.kind === 'boolean') return condition.value;
  if (condition.kind !== 'binary' || condition.right.kind !== 'number') return undefined;
  const [left, right] = [describe(condition.left, lookup).settled, Number(condition.right.value)];
  return left === undefined
    ? undefined
    : { '=': left === right, '<>': left !== right, '>': left > right }[condition.operator];
}

class Propagation {
  /** By label: the states in which a block is left by `EXIT`. */
  private readonly exits = new Map<string, State[]>();

  constructor(private readonly variables: Variables) {}

  private lookup(state: State): Lookup {
    return (name) => {
      const variable = this.variables.named(name);
      return variable && (state.get(variable) ?? asType({}, variable.type));
    };
  }

  list(list: List, entry: State): [List, State | undefined] {
    const result: List = [];
    let [state, isReached] = [entry, true];
    for (const statement of list) {
      const [statements, after] = this.statement(statement, state);
      for (const each of statements) result.push(each);
      isReached &&= after !== undefined;
      state = after ?? new Map<Variable, Known>();
    }
    return [result, isReached ? state : undefined];
  }

  private statement(statement: pg.PlStatement, state: State): [List, State | undefined] {
    switch (statement.kind) {
      case 'assign':
        return [this.assign(statement, state), state];
      case 'if':
        return this.conditional(statement, state);
      case 'block':
        return this.block(statement, state);
      case 'loop':
      case 'caseStatement': {
        const changed = this.variables.usedIn([statement], 'writes');
        const isRepeated = statement.kind === 'loop' && statement.control?.kind === 'whileControl';
        const head = simplifyExpressions(
          mapLists(statement, () => []),
          this.lookup(isRepeated ? without(state, changed) : state),
        );
        without(state, changed);
        const lists = listsOf(statement).map((list) => this.list(list, new Map(state))[0]);
        return [[mapLists(head, () => lists.shift() ?? [])], state];
      }
      default: {
        const lookup = this.lookup(state);
        const simple = simplifyExpressions(statement, lookup);
        const stored =
          simple.kind === 'selectInto' ? withStoredColumns(simple, this.variables, lookup) : simple;
        without(state, this.variables.usesOf(statement).writes);
        if (statement.kind === 'exit' && statement.label)
          this.exits.get(statement.label)?.push(new Map(state));
        return [[stored], leaves(statement) ? undefined : state];
      }
    }
  }

  private assign(statement: pg.Assign, state: State): List {
    const lookup = this.lookup(state);
    const variable = this.variables.of(statement.target);
    const simple = simplifyExpressions(statement, lookup);
    if (!variable) {
      without(state, this.variables.usesOf(statement).writes);
      return [simple];
    }
    let value = storedValue(simple.value, variable.type, lookup);
    const [known, earlier] = [describe(value, lookup), lookup(variable.name)];
    const isAdded = isBookkeeping(statement, this.variables);
    const settled = isAdded && value.kind === 'number' ? Number(value.value) : known.settled;
    const isAlreadySo =
      this.variables.of(value) === variable ||
      (value.kind === 'null' && earlier?.isNull) ||
      (settled !== undefined && earlier?.notNull && earlier.range?.every((end) => end === settled));
    state.set(variable, asType({ ...known, settled }, variable.type));
    if (isAdded && isAlreadySo) return remainsOf(statement);
    if (settled !== undefined && this.variables.of(value)?.purpose) value = make.number(settled);
    return [value === statement.value && simple === statement ? statement : { ...simple, value, isAdded }];
  }

  private conditional(statement: pg.If, state: State): [List, State | undefined] {
    const branches: pg.If['branches'] = [];
    const ends: (State | undefined)[] = [];
    let { otherwise } = statement;
    for (const [index, branch] of statement.branches.entries()) {
      const condition = simplifyExpressions(branch.condition, this.lookup(state));
      const outcome = outcomeOf(condition, this.lookup(state));
      if (outcome === false && mayGo(branch.body)) continue;
      if (
        outcome &&
        listsOf(statement)
          .slice(index + 1)
          .every(mayGo)
      ) {
        otherwise = branch.body;
        break;
      }
      const [body, end] = this.list(branch.body, this.assuming(new Map(state), condition, true));
      branches.push({ ...branch, condition, body });
      ends.push(end);
      this.assuming(state, condition, false);
    }
    const [rest, end] = this.list(otherwise ?? [], state);
    const result =
      branches.length > 0
        ? [{ ...statement, branches, otherwise: otherwise && rest }]
        : unwrapped(statement, rest);
    return [result, joined([end, ...ends])];
  }

  private assuming(state: State, condition: pg.Expression, holds: boolean): State {
    if (condition.kind === 'logical' && (condition.operator === 'and') === holds)
      for (const each of condition.operands) this.assuming(state, each, holds);
    const variable =
      condition.kind === 'is' && condition.test === 'null' && condition.negated === holds
        ? this.variables.of(condition.operand)
        : undefined;
    if (variable?.type.kind === 'builtinType' && variable.type.name !== 'record')
      state.set(variable, { ...this.lookup(state)(variable.name), isNull: undefined, notNull: true });
    return state;
  }

  private block(statement: pg.Block, state: State): [List, State | undefined] {
    const declarations = statement.declarations.map((each) => {
      if (each.kind === 'commentOnly') return each;
      const lookup = this.lookup(state);
      const value = each.value && storedValue(simplifyExpressions(each.value, lookup), each.type, lookup);
      const variable = this.variables.named(each.name);
      if (variable) state.set(variable, asType(describe(value ?? make.NULL, lookup), each.type));
      return { ...each, value };
    });
    const exits: State[] = [];
    const outer = this.exits.get(statement.label ?? '');
    if (statement.label) this.exits.set(statement.label, exits);
    const atError = statement.handlers?.length
      ? without(new Map(state), this.variables.usedIn(statement.body, 'writes'))
      : undefined;
    const [body, end] = this.list(statement.body, state);
    const handlers = statement.handlers?.map((handler) => {
      const [list, after] = this.list(handler.body, new Map(atError));
      if (after) exits.push(after);
      return { ...handler, body: list };
    });
    if (statement.label && outer) this.exits.set(statement.label, outer);
    return [[{ ...statement, declarations, body, handlers }], joined([end, ...exits])];
  }
}

export const propagateKnownValues: Pass = (body, variables) =>
  new Propagation(variables).list([body], new Map())[0][0] as pg.Block;
