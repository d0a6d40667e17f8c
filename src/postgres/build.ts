/** Short ways to write the commonest nodes of the target tree. */
import type * as pg from './tree/index.js';

/** The schema of the helper functions in `runtime/`. */
export const RUNTIME_SCHEMA = 'plport';

export const NULL: pg.Expression = { kind: 'null' };
export const TRUE: pg.Expression = { kind: 'boolean', value: true };
export const FALSE: pg.Expression = { kind: 'boolean', value: false };
export const STAR: pg.Expression = { kind: 'star' };

export function number(value: number | string): pg.Expression {
  return { kind: 'number', value: String(value) };
}

export function string(value: string): pg.Expression {
  return { kind: 'string', value };
}

export function code(value: string): pg.Expression {
  const mentions = new Set(value.match(new RegExp(`\\b${RUNTIME_SCHEMA}\\.\\w+`, 'g')));
  return { kind: 'string', value, isCode: true, mentions };
}

export function interval(value: string): pg.Expression {
  return { kind: 'typedLiteral', type: 'interval', value };
}

export function keyword(word: string): pg.Expression {
  return { kind: 'keyword', word };
}

export function column(name: string, table?: string): pg.Expression {
  return { kind: 'column', table, name };
}

export function variable(name: string): pg.Expression {
  return { kind: 'variable', name };
}

export function field(object: pg.Expression, name: string): pg.Expression {
  return { kind: 'field', object, name };
}

export function type(name: string, ...modifiers: number[]): pg.Type {
  return { kind: 'builtinType', name, modifiers };
}

/** `target` may be the name of a built-in type. */
export function cast(operand: pg.Expression, target: pg.Type | string): pg.Expression {
  return { kind: 'cast', operand, type: typeof target === 'string' ? type(target) : target };
}

export function positional(values: pg.Expression[]): pg.Argument[] {
  return values.map((value) => ({ value }));
}

/** A call of one of PostgreSQL's own functions. */
export function call(name: string, ...values: pg.Expression[]): pg.Call {
  return { kind: 'call', name: { name }, builtin: true, arguments: positional(values) };
}

/** A call of the helper in `runtime/` whose file has this name; using it is what gets it emitted. */
export function helper(name: string, ...values: pg.Expression[]): pg.Call {
  return { kind: 'call', name: { schema: RUNTIME_SCHEMA, name }, arguments: positional(values) };
}

/** A call of a helper that is a procedure. */
export function callHelper(name: string, ...values: pg.Expression[]): pg.CallProcedure {
  return { kind: 'callProcedure', name: { schema: RUNTIME_SCHEMA, name }, arguments: positional(values) };
}

export function binary(left: pg.Expression, operator: string, right: pg.Expression): pg.Expression {
  return { kind: 'binary', operator, left, right };
}

function logical(
  operator: 'and' | 'or',
  conditions: (pg.Expression | undefined)[],
): pg.Expression | undefined {
  const operands = conditions.flatMap((condition) => {
    if (!condition) return [];
    return condition.kind === 'logical' && condition.operator === operator ? condition.operands : [condition];
  });
  return operands.length > 1 ? { kind: 'logical', operator, operands } : operands[0];
}

/** The conditions that are present, joined; nothing when none is. */
export function allOf(conditions: (pg.Expression | undefined)[]): pg.Expression | undefined {
  return logical('and', conditions);
}

export function and(...conditions: pg.Expression[]): pg.Expression {
  return allOf(conditions) ?? TRUE;
}

export function or(...conditions: pg.Expression[]): pg.Expression {
  return logical('or', conditions) ?? FALSE;
}

export function not(operand: pg.Expression): pg.Expression {
  return operand.kind === 'not' ? operand.operand : { kind: 'not', operand };
}

export function isNull(operand: pg.Expression, negated = false): pg.Expression {
  return { kind: 'is', operand, test: 'null', negated };
}

/** True when the condition is false or unknown: the cases in which an `IF` takes its `ELSE`. */
export function isNotTrue(operand: pg.Expression): pg.Expression {
  return { kind: 'is', operand, test: 'true', negated: true };
}

export function choose(when: pg.Expression, then: pg.Expression, otherwise?: pg.Expression): pg.Expression {
  return { kind: 'case', branches: [{ when, then }], otherwise };
}

export function query(body: pg.QueryBody): pg.Query {
  return body.kind === 'query' ? body : { kind: 'query', body };
}

export function select(values: pg.Expression[], clauses: Omit<pg.Select, 'kind' | 'items'> = {}): pg.Query {
  return query({ kind: 'select', items: values.map((value) => ({ value })), ...clauses });
}

export function subquery(inner: pg.Query): pg.Expression {
  return { kind: 'subquery', query: inner };
}

export function table(name: pg.ObjectName | string, alias?: string): pg.Table {
  return { kind: 'table', name: typeof name === 'string' ? { name } : name, alias };
}

export function derivedTable(inner: pg.Query, alias: string, columnAliases?: string[]): pg.DerivedTable {
  return { kind: 'derivedTable', query: inner, alias, columnAliases };
}

export function assign(target: pg.Expression, value: pg.Expression): pg.Assign {
  return { kind: 'assign', target, value };
}

export function perform(value: pg.Expression): pg.Perform {
  return { kind: 'perform', query: select([value]) };
}

export function ifThen(
  condition: pg.Expression,
  body: pg.PlStatement[],
  otherwise?: pg.PlStatement[],
): pg.If {
  return { kind: 'if', branches: [{ condition, body }], otherwise };
}

export function block(body: pg.PlStatement[], declarations: pg.Declaration[] = []): pg.Block {
  return { kind: 'block', declarations, body };
}

export function declare(name: string, declared: pg.Type, value?: pg.Expression): pg.VariableDeclaration {
  return { kind: 'variableDeclaration', name, type: declared, value };
}

/** `a || b || c`, of one part or more. */
export function concatenated(...parts: pg.Expression[]): pg.Expression {
  return parts.reduce((left, right) => binary(left, '||', right));
}

/** A lone item stands for itself. */
export function rowOf(items: pg.Expression[]): pg.Expression {
  return items.length === 1 && items[0] ? items[0] : { kind: 'row', items };
}

export function unionAll(branches: pg.QueryBody[]): pg.QueryBody {
  return branches.reduce((left, right) => ({
    kind: 'setOperation',
    operator: 'union',
    all: true,
    left,
    right,
  }));
}
