/** What is known of the value of a target expression. */
import { RUNTIME_SCHEMA } from '../postgres/build.js';
import type * as pg from '../postgres/tree/index.js';
import { helperResultType } from '../runtime/library.js';

/** All but `type` and `notNull` speak of the value where it is not NULL. */
export interface Known {
  /** The name of a built-in type; `literal` for a string that has none yet. */
  type?: string;
  isNull?: boolean;
  notNull?: boolean;
  /** The most characters of a text. */
  length?: number;
  /** A text that ends in no blank. */
  trimmed?: boolean;
  nonEmpty?: boolean;
  /** A whole number, between these. */
  range?: [number, number];
  /** Conversion has set this constant. The author's constants are switches that may yet be changed. */
  settled?: number;
}

export type Lookup = (variable: string) => Known | undefined;

export const INTEGER_RANGES: Record<string, [number, number] | undefined> = {
  smallint: [-(2 ** 15), 2 ** 15 - 1],
  integer: [-(2 ** 31), 2 ** 31 - 1],
  bigint: [-(2 ** 63), 2 ** 63],
};

export function builtinName(type: pg.Type | undefined): string | undefined {
  return type?.kind === 'builtinType' ? type.name : undefined;
}

export function isText(type: string | undefined): boolean {
  return type === 'text' || type === 'citext' || type === 'varchar' || type === 'literal';
}

export function isNumber(type: string | undefined): boolean {
  return (
    type !== undefined && (type in INTEGER_RANGES || ['numeric', 'real', 'double precision'].includes(type))
  );
}

export function isBuiltin(node: pg.Expression, ...names: string[]): node is pg.Call & { builtin: true } {
  return node.kind === 'call' && node.builtin === true && names.includes(node.name.name);
}

export function isHelper(
  node: pg.Expression,
  ...names: string[]
): node is pg.Call & { name: { schema: typeof RUNTIME_SCHEMA } } {
  return node.kind === 'call' && node.name.schema === RUNTIME_SCHEMA && names.includes(node.name.name);
}

export function valuesOf(call: pg.Call): pg.Expression[] {
  return call.arguments.map(({ value }) => value);
}

/** What holds whichever of two values it is. */
export function either(left: Known, right: Known): Known {
  if (left === right) return left;
  const type = left.type === right.type ? left.type : undefined;
  if (left.isNull !== right.isNull)
    return { ...(left.isNull ? right : left), type, notNull: false, settled: undefined };
  return {
    type,
    isNull: left.isNull,
    notNull: left.notNull && right.notNull,
    length:
      left.length === undefined || right.length === undefined
        ? undefined
        : Math.max(left.length, right.length),
    trimmed: left.trimmed && right.trimmed,
    nonEmpty: left.nonEmpty && right.nonEmpty,
    range: left.range &&
      right.range && [Math.min(left.range[0], right.range[0]), Math.max(left.range[1], right.range[1])],
    settled: left.settled === right.settled ? left.settled : undefined,
  };
}

/** A value once it is cast to a type, or assigned to a variable of it. */
export function asType(value: Known, target: pg.Type): Known {
  const type = builtinName(target);
  if (value.isNull) return { type, isNull: true };
  const { notNull } = value;
  const [limit] = target.kind === 'builtinType' ? (target.modifiers ?? []) : [];
  const widest = INTEGER_RANGES[type ?? ''];
  if (widest) return { type, notNull, range: value.range ?? widest, settled: value.settled };
  if (!isText(type)) return { type, notNull: type === undefined ? undefined : notNull };
  if (value.range) {
    const length = Math.max(...value.range.map((end) => String(BigInt(end)).length));
    return { type, notNull, length, trimmed: true, nonEmpty: true };
  }
  if (!isText(value.type)) return { type, notNull, length: limit };
  const fits = (value.length ?? Infinity) <= (limit ?? Infinity);
  return {
    type,
    notNull,
    length: fits ? value.length : limit,
    trimmed: fits && value.trimmed,
    nonEmpty: value.nonEmpty,
  };
}

/** One of several values, as `coalesce` and `CASE` give. A literal takes the type of the others. */
function oneOf(values: Known[]): Known {
  const types = new Set(
    values.flatMap(({ type, isNull }) => (type === 'literal' || (isNull && !type) ? [] : [type])),
  );
  const [type] = types.size === 0 ? ['text'] : types.size === 1 ? types : [];
  const isOneFamily =
    values.every((each) => each.isNull || isText(each.type)) ||
    values.every((each) => each.isNull || each.range);
  return isOneFamily ? { ...values.reduce(either), type, settled: undefined } : { type };
}

