/** The type of each bind marker, from where it stands. */
import { DECIMAL, isTemporal, noteCoercion, TEXT, UNKNOWN, type SqlType } from '../../../analyze/types.js';
import type * as source from '../../../syntax/index.js';
import { lastName } from '../../../syntax/names.js';
import { attempt, type Context } from '../context.js';
import type { ExpressionRule } from '../dialect.js';
import { convertExpression } from '../dispatch.js';
import { resolveType } from '../types.js';
import { DATE_TIME } from './usual-types.js';

export interface Marker {
  node: source.Variable | source.BindVariable;
  written: string;
  /** Markers with one key stand for one value. */
  key: string;
}

/** All their arguments have one type. */
const ALTERNATIVES = ['coalesce', 'isnull', 'nvl', 'nullif', 'greatest', 'least'];

/** The groups of a node's operands that meet in one type. */
function peersOf(node: source.Expression): source.Expression[][] {
  switch (node.kind) {
    case 'comparison': {
      const { left, right } = node;
      return left.kind === 'row' && right.kind === 'row'
        ? left.items.map((item, index) => [item, ...right.items.slice(index, index + 1)])
        : [[left, right]];
    }
    case 'quantified':
      return [[node.left, ...(Array.isArray(node.right) ? node.right : [subqueryOf(node.right)])]];
    case 'between':
      return [[node.operand, node.low, node.high]];
    case 'inList':
      return [[node.operand, ...node.items]];
    case 'inQuery':
      return [[node.operand, subqueryOf(node.query)]];
    case 'case':
      return [
        node.operand ? [node.operand, ...node.branches.map(({ when }) => when)] : [],
        [...node.branches.map(({ then }) => then), ...(node.otherwise ? [node.otherwise] : [])],
      ];
    case 'call':
      return peersOfCall(
        lastName(node) ?? '',
        node.arguments.map(({ value }) => value),
      );
    default:
      return [];
  }
}

function subqueryOf(query: source.Query): source.Expression {
  return { kind: 'subquery', span: query.span, query };
}

function peersOfCall(name: string, values: source.Expression[]): source.Expression[][] {
  if (name === 'iif' || name === 'nvl2') return [values.slice(1)];
  if (name !== 'decode') return ALTERNATIVES.includes(name) ? [values] : [];
  const isSought = (index: number): boolean => index === 0 || (index % 2 === 1 && index < values.length - 1);
  return [values.filter((_, index) => isSought(index)), values.filter((_, index) => !isSought(index))];
}

/** A bound value has the size that the application gives it, and not that of the column which it meets. */
export function asBound(type: SqlType): SqlType | undefined {
  if (type.kind === 'unknown' || type.kind === 'null') return undefined;
  if (type.kind === 'string')
    return { kind: 'string', fixed: false, caseless: type.caseless, national: true };
  if (type.kind === 'binary') return { kind: 'binary', fixed: false };
  if (type.kind === 'decimal') return DECIMAL;
  if (type.kind === 'integer') return { kind: 'integer', bytes: type.bytes === 8 ? 8 : 4 };
  return { ...type, domain: undefined };
}

/** `convert` converts the statements, and is run only to see what its rules ask of each marker. */
export function markerTypes(
  markers: Marker[],
  context: Context,
  convert: (context: Context) => unknown,
): Map<string, SqlType> {
  const types = new Map<string, SqlType>();
  const keys = new Map<source.Expression, string>(markers.map(({ node, key }) => [node, key]));
  const learn = (key: string | undefined, type: SqlType | undefined): void => {
    const bound = type && asBound(type);
    if (key !== undefined && bound && !types.has(key)) types.set(key, bound);
  };
  const typeOf = (node: source.Expression, inner: Context): SqlType =>
    attempt(() => convertExpression(node, inner).type) ?? UNKNOWN;
  const isOracle = context.project.catalog.dialect === 'oracle';
  /** A literal says less than a column, so it is heard only when nothing else has more to say. */
  let hearsLiterals = false;

  /** `adapt` gives the type for the open operand at an index, from that of the known one. */
  const meet = (
    peers: source.Expression[],
    inner: Context,
    adapt: (known: SqlType, index: number) => SqlType = (known) => known,
  ): void => {
    const found = peers.map((node) =>
      node.kind === 'literal' && !hearsLiterals ? UNKNOWN : typeOf(node, inner),
    );
    const known = found.find(asBound);
    found.forEach((type, index) => known && noteCoercion(type, adapt(known, index)));
  };

  const override: ExpressionRule = (node, inner) => {
    const key = keys.get(node);
    if (key !== undefined) {
      const open: SqlType = { kind: 'unknown', onCoercion: (type) => learn(key, type) };
      return { expression: { kind: 'placeholder', position: 1 }, type: types.get(key) ?? open };
    }
    for (const peers of peersOf(node)) meet(peers, inner);
    if (node.kind === 'binary' && node.operator !== '||')
      meet([node.left, node.right], inner, (known, index) => {
        if (isTemporal(known)) return index === 0 && node.operator === '-' ? known : DECIMAL;
        return isOracle ? DECIMAL : known;
      });
    if (node.kind === 'cast') {
      const wanted = resolveType(node.type, inner, true);
      learn(keys.get(node.operand), node.style ? (wanted.kind === 'string' ? DATE_TIME : TEXT) : wanted);
    }
    return undefined;
  };

  // What one place has told may tell the type at another.
  const settle = (): void => {
    for (let known = -1; known < types.size && markers.some(({ key }) => !types.has(key));) {
      known = types.size;
      attempt(() => convert({ ...context, silent: true, override }));
    }
  };
  settle();
  hearsLiterals = true;
  settle();

  return types;
}
