/** What can neither fail nor change anything but a variable. Whatever reads a table is taken to be able to fail. */
import { RUNTIME_SCHEMA } from '../postgres/build.js';
import type * as pg from '../postgres/tree/index.js';
import { contains, sameTree } from '../syntax/walk.js';
import { builtinName, INTEGER_RANGES, isText } from './known.js';
import type { Variables } from './variables.js';

const FUNCTIONS = new Set('coalesce nullif concat left ltrim rtrim btrim upper lower length'.split(' '));
const HELPERS = new Set('unpadded number_text error_field sqlcode sqlerrm oracle_state'.split(' '));
export const COMPARISONS = new Set([
  '=',
  '<>',
  '<',
  '<=',
  '>',
  '>=',
  'is distinct from',
  'is not distinct from',
]);

export function isHarmless(root: unknown): boolean {
  return !contains<pg.Expression | pg.Type>(root, (node) => {
    switch (node.kind) {
      case 'null':
      case 'boolean':
      case 'number':
      case 'string':
      case 'keyword':
      case 'variable':
      case 'field':
      case 'logical':
      case 'not':
      case 'is':
      case 'case':
      case 'builtinType':
        return false;
      case 'binary':
        return node.operator !== '||' && !COMPARISONS.has(node.operator);
      case 'cast':
        return !isText(builtinName(node.type));
      case 'call':
        return !(
          node.builtin
            ? FUNCTIONS
            : node.name.schema === RUNTIME_SCHEMA && HELPERS.has(node.name.name)
              ? HELPERS
              : undefined
        )?.has(node.name.name);
      default:
        return true;
    }
  });
}

function isHarmlessAssignment({ target, value }: pg.Assign, variables: Variables): boolean {
  const variable = variables.of(target);
  if (!variable) return false;
  const { type } = variable;
  if (value.kind === 'null') return type.kind !== 'userType' || type.name.schema === RUNTIME_SCHEMA;
  if (sameTree(variables.of(value)?.type, type)) return true;
  const name = builtinName(type) ?? '';
  if (value.kind === 'number') return Math.abs(Number(value.value)) <= (INTEGER_RANGES[name]?.[1] ?? -1);
  if (name === 'integer' && value.kind === 'call')
    return value.name.name === 'error_field' && isHarmless(value);
  if (name === 'integer' && variable.purpose && value.kind === 'binary')
    return variables.of(value.left) === variable && value.right.kind === 'number' && value.operator === '+';
  return type.kind === 'builtinType' && isText(name) && !type.modifiers?.length && isHarmless(value);
}

/** Whether a statement is harmless itself, apart from the statements inside it. */
export function isHarmlessStatement(statement: pg.PlStatement, variables: Variables): boolean {
  switch (statement.kind) {
    case 'commentOnly':
    case 'nullStatement':
      return true;
    case 'getDiagnostics':
      return statement.items.every(
        ({ target }) => target.kind === 'field' || builtinName(variables.of(target)?.type) !== 'smallint',
      );
    case 'assign':
      return isHarmlessAssignment(statement, variables);
    case 'exit':
    case 'continue':
      return isHarmless(statement.when);
    case 'return':
      return !statement.value;
    case 'if':
      return statement.branches.every(({ condition }) => isHarmless(condition));
    case 'block':
      return statement.declarations.every((each) => each.kind === 'commentOnly' || !each.value);
    case 'raise':
      return (
        (statement.level ?? 'exception') !== 'exception' && !statement.using && isHarmless(statement.format)
      );
    default:
      return false;
  }
}
