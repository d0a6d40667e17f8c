import type * as pg from '../tree/index.js';
import { call, xml } from './calls.js';
import { concat, filledList, group, hanging, indent, line, list, words, type Doc } from './layout.js';
import { stringLiteral } from './literals.js';
import { identifier, objectName, variableName } from './names.js';
import { binary, bracketed, compared, logical, operand, restrictedOperand } from './operators.js';
import { LEVEL } from './precedence.js';
import { subquery } from './queries.js';
import { typeName } from './types.js';

type Of<Kind> = Extract<pg.Expression, { kind: Kind }>;

function qualified(table: string | undefined, name: string): string {
  return table === undefined ? name : `${identifier(table)}.${name}`;
}

function variable({ name }: Of<'variable'>): string {
  return name === 'new' || name === 'old' ? name.toUpperCase() : variableName(name);
}

// Without brackets, `a.b.c` would be read as a qualified column and `a[1][2]` as one array of two dimensions.
const TAKES_FIELD = new Set<pg.Expression['kind']>(['variable', 'subscript', 'subquery']);
const TAKES_SUBSCRIPT = new Set<pg.Expression['kind']>([
  'variable',
  'column',
  'field',
  'placeholder',
  'subquery',
]);

function subscripted(array: pg.Expression): Doc {
  return TAKES_SUBSCRIPT.has(array.kind) ? expression(array) : bracketed(array);
}

function field({ object, name }: Of<'field'>): Doc {
  const owner = TAKES_FIELD.has(object.kind) ? expression(object) : bracketed(object);
  return concat(owner, '.', name === '*' ? name : identifier(name));
}

/** What is assigned to, where PL/pgSQL allows no brackets. */
export function target(node: pg.Expression): Doc {
  if (node.kind === 'field') return concat(target(node.object), '.', identifier(node.name));
  if (node.kind === 'subscript') return concat(target(node.array), '[', expression(node.index), ']');
  return expression(node);
}

function caseExpression(node: Of<'case'>): Doc {
  const parts = node.branches.map(({ when, then }) =>
    hanging(concat('WHEN ', expression(when)), concat('THEN ', expression(then))),
  );
  if (node.otherwise) parts.push(concat('ELSE ', expression(node.otherwise)));
  const head = words('CASE', node.operand && expression(node.operand));
  return group([head, indent(parts.map((part) => [line, part])), line, 'END'], {
    shouldBreak: node.branches.length > 2,
  });
}

function negatable(subject: pg.Expression, negated: boolean, keyword: string): Doc {
  return words(compared(subject), negated && 'NOT', keyword);
}

export function expression(node: pg.Expression): Doc {
  switch (node.kind) {
    case 'null':
      return 'NULL';
    case 'boolean':
      return node.value ? 'TRUE' : 'FALSE';
    case 'number':
      return node.value;
    case 'string':
      return node.isCode && !node.value.includes('$sql')
        ? `$sql$${node.value}$sql$`
        : stringLiteral(node.value);
    case 'typedLiteral':
      return `${node.type.toUpperCase()} ${stringLiteral(node.value)}`;
    case 'relationLiteral':
      return stringLiteral(objectName(node.name));
    case 'keyword':
      return node.word.toUpperCase();
    case 'column':
      return qualified(node.table, identifier(node.name));
    case 'variable':
      return variable(node);
    case 'placeholder':
      return `$${node.position}`;
    case 'star':
      return qualified(node.table, '*');
    case 'field':
      return field(node);
    case 'subscript':
      return concat(subscripted(node.array), '[', expression(node.index), ']');
    case 'slice':
      return concat(subscripted(node.array), '[:', expression(node.high), ']');
    case 'unary':
      return concat(node.operator, operand(node.operand, LEVEL.cast));
    case 'binary':
      return binary(node);
    case 'logical':
      return logical(node);
    case 'not':
      return concat('NOT ', operand(node.operand, LEVEL.cast));
    case 'is':
      return words(compared(node.operand), 'IS', node.negated && 'NOT', node.test.toUpperCase());
    case 'between':
      return hanging(
        words(
          negatable(node.operand, node.negated, 'BETWEEN'),
          restrictedOperand(node.low, LEVEL.otherOperator),
        ),
        concat('AND ', compared(node.high)),
      );
    case 'in':
      return words(
        negatable(node.operand, node.negated, 'IN'),
        Array.isArray(node.items) ? filledList(node.items.map(expression)) : subquery(node.items),
      );
    case 'like':
      return words(
        negatable(node.operand, node.negated, node.ignoreCase ? 'ILIKE' : 'LIKE'),
        compared(node.pattern),
        node.escape && concat('ESCAPE ', compared(node.escape)),
      );
    case 'quantified':
      return words(
        compared(node.left),
        node.operator.toUpperCase(),
        node.quantifier.toUpperCase(),
        node.right.kind === 'query' ? subquery(node.right) : bracketed(node.right),
      );
    case 'exists':
      return ['EXISTS ', subquery(node.query)];
    case 'subquery':
      return subquery(node.query);
    case 'array':
      return concat(
        'ARRAY',
        Array.isArray(node.items) ? filledList(node.items.map(expression), '[', ']') : subquery(node.items),
      );
    case 'row':
      return concat(
        node.explicit || node.items.length === 1 ? 'ROW' : '',
        filledList(node.items.map(expression)),
      );
    case 'case':
      return caseExpression(node);
    case 'cast':
      return node.isStandard
        ? concat('CAST(', expression(node.operand), ' AS ', typeName(node.type), ')')
        : concat(operand(node.operand, LEVEL.cast), '::', typeName(node.type));
    case 'collate':
      return words(operand(node.operand, LEVEL.sign), 'COLLATE', identifier(node.collation));
    case 'extract':
      return concat('extract', list([words(node.field.toUpperCase(), 'FROM', expression(node.operand))]));
    case 'call':
      return call(node);
    case 'xmlElement':
    case 'xmlForest':
    case 'xmlParse':
      return xml(node);
    case 'caught':
      throw new Error(`the caught error's ${node.item} is read outside a handler`);
  }
}
