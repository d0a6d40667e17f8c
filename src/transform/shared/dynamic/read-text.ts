/** Reads a string expression as a template. */
import type * as source from '../../../syntax/index.js';
import { bareName, encloses } from '../../../syntax/parts.js';
import { contains } from '../../../syntax/walk.js';
import type { Traits } from '../traits.js';
import { either, type Operand, type Template } from './template.js';

interface Reading {
  traits: Traits;
  /** Whether `REPLACE` does. */
  ignoresCase: boolean;
  /** Evaluated by a statement before the one that runs the text. */
  earlier: boolean;
  /** Inside `CONCAT`. */
  skipsNull?: boolean;
  /** What a variable is known to hold. */
  known: (variable: string) => Template | undefined;
  /** What a call of a function comes to, where that only returns a text made of its parameters. */
  inlined: (call: source.Call) => source.Expression | undefined;
}

export function variableOf(node: source.Expression): string | undefined {
  return node.kind === 'variable' ? node.name.name : bareName(node);
}

export function operandAt(node: source.Expression, earlier: boolean): Operand {
  // The data, the row count or a function's answer may all change before the text is run.
  const changeable = contains<source.Expression | source.Query>(
    node,
    (each) =>
      each.kind === 'query' ||
      each.kind === 'attribute' ||
      (each.kind === 'variable' && each.name.name.startsWith('@@')) ||
      (each.kind === 'call' && each.name.length > 1),
  );
  return { node, stale: earlier && changeable };
}

export function readText(node: source.Expression, reading: Reading): Template {
  const nullifies = !reading.traits.emptyTextIsNull && reading.earlier && !reading.skipsNull;
  return (
    readKnown(node, reading) ?? [
      { kind: 'hole', operand: { ...operandAt(node, reading.earlier), nullifies } },
    ]
  );
}

function hasText(template: Template): boolean {
  return template.some((part) => part.kind !== 'hole');
}

function readKnown(node: source.Expression, reading: Reading): Template | undefined {
  const read = (each: source.Expression): Template => readText(each, reading);
  switch (node.kind) {
    case 'literal':
      if (node.type === 'null' && reading.traits.emptyTextIsNull) return [];
      return node.type === 'string' || node.type === 'nationalString'
        ? [{ kind: 'text', text: node.value }]
        : undefined;
    case 'variable':
    case 'name':
      return reading.known(variableOf(node) ?? '');
    case 'binary':
      return node.operator === reading.traits.concatenationOperator
        ? [...read(node.left), ...read(node.right)]
        : undefined;
    case 'cast': {
      const inner =
        node.type.kind === 'namedType' && node.type.arguments[0] === 'max' ? read(node.operand) : [];
      return hasText(inner) ? inner : undefined;
    }
    case 'case':
      return readCase(node, reading);
    case 'call': {
      const inlined = reading.inlined(node);
      const template =
        inlined &&
        readText(inlined, {
          ...reading,
          inlined: (call) => (encloses(node.span, call.span) ? reading.inlined(call) : undefined),
        });
      return template && hasText(template) ? template : readCall(node, reading);
    }
    default:
      return undefined;
  }
}

function readCase(node: source.Case, reading: Reading): Template | undefined {
  const { operand: left, otherwise, span } = node;
  const results = node.branches.map((branch) => readText(branch.then, reading));
  if (!results.some(hasText) || (!otherwise && !reading.traits.emptyTextIsNull)) return undefined;
  return node.branches.reduceRight<Template>(
    (rest, { when }, index) => {
      const test: source.Expression = left
        ? { kind: 'comparison', span, operator: '=', left, right: when }
        : when;
      return either(operandAt(test, reading.earlier), results[index] ?? [], rest);
    },
    otherwise ? readText(otherwise, reading) : [],
  );
}

function readCall(node: source.Call, reading: Reading): Template | undefined {
  const values = node.arguments.map((argument) => argument.value);
  const [first, second, third] = values;
  if (!first || node.name.length > 1) return undefined;
  switch (node.name[0]?.name) {
    case 'char':
    case 'nchar':
    case 'chr':
      return first.kind === 'literal' && first.type === 'number'
        ? [{ kind: 'text', text: String.fromCharCode(Number(first.value)) }]
        : undefined;
    case 'concat':
      return values.flatMap((value) => readText(value, { ...reading, skipsNull: true }));
    case 'iif':
      return (
        second &&
        readCase(
          { kind: 'case', span: node.span, branches: [{ when: first, then: second }], otherwise: third },
          reading,
        )
      );
    case 'replace':
      return second?.kind === 'literal' && second.value && third
        ? readReplace(first, second.value, third, reading)
        : undefined;
    default:
      return undefined;
  }
}

/** `REPLACE(text, '{name}', value)`, as it is used to fill in a statement. */
function readReplace(
  subject: source.Expression,
  marker: string,
  value: source.Expression,
  reading: Reading,
): Template | undefined {
  const template = readText(subject, reading);
  const pattern = new RegExp(marker.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), reading.ignoresCase ? 'i' : '');
  const isIn = (parts: Template): boolean =>
    parts.some((part) =>
      part.kind === 'choice'
        ? isIn(part.then) || isIn(part.otherwise)
        : part.kind === 'text' && pattern.test(part.text),
    );
  const replaced = (parts: Template): Template =>
    parts.flatMap((part): Template => {
      if (part.kind === 'hole') return [part];
      if (part.kind === 'choice')
        return [{ ...part, then: replaced(part.then), otherwise: replaced(part.otherwise) }];
      return part.text
        .split(pattern)
        .flatMap((text, index): Template => [
          ...(index > 0 ? readText(value, reading) : []),
          { kind: 'text', text },
        ]);
    });
  return isIn(template) ? replaced(template) : undefined;
}

/** The variable that a field, an element or a method belongs to. */
export function rootName(node: source.Expression): string | undefined {
  if (node.kind === 'member' || node.kind === 'subscript') return rootName(node.object);
  if (node.kind === 'call') return node.name[0]?.name;
  return node.kind === 'name' ? node.parts[0]?.name : variableOf(node);
}
