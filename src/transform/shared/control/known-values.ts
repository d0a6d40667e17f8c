/** The values that decide which transaction statements run, so that `IF @own = 1 COMMIT` is seen to match its `BEGIN`. */
import * as make from '../../../postgres/build.js';
import { printExpression } from '../../../postgres/print/index.js';
import { everyStatement, type List } from '../../../postgres/statement-lists.js';
import type * as pg from '../../../postgres/tree/index.js';
import { groupBy } from '../../../syntax/group-by.js';
import { contains, sameTree, walk } from '../../../syntax/walk.js';
import { ERROR_TYPE } from './error-record.js';

/** A `plport.error` that is set counts as `true`. */
type Constant = number | boolean | null;

/** By the name of a variable, or by the key of a condition that has been tested since its variables changed. */
export type Known = Readonly<Record<string, Constant | undefined>>;

/** Each of them may double the states that a trace follows. */
const [MOST_VARIABLES, MOST_CONDITIONS, LARGEST_COUNT] = [8, 3, 3];

const COMPARISONS: Record<string, ((left: number, right: number) => boolean) | undefined> = {
  '=': (left, right) => left === right,
  '<>': (left, right) => left !== right,
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right,
};

function variablesIn(root: unknown): string[] {
  const names = new Set<string>();
  walk<pg.Expression>(root, (node) => void (node.kind === 'variable' && names.add(node.name)));
  return [...names];
}

function recordOf(node: pg.Expression): string | undefined {
  return node.kind === 'field' && node.name === 'state' && node.object.kind === 'variable'
    ? node.object.name
    : undefined;
}

function evaluateBinary(
  operator: string,
  left: Constant | undefined,
  right: Constant | undefined,
): Constant | undefined {
  if (left === undefined || right === undefined) return undefined;
  if (operator !== '+' && operator !== '-')
    return (
      COMPARISONS[operator] &&
      (left === null || right === null ? null : COMPARISONS[operator](Number(left), Number(right)))
    );
  const sum = Number(left) + Number(right) * (operator === '+' ? 1 : -1);
  return left === null || right === null || Math.abs(sum) > LARGEST_COUNT ? undefined : sum;
}

function evaluate(node: pg.Expression, known: Known): Constant | undefined {
  const of = (each: pg.Expression): Constant | undefined => evaluate(each, known);
  switch (node.kind) {
    case 'null':
      return null;
    case 'number':
      return /^-?\d+$/.test(node.value) ? Number(node.value) : undefined;
    case 'boolean':
      return node.value;
    case 'variable':
      return known[node.name];
    case 'field':
      return known[recordOf(node) ?? ''];
    case 'unary':
      return node.operator === '-' ? evaluateBinary('-', 0, of(node.operand)) : undefined;
    case 'binary':
      return evaluateBinary(node.operator, of(node.left), of(node.right));
    case 'not': {
      const value = of(node.operand);
      return typeof value === 'boolean' ? !value : value;
    }
    case 'is': {
      const value = node.test === 'null' ? of(node.operand) : undefined;
      return value === undefined ? undefined : (value === null) !== node.negated;
    }
    case 'in':
    case 'logical': {
      const [isAny, parts] =
        node.kind === 'logical'
          ? [node.operator === 'or', node.operands]
          : [
              true,
              Array.isArray(node.items) && !node.negated
                ? node.items.map((item) => make.binary(node.operand, '=', item))
                : undefined,
            ];
      const values = parts?.map(of) ?? [undefined];
      return values.includes(isAny)
        ? isAny
        : values.includes(undefined)
          ? undefined
          : values.includes(null)
            ? null
            : !isAny;
    }
    case 'call': {
      if (node.name.name === 'error_of') return true;
      const numbers = node.arguments.map(({ value }) => of(value));
      const pick = node.builtin && { greatest: Math.max, least: Math.min }[node.name.name];
      return pick && numbers.every((each) => typeof each === 'number') ? pick(...numbers) : undefined;
    }
    default:
      return undefined;
  }
}

/** The variables that a statement which holds no others may store into. */
function storedBy(statement: pg.PlStatement): string[] {
  switch (statement.kind) {
    case 'assign':
      return variablesIn(statement.target);
    case 'selectInto':
    case 'execute':
      return variablesIn(statement.into);
    case 'fetch':
      return variablesIn(statement.targets);
    case 'getDiagnostics':
    case 'callProcedure':
      return variablesIn(statement);
    default:
      return [];
  }
}

