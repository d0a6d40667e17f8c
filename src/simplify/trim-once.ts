/** A variable that is only ever compared loses its trailing blanks where it is set, and not at each comparison. */
import * as make from '../postgres/build.js';
import { everyStatement } from '../postgres/statement-lists.js';
import type * as pg from '../postgres/tree/index.js';
import { rewrite, walk } from '../syntax/walk.js';
import { builtinName, describe, isBuiltin, isHelper, valuesOf } from './known.js';
import type { Pass } from './pass.js';
import { isUnconverted, type Variable, type Variables } from './variables.js';

function isTrimmed(value: pg.Expression): boolean {
  const { trimmed, isNull } = describe(value, () => undefined);
  return trimmed === true || isNull === true;
}

/** The variable whose trailing blanks are all that an expression can end in. */
function sourceOf(node: pg.Expression | undefined, variables: Variables): Variable | undefined {
  if (!node || !isBuiltin(node, 'coalesce')) return variables.of(node);
  const [first, ...rest] = valuesOf(node);
  return rest.every((each) => each.kind === 'string' && isTrimmed(each)) ? variables.of(first) : undefined;
}

function comparedBy(node: pg.Expression, variables: Variables): Variable | undefined {
  return isHelper(node, 'unpadded') ? sourceOf(valuesOf(node)[0], variables) : undefined;
}

/** Whether a value is the variable itself, changed in a way to which its trailing blanks make no difference. */
function isAdjusted(value: pg.Expression, variable: Variable, variables: Variables): boolean {
  if (sourceOf(value, variables) === variable) return true;
  const [first, count] = isBuiltin(value, 'left', 'lower', 'upper', 'ltrim', 'rtrim') ? valuesOf(value) : [];
  const isPlain = !count || (count.kind === 'number' && Number(count.value) > 0);
  return first !== undefined && isPlain && isAdjusted(first, variable, variables);
}

export const trimOnce: Pass = (body, variables) => {
  /** For each variable, the comparisons that would be spared, less the trims that would be added. */
  const gains = new Map<Variable, number>();
  for (const each of variables.all())
    if (builtinName(each.type) === 'citext' && !each.isOutput) gains.set(each, 0);
  if (gains.size === 0 || everyStatement(body.body).some(isUnconverted)) return body;
  const add = (variable: Variable, gain: number): void => {
    if (gains.has(variable)) gains.set(variable, (gains.get(variable) ?? 0) + gain);
  };
  const needsTrim = (value: pg.Expression, variable: Variable): boolean =>
    !isTrimmed(value) && sourceOf(value, variables) !== variable;
  const compared = new Set<Variable>();
  const visit = (root: unknown): void =>
    walk<pg.Expression | pg.Assign | pg.VariableDeclaration>(root, (node) => {
      if (node.kind === 'assign' || node.kind === 'variableDeclaration') {
        const variable = node.kind === 'assign' ? variables.of(node.target) : variables.named(node.name);
        if (!variable || !node.value || !gains.has(variable)) return true;
        add(variable, needsTrim(node.value, variable) ? -1 : 0);
        if (!isAdjusted(node.value, variable, variables)) visit(node.value);
        return false;
      }
      if (isBuiltin(node, 'rtrim') && node.arguments.length === 1 && sourceOf(valuesOf(node)[0], variables))
        return false;
      const [read, other] = [comparedBy(node, variables), variables.of(node)];
      if (other) gains.delete(other);
      if (!read) return true;
      add(read, 1);
      compared.add(read);
      return false;
    });
  visit(body);
  // A parameter is trimmed where it is cut to its length.
  const isSetFirst = (variable: Variable): boolean =>
    !variable.isParameter ||
    body.body.some(
      (each) =>
        each.kind === 'assign' &&
        each.isAdded &&
        variables.of(each.target) === variable &&
        needsTrim(each.value, variable),
    );
  const chosen = new Set([...compared].filter((each) => (gains.get(each) ?? -1) >= 0 && isSetFirst(each)));
  if (chosen.size === 0) return body;
  const change = <Root>(root: Root): Root =>
    rewrite<pg.Expression | pg.Assign | pg.VariableDeclaration, Root>(root, (node) => {
      if (node.kind !== 'assign' && node.kind !== 'variableDeclaration') {
        const read = comparedBy(node, variables);
        return read && chosen.has(read) && node.kind === 'call' ? valuesOf(node)[0] : undefined;
      }
      const variable = node.kind === 'assign' ? variables.of(node.target) : variables.named(node.name);
      if (!variable || !node.value || !chosen.has(variable) || !needsTrim(node.value, variable))
        return undefined;
      return { ...node, value: make.call('rtrim', change(node.value)) };
    });
  return change(body);
};
