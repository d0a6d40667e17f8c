/** `SET` options. */
import { leftOut, notCarriedOver } from '../../../diagnostics/catalogue/schema.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as tsql from '../../../syntax/tsql.js';
import { report, type Context } from '../../shared/context.js';
import { convertExpression } from '../../shared/dispatch.js';
import { coerce } from '../../shared/types.js';
import { catchUp, identityOf } from '../schema/identity.js';
import { BINARY } from '../values/types.js';
import { scriptStates } from './script-state.js';

export const FIRST_WEEKDAY = 'plport.first_weekday';

/** The options that change results, with the values under which converted code is right. */
const ASSUMED: Record<string, string[]> = {
  ansi_defaults: ['off'],
  ansi_null_dflt_off: ['off'],
  ansi_warnings: ['on'],
  concat_null_yields_null: ['on'],
  cursor_close_on_commit: ['off'],
  dateformat: ['mdy', 'ymd'],
  language: ['us_english', 'english'],
  implicit_transactions: ['off'],
  fmtonly: ['off'],
  lock_timeout: ['-1'],
  noexec: ['off'],
  numeric_roundabort: ['off'],
  parseonly: ['off'],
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
  const script = scriptStates.get(context);
  if (script && options.includes('xact_abort')) script.aborts = value === 'on';
  if (option === 'context_info') {
    const bytes =
      typeof value === 'string'
        ? make.string(`\\x${value.slice('0x'.length)}`)
        : coerce(convertExpression(value, context), BINARY, 'operand', context);
    return [make.perform(make.helper('set_context_info', bytes))];
  }
  const identity = table && value === 'off' ? identityOf(table, context) : undefined;
  if (identity) return [catchUp(identity)];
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