export class KnownValues {
  readonly initial: Known;
  private readonly variables: Set<string>;
  private readonly conditions = new Map<pg.Expression, string>();

  constructor(list: List, declarations: pg.Declaration[]) {
    const all = everyStatement(list);
    // A loop or an inner block gives these values where no statement does.
    const unseen = new Set(
      all.flatMap((each) =>
        each.kind === 'loop'
          ? each.control?.kind === 'rangeControl'
            ? each.control.index
            : each.control?.kind === 'queryControl'
              ? variablesIn(each.control.targets)
              : each.control?.kind === 'arrayControl'
                ? variablesIn(each.control.target)
                : []
          : each.kind === 'block'
            ? each.declarations.flatMap((declared) => ('name' in declared ? declared.name : []))
            : [],
      ),
    );
    const guards = all
      .flatMap((each) =>
        each.kind === 'if' && everyStatement([each]).some(({ kind }) => kind === 'transactionStep')
          ? each.branches.map(({ condition }) => condition)
          : [],
      )
      .filter(
        (condition) =>
          !contains(condition, ({ kind }) => kind === 'query' || kind === 'keyword') &&
          variablesIn(condition).every((name) => !unseen.has(name)),
      );
    const declared = declarations.filter((each) => each.kind === 'variableDeclaration');
    const records = declared.flatMap(({ name, type }) => (sameTree(type, ERROR_TYPE) ? name : []));
    const tested = variablesIn(guards).slice(0, MOST_VARIABLES);
    const copied = all.flatMap((each) =>
      each.kind === 'assign' &&
      each.target.kind === 'variable' &&
      each.value.kind === 'variable' &&
      tested.includes(each.target.name) &&
      !unseen.has(each.value.name)
        ? each.value.name
        : [],
    );
    this.variables = new Set([...records, ...tested, ...copied.slice(0, MOST_VARIABLES)]);
    this.initial = Object.fromEntries(
      declared.flatMap(({ name, value }) =>
        this.variables.has(name) ? [[name, value ? evaluate(value, {}) : null]] : [],
      ),
    );
    const stable = guards.filter(
      (condition) => !contains(condition, ({ kind }) => kind === 'call' || kind === 'caught'),
    );
    const repeated = [
      ...groupBy(
        stable,
        (condition) => `${variablesIn(condition).join(' ')} ? ${printExpression(condition)}`,
      ),
    ].filter(([, alike]) => alike.length > 1);
    for (const [key, alike] of repeated.slice(0, MOST_CONDITIONS))
      for (const condition of alike) this.conditions.set(condition, key);
  }

  after(known: Known, statement: pg.PlStatement): Known {
    const stored = storedBy(statement);
    if (stored.length === 0) return known;
    const kept = Object.entries(known).filter(
      ([key]) => !(key.split(' ? ')[0] ?? '').split(' ').some((name) => stored.includes(name)),
    );
    const [name = ''] = stored;
    const value =
      statement.kind === 'assign' && statement.target.kind === 'variable'
        ? evaluate(statement.value, known)
        : (statement.kind === 'getDiagnostics' && statement.items.some(({ target }) => recordOf(target))) ||
          undefined;
    return Object.fromEntries(
      value !== undefined && this.variables.has(name) ? [...kept, [name, value] as const] : kept,
    );
  }

  /** Nothing if the condition cannot have this outcome. */
  assuming(known: Known, condition: pg.Expression, holds: boolean): Known | undefined {
    const key = this.conditions.get(condition);
    const evaluated = evaluate(condition, known);
    const value = evaluated === undefined && key ? known[key] : evaluated;
    if (value !== undefined) return (value === true) === holds ? known : undefined;
    const record =
      condition.kind === 'is' && condition.test === 'null' ? recordOf(condition.operand) : undefined;
    if (record && condition.kind === 'is' && this.variables.has(record))
      return { ...known, [record]: condition.negated === holds || null };
    return key ? { ...known, [key]: holds } : known;
  }
}

export function keyOfKnown(known: Known): string {
  return Object.entries(known)
    .flatMap(([key, value]) => (value === undefined ? [] : `${key}=${String(value)}`))
    .sort()
    .join();
}