function joined(parts: Known[], skipsNulls: boolean): Known {
  if (!skipsNulls && !parts.every(({ type }) => isText(type))) return {};
  const texts = parts.map((part) =>
    isText(part.type) ? part : asType(part, { kind: 'builtinType', name: 'text' }),
  );
  const [length, last] = [texts.reduce((sum, part) => sum + (part.length ?? Infinity), 0), texts.at(-1)];
  const counts = (part: Known | undefined): boolean =>
    part?.nonEmpty === true && (!skipsNulls || part.notNull === true);
  return {
    type: 'text',
    notNull: skipsNulls || parts.every(({ notNull }) => notNull),
    length: Number.isFinite(length) ? length : undefined,
    trimmed: last?.trimmed && counts(last),
    nonEmpty: texts.some(counts),
  };
}

function ofCall(call: pg.Call, lookup: Lookup): Known {
  const given = valuesOf(call);
  const argument = (index: number): Known => (given[index] ? describe(given[index], lookup) : {});
  const { name, schema } = call.name;
  if (schema === RUNTIME_SCHEMA) {
    const type = helperResultType(name);
    if (name === 'unpadded') return { type, trimmed: true };
    return { type, range: name === 'as_tinyint' ? [0, 255] : INTEGER_RANGES[type ?? ''] };
  }
  switch (call.builtin && name) {
    case 'coalesce': {
      const values = given.map((each) => describe(each, lookup));
      return { ...oneOf(values), notNull: values.some(({ notNull }) => notNull) };
    }
    case 'nullif': {
      const value = argument(0);
      const isOfEmpty = given[1]?.kind === 'string' && given[1].value === '';
      // Two numbers give the wider type, and a `varchar` gives `text`.
      const type = isText(value.type)
        ? value.type === 'citext' && isOfEmpty
          ? 'citext'
          : value.type === 'citext'
            ? undefined
            : 'text'
        : undefined;
      return type ? { ...value, type, notNull: false, nonEmpty: value.nonEmpty || isOfEmpty } : {};
    }
    case 'concat':
      return joined(
        given.map((each) => describe(each, lookup)),
        true,
      );
    case 'left': {
      const [text, most] = [argument(0), argument(1).range];
      if (!isText(text.type)) return { type: 'text', length: most && most[0] >= 0 ? most[1] : undefined };
      if (!most || most[0] < 1) return { type: 'text' };
      const fits = (text.length ?? Infinity) <= most[0];
      return {
        type: 'text',
        notNull: text.notNull && argument(1).notNull,
        length: Math.min(text.length ?? Infinity, most[1]),
        trimmed: fits && text.trimmed,
        nonEmpty: text.nonEmpty,
      };
    }
    case 'rtrim':
    case 'btrim':
      return given.length === 1
        ? { type: 'text', trimmed: true, notNull: argument(0).notNull, length: argument(0).length }
        : {};
    case 'upper':
    case 'lower': {
      const { type, notNull, trimmed, nonEmpty } = argument(0);
      return isText(type) ? { type: 'text', notNull, trimmed, nonEmpty } : {};
    }
    case 'chr':
      return { type: 'text', length: 1, nonEmpty: true, notNull: argument(0).notNull };
    case 'count':
      return { type: 'bigint', notNull: true, range: [0, 2 ** 63] };
    case 'length':
    case 'strpos':
    case 'cardinality':
      return { type: 'integer', range: [0, 2 ** 31 - 1] };
    case 'to_char':
    case 'format':
    case 'current_setting':
      return { type: 'text' };
    default:
      return {};
  }
}

export function describe(node: pg.Expression, lookup: Lookup): Known {
  switch (node.kind) {
    case 'null':
      return { isNull: true };
    case 'boolean':
      return { type: 'boolean', notNull: true };
    case 'number':
      return /^-?\d{1,9}$/.test(node.value)
        ? { type: 'integer', notNull: true, range: [Number(node.value), Number(node.value)] }
        : { notNull: true };
    case 'string':
      return {
        type: 'literal',
        notNull: true,
        length: node.value.length,
        trimmed: !node.value.endsWith(' '),
        nonEmpty: node.value !== '',
      };
    case 'typedLiteral':
      return { type: node.type, notNull: true };
    case 'variable':
      return lookup(node.name) ?? {};
    case 'cast':
      return asType(describe(node.operand, lookup), node.type);
    case 'binary':
      return node.operator === '||' ? ofConcatenation(node, lookup) : {};
    case 'case':
      return oneOf([
        ...node.branches.map(({ then }) => describe(then, lookup)),
        node.otherwise ? describe(node.otherwise, lookup) : { isNull: true },
      ]);
    case 'call':
      return ofCall(node, lookup);
    default:
      return {};
  }
}

/** A whole number beside a text is written as text. */
function ofConcatenation({ left, right }: pg.Expression & { kind: 'binary' }, lookup: Lookup): Known {
  const parts = [describe(left, lookup), describe(right, lookup)];
  // Two literals, or a literal and a column, may be bytes or arrays.
  if (!parts.some(({ type }) => isText(type))) return {};
  const texts = parts.map((part) =>
    part.range ? asType(part, { kind: 'builtinType', name: 'text' }) : part,
  );
  return joined(texts, false);
}
