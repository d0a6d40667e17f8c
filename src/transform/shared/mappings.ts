/** The types and the routines for which the user's configuration names a counterpart. */
import { BIGINT, BOOLEAN, DECIMAL, INTEGER, TEXT, UNKNOWN, type SqlType } from '../../analyze/types.js';
import type * as pg from '../../postgres/tree/index.js';
import type * as source from '../../syntax/index.js';
import type { Context } from './context.js';
import type { FunctionMapping } from './conversion.js';
import type { Value } from './dialect.js';
import { convertExpression } from './dispatch.js';
import { withAggregateClauses } from './expressions/calls.js';
import { typed } from './expressions/values.js';

export function mappingOf(
  parts: (source.Identifier | undefined)[],
  { project }: Context,
): FunctionMapping | undefined {
  const { functions } = project.options;
  if (functions.size === 0) return undefined;
  const names = parts.flatMap((part) => part?.name ?? []);
  return (
    functions.get(names.join('.')) ??
    functions.get(names[0] === 'dbo' ? names.slice(1).join('.') : `dbo.${names.join('.')}`)
  );
}

function nameOf({ name: dotted }: FunctionMapping): pg.ObjectName {
  const [name = '', schema] = dotted.split('.').reverse();
  return { schema, name };
}

function argumentsOf(given: source.Argument[], context: Context): pg.Argument[] {
  return given.map(({ name, value }) => ({
    name: name?.name.replace('@', ''),
    value: convertExpression(value, context).expression,
  }));
}

export function mappedFunction(node: source.Expression, context: Context): Value | undefined {
  const mapping = node.kind === 'call' ? mappingOf(node.name, context) : undefined;
  if (!mapping || node.kind !== 'call') return undefined;
  const types: Record<NonNullable<FunctionMapping['returns']>, SqlType> = {
    text: TEXT,
    integer: INTEGER,
    bigint: BIGINT,
    numeric: DECIMAL,
    boolean: context.project.dialect.traits.hasBitForBoolean ? { kind: 'bit' } : BOOLEAN,
    date: { kind: 'date' },
    timestamp: { kind: 'timestamp', precision: 6, zoned: false },
    bytea: { kind: 'binary', fixed: false },
    uuid: { kind: 'uuid' },
  };
  const call: pg.Call = {
    kind: 'call',
    name: nameOf(mapping),
    arguments: argumentsOf(node.arguments, context),
  };
  return typed(withAggregateClauses(call, node, context), mapping.returns ? types[mapping.returns] : UNKNOWN);
}

export function mappedProcedure(
  parts: (source.Identifier | undefined)[],
  given: source.Argument[],
  context: Context,
): pg.CallProcedure | undefined {
  const mapping = mappingOf(parts, context);
  return mapping && { kind: 'callProcedure', name: nameOf(mapping), arguments: argumentsOf(given, context) };
}
