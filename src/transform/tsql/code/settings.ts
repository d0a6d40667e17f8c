/** `SET` options. */
import { leftOut, notCarriedOver } from '../../../diagnostics/catalogue/schema.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as tsql from '../../../syntax/tsql.js';
import { report, type Context } from '../../shared/context.js';
import { convertExpression } from '../../shared/expressions/expression.js';
import { relationName } from '../../shared/names.js';
import { findRelation, shapeOf } from '../../shared/relations.js';
import { identitySequence } from './data.js';

export const FIRST_WEEKDAY = 'plport.first_weekday';

/** The options that change results, with the values under which converted code is right. */
const ASSUMED: Record<string, string[]> = {
  ansi_nulls: ['on'],
  concat_null_yields_null: ['on'],
  dateformat: ['mdy', 'ymd'],
  language: ['us_english', 'english'],
  implicit_transactions: ['off'],
  noexec: ['off'],
  rowcount: ['0'],
  'transaction isolation level': ['read committed', 'read uncommitted'],
};

export function convertSetting(
  { options, value, table, span }: tsql.SetOption,
  context: Context,
): pg.PlStatement[] {
  const [option = ''] = options;
  if (option === 'datefirst') {
    const day =
      typeof value === 'string'
        ? make.string(value)
        : make.cast(convertExpression(value, context).expression, 'text');
    return [make.perform(make.call('set_config', make.string(FIRST_WEEKDAY), day, make.FALSE))];
  }
  const relation = table && findRelation(table, context);
  const identity = relation && shapeOf(relation, context).columns.find((column) => column.identity);
  if (relation && identity && value === 'off') {
    // The sequence must go on from the values that were given.
    const [name, highest] = [relationName(relation), make.call('max', make.column(identity.name))];
    const sequence = identitySequence(name, identity.name);
    const having = make.binary(
      highest,
      '>=',
      make.call('coalesce', make.call('pg_sequence_last_value', sequence), make.number(1)),
    );
    return [
      {
        kind: 'perform',
        query: make.select([make.call('setval', sequence, highest)], { from: [make.table(name)], having }),
      },
    ];
  }
  const changing = options.find(
    (each) => ASSUMED[each]?.includes(typeof value === 'string' ? value : '') === false,
  );
  if (changing)
    report(
      context,
      notCarriedOver,
      { span },
      `SET ${changing.toUpperCase()}`,
      `The code was converted as under ${ASSUMED[changing]?.[0]?.toUpperCase() ?? ''}; check the statements that rely on the setting.`,
    );
  else report(context, leftOut, { span }, `SET ${option.toUpperCase()}`);
  return [];
}
