/** The parts of APEX that stored code uses without a page: its debug log, its items, and its helpers for strings. */
import { TEXT } from '../../../analyze/types.js';
import { resultDiffers } from '../../../diagnostics/catalogue/values.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { report } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import type { BuiltinCall, BuiltinTable } from '../../shared/expressions/builtins.js';
import { constantText, typed } from '../../shared/expressions/values.js';
import { asCollection, toArray, withoutGaps } from '../code/collections/forms.js';
import { storeSetting } from '../code/settings.js';
import { coerce, nonEmpty, toText } from '../values/coerce.js';
import { assignArgument, procedure, supplied, type Procedure } from './parameters.js';
import { settingValue } from './session.js';

const numbered = (count: number, name: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => name(index)).join(' ');
const twoDigits = (index: number): string => String(index + 1).padStart(2, '0');
const ENTERED_PAIRS = 10;

function messageParameters(values: number): string {
  return `p_message ${numbered(values, (index) => `p${index}=`)}`;
}

/** `%s` takes the next value, `%0` to `%19` take theirs by number, and `%%` is a percent sign. */
function withFormat(template: string, items: Value[]): pg.Expression {
  const used: number[] = [];
  let [turn, isInOrder] = [0, true];
  const text = template.replace(/%(s|%|1\d|\d)?/g, (_, mark?: string) => {
    if (mark === undefined || mark === '%') return '%%';
    const index = mark === 's' ? turn++ : Number(mark);
    if ((items[index]?.type.kind ?? 'null') === 'null') return '';
    if (used.includes(index)) isInOrder = false;
    else used.push(index);
    return isInOrder ? '%s' : `%${used.indexOf(index) + 1}$s`;
  });
  return make.call('format', make.string(text), ...used.map((index) => toText(items[index] as Value)));
}

function formatted(call: BuiltinCall, values: number): pg.Expression {
  const [message, ...items] = call.all().slice(0, values + 1) as [Value, ...Value[]];
  if (constantText(message)?.includes('%') === false) return message.expression;
  const template = constantText(message);
  if (template !== undefined && /^[^%]/.test(template)) return withFormat(template, items);
  const last = items.findLastIndex(({ type }) => type.kind !== 'null');
  return make.helper('apex_format', toText(message), ...items.slice(0, Math.max(last, 0) + 1).map(toText));
}

function logging(level: 'debug' | 'log', values: number, more = ''): Procedure {
  const parameters = `${messageParameters(values)} p_max_length= ${more}`;
  return procedure(parameters, `\`RAISE ${level.toUpperCase()}\``, (call) => {
    const text = formatted(call, values);
    const format =
      text.kind === 'string' ? { text: text.value, arguments: [] } : { text: '%', arguments: [text] };
    return [{ kind: 'raise', level, format }];
  });
}

function entering(call: BuiltinCall): pg.PlStatement[] {
  const format: NonNullable<pg.Raise['format']> = { text: '', arguments: [] };
  const add = (lead: string, value: Value): void => {
    const constant = constantText(value);
    format.text += lead + (constant?.replaceAll('%', '%%') ?? '%');
    if (constant === undefined) format.arguments.push(value.expression);
  };
  add('Entering ', call.argument(0));
  for (let index = 1; index < 2 * ENTERED_PAIRS; index += 2) {
    if (call.argument(index).type.kind === 'null') continue;
    add(', ', call.argument(index));
    add(' = ', call.argument(index + 1));
  }
  return [{ kind: 'raise', level: 'debug', format }];
}

const PAIRS = numbered(ENTERED_PAIRS, (index) => `p_name${twoDigits(index)}= p_value${twoDigits(index)}=`);

export const APEX_PROCEDURES: Record<string, Procedure> = {
  'apex_debug.error': logging('log', 10),
  'apex_debug.warn': logging('debug', 10),
  'apex_debug.info': logging('debug', 10),
  'apex_debug.trace': logging('debug', 10),
  'apex_debug.message': logging('debug', 20, 'p_level= p_force='),
  'apex_string.push': procedure('p_table p_value', '`array_append`', (call) => {
    const table = asCollection(call.argument(0));
    const longer = make.call(
      'array_append',
      toArray(table, call.context),
      coerce(call.argument(1), table.type.element, 'exact'),
    );
    return assignArgument(call, 0, typed(longer, withoutGaps(table.type)));
  }),
  'apex_util.set_session_state': procedure('p_name p_value p_commit=', 'the setting `apex.ITEM`', (call) => [
    storeSetting(
      make.call('concat', make.string('apex.'), toText(call.argument(0))),
      make.call('concat', toText(call.argument(1))),
    ),
  ]),
  'apex_debug.enter': procedure(`p_routine_name ${PAIRS} p_value_max_length=`, '`RAISE DEBUG`', entering),
};

/** Also called `V`, where the input has no function of that name. */
export const SESSION_ITEM = supplied('p_item', 'the setting `apex.ITEM`. So does `V`', (call) => {
  report(
    call.context,
    resultDiffers,
    call.node,
    'an item of APEX',
    'it is NULL unless the application sets apex.ITEM',
  );
  const item = constantText(call.argument(0));
  const setting = item
    ? make.string(`apex.${item.toLowerCase()}`)
    : make.call('concat', make.string('apex.'), toText(call.argument(0)));
  return typed(settingValue(setting), TEXT);
});

export const APEX_BUILTINS: BuiltinTable = {
  'apex_util.get_session_state': SESSION_ITEM,
  'apex_escape.html': supplied('p_string', '`plport.apex_escaped`', (call) =>
    typed(make.helper('apex_escaped', toText(call.argument(0)), make.string(`[&"<>'/]`)), TEXT),
  ),
  'apex_escape.html_attribute': supplied('p_string', '`plport.apex_escaped`', (call) =>
    typed(make.helper('apex_escaped', toText(call.argument(0)), make.string('[^[:alnum:],._-]')), TEXT),
  ),
  'apex_escape.striphtml': supplied('p_string', '`regexp_replace`', (call) =>
    typed(
      nonEmpty(
        make.call(
          'regexp_replace',
          toText(call.argument(0)),
          make.string('<[^>]*>'),
          make.string(''),
          make.string('g'),
        ),
      ),
      TEXT,
    ),
  ),
  'apex_string.split': supplied('p_str p_sep=\n', '`plport.apex_split`', (call) =>
    typed(make.helper('apex_split', ...call.all().map(toText)), {
      kind: 'collection',
      form: 'nested table',
      element: TEXT,
    }),
  ),
  'apex_string.format': supplied(
    messageParameters(20),
    '`plport.apex_format`',
    (call) => typed(formatted(call, 20), TEXT),
    'A value is not cut at 1,000 characters.',
  ),
  'apex_string.join': supplied('p_table p_sep=\n', '`array_to_string`', (call) => {
    const separator = make.call('concat', toText(call.argument(1)));
    const joined = make.call('array_to_string', call.argument(0).expression, separator, make.string(''));
    return typed(nonEmpty(joined), TEXT);
  }),
};
