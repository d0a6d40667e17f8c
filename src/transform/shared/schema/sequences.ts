import { BIGINT, type SqlType } from '../../../analyze/types.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type { Context } from '../context.js';
import { relationName } from '../names.js';
import { resolveType, targetType } from '../types.js';

/** The options within what an integer of so many bytes holds, and with bounds that admit the start. */
export function fittedOptions(given: source.SequenceOptions, bytes: number): source.SequenceOptions {
  const within = (value: string | null | undefined): typeof value =>
    value && Math.abs(Number(value)) >= 2 ** (bytes * 8 - 1) ? undefined : value;
  const { start, increment = '1' } = given;
  const options = {
    ...given,
    minimum: within(given.minimum),
    maximum: within(given.maximum),
    cache: undefined,
  };
  if (start && Number(increment) > 0 && Number(start) < 1) options.minimum ??= start;
  if (start && Number(increment) < 0) options.maximum ??= start;
  return options;
}

export function convertSequence(node: source.SequenceDefinition, context: Context): pg.Sequence {
  const type = node.type && resolveType(node.type, context);
  return {
    kind: node.kind,
    name: relationName(context.project.catalog.spelled(node.name)),
    type: type?.kind === 'integer' ? targetType(type, 'signature', context) : undefined,
    options: context.project.dialect.traits.sequencesHaveTypes
      ? boundedByType(node, context)
      : fittedOptions(node.options, 8),
  };
}

/** A T-SQL sequence spans its whole type unless it says otherwise, and so starts at one end of it and cycles back to there. */
function boundedByType(node: source.SequenceDefinition, context: Context): source.SequenceOptions {
  const isNew = node.kind === 'createSequence';
  const declared = isNew
    ? node.type
    : context.project.catalog.find(['sequence'], node.name, context)?.node.type;
  const type = declared ? resolveType(declared, context) : BIGINT;
  const [lowest, highest] = rangeOf(type);
  const { minimum, maximum } = fittedOptions({ ...node.options, start: undefined }, 8);
  const bound = (given: typeof minimum, end: bigint): string | undefined =>
    given ?? (isNew || given === null ? String(end) : undefined);
  // PostgreSQL's own upper bound for a rising sequence is that of its type.
  const isImplied =
    isNew &&
    !maximum &&
    type.kind === 'integer' &&
    type.bytes > 1 &&
    !node.options.increment?.startsWith('-');
  return {
    ...node.options,
    cache: undefined,
    minimum: bound(minimum, lowest),
    maximum: isImplied ? undefined : bound(maximum, highest),
  };
}

/** As far as a `bigint` reaches, which is the widest that PostgreSQL has for a sequence. */
function rangeOf(type: SqlType): [bigint, bigint] {
  if (type.kind === 'integer' && type.bytes === 1) return [0n, 255n];
  if (type.kind === 'decimal' && type.precision && type.precision < 19) {
    const highest = 10n ** BigInt(type.precision) - 1n;
    return [-highest, highest];
  }
  const half = 2n ** BigInt((type.kind === 'integer' ? type.bytes : 8) * 8 - 1);
  return [-half, half - 1n];
}
