/** Expressions for virtual columns and indexes, which PostgreSQL takes only if every function in them is immutable. */
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { contains, rewrite } from '../../../syntax/walk.js';

/** PostgreSQL's own may follow a setting. These helpers are for the masks and types with which they do not. */
const FIXED_VERSIONS: Record<string, string> = {
  to_char: 'date_text',
  to_date: 'fixed_text_date',
  text_date: 'fixed_text_date',
};
const CHANGING = new Set([
  'statement_timestamp',
  'clock_timestamp',
  'current_setting',
  'concat_ws',
  'random',
]);

const UNSTEADY_HELPERS = new Set(
  `attempted_date base64_encode coded_character default_date interval_text text_date text_duration text_months
  text_zoned_date zoned_date_text server_time calling_role`.split(/\s+/),
);

/** With the year and the month in the mask, today's date plays no part. */
function readsWholeDate({ name, arguments: [, mask] }: pg.Call): boolean {
  return (
    name.name === 'text_date' &&
    mask?.value.kind === 'string' &&
    /^(?=.*YYYY)(?=.*MM)[YMDHIS24\W]*$/i.test(mask.value.value)
  );
}

function withFixedFunctions(expression: pg.Expression): pg.Expression {
  return rewrite<pg.Expression, pg.Expression>(expression, (node) => {
    if (node.kind !== 'call' || !(node.builtin ?? readsWholeDate(node))) return undefined;
    const { name } = node.name;
    const values = node.arguments.map(({ value }) => withFixedFunctions(value));
    if (FIXED_VERSIONS[name]) return make.helper(FIXED_VERSIONS[name], ...values);
    if (name !== 'concat') return make.call(name, ...values);
    return values
      .map((value): pg.Expression =>
        value.kind === 'string' ? value : make.call('coalesce', make.cast(value, 'text'), make.string('')),
      )
      .reduce((left, right) => make.binary(left, '||', right));
  });
}

/** Oracle itself allows only deterministic functions here, so those of the input count as immutable. */
export function asImmutable(expression: pg.Expression): pg.Expression | undefined {
  const changes = contains<pg.Expression>(
    expression,
    (node) =>
      node.kind === 'subquery' ||
      (node.kind === 'call' &&
        node.name.schema === make.RUNTIME_SCHEMA &&
        UNSTEADY_HELPERS.has(node.name.name) &&
        !readsWholeDate(node)) ||
      (node.kind === 'call' &&
        node.builtin === true &&
        (CHANGING.has(node.name.name) || node.name.name.includes('json'))) ||
      (node.kind === 'cast' &&
        node.type.kind === 'builtinType' &&
        ['timestamptz', 'interval'].includes(node.type.name)),
  );
  return changes ? undefined : withFixedFunctions(expression);
}
