/** `SET` options. */
import { leftOut, notCarriedOver } from '../../../diagnostics/catalogue/schema.js';
import { warningsOffHere } from '../../../diagnostics/catalogue/tsql-differences.js';
import * as make from '../../../postgres/build.js';
import { replaceStatements } from '../../../postgres/statement-lists.js';
import type * as pg from '../../../postgres/tree/index.js';
import { dateOrderOf } from '../../../syntax/tsql-statements.js';
import type * as tsql from '../../../syntax/tsql.js';
import { contains } from '../../../syntax/walk.js';
import { report, type Context } from '../../shared/context.js';
import { convertExpression } from '../../shared/dispatch.js';
import { coerce } from '../../shared/types.js';
import { allOfKind } from '../lookups.js';
import { catchUp, identityOf } from '../schema/identity.js';
import { BINARY } from '../values/types.js';
import { frames } from './frame.js';
import { scriptStates } from './script-state.js';

/** The settings that stand for options, each with the helper that reads it. */
const KEPT = { first_weekday: 'datefirst', date_format: 'date_order' };

function keeping(setting: keyof typeof KEPT, value: pg.Expression): pg.Perform {
  return make.perform(make.call('set_config', make.string(`plport.${setting}`), value, make.FALSE));
}

/** `SET DATEFIRST` and `SET DATEFORMAT` in a procedure last until it returns. */
export function restoringSettings(body: pg.Block): pg.Block {
  const changed = (Object.keys(KEPT) as (keyof typeof KEPT)[]).filter((setting) =>
    contains<pg.Expression>(body, (each) => each.kind === 'string' && each.value === `plport.${setting}`),
  );
  if (changed.length === 0) return body;
  const restore = changed.map((setting) => keeping(setting, make.variable(`v_${setting}`)));
  const statements = replaceStatements([{ ...body, declarations: [] }], (each) =>
    each.kind === 'return' ? [...restore, each] : undefined,
  );
  return make.block(
    [...statements, ...restore],
    [
      ...body.declarations,
      ...changed.map((setting) =>
        make.declare(`v_${setting}`, make.type('text'), make.helper(KEPT[setting])),
      ),
    ],
  );
}

/** The options that change results, with the values under which converted code is right. */
const ASSUMED: Record<string, string[]> = {
  ansi_defaults: ['off'],
  ansi_null_dflt_off: ['off'],

  concat_null_yields_null: ['on'],
  cursor_close_on_commit: ['off'],

  implicit_transactions: ['off'],
  fmtonly: ['off'],
  lock_timeout: ['-1'],
  noexec: ['off'],
  numeric_roundabort: ['off'],
  parseonly: ['off'],
  rowcount: ['0'],
  'transaction isolation level': ['read committed', 'read uncommitted'],
};

function convertLanguage(node: tsql.SetOption, context: Context): pg.PlStatement[] {
  const order = dateOrderOf(node);
  if (typeof node.value !== 'string' || !/english|british/.test(node.value))
    report(
      context,
      notCarriedOver,
      node,
      'the wording of SET LANGUAGE',
      'Months, days and messages have English names. FORMAT takes a culture.',
    );
  if (!order || context.project.mentioned('dayFirst').size === 0) return [];
  return [
    keeping('date_format', make.string(order)),
    keeping('first_weekday', make.string(order === 'dmy' ? '1' : '7')),
  ];
}

export function convertSetting(node: tsql.SetOption, context: Context): pg.PlStatement[] {
  const { options, value, table, span } = node;
  const [option = ''] = options;
  const given = (): pg.Expression =>
    typeof value === 'string'
      ? make.string(value)
      : make.cast(convertExpression(value, context).expression, 'text');
  if (option === 'datefirst') return [keeping('first_weekday', given())];
  if (option === 'dateformat' && context.project.mentioned('dayFirst').size > 0)
    return [keeping('date_format', typeof value === 'string' ? given() : make.call('lower', given()))];
  if (option === 'language') return convertLanguage(node, context);
  if (
    options.includes('ansi_warnings') &&
    value === 'off' &&
    allOfKind(frames.get(context)?.statements, 'execute').length > 0
  )
    report(context, warningsOffHere, node);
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
