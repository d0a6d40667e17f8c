/** Character sets and linguistic sorts. */
import { INTEGER, TEXT } from '../../../analyze/types.js';
import { unsupportedBuiltin } from '../../../diagnostics/catalogue/shared.js';
import { resultDiffers } from '../../../diagnostics/catalogue/values.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { fail, report } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { BuiltinCall, type BuiltinTable } from '../../shared/expressions/builtins.js';
import { constantNumber, constantText, typed } from '../../shared/expressions/values.js';
import { coerce, nonEmpty, textAsBytes, toText, truncated } from '../values/coerce.js';
import { BINARY, RAW } from '../values/types.js';
import { supplied } from './parameters.js';

export function encodingOf(characterSet: Value): pg.Expression {
  const name = constantText(characterSet)?.toUpperCase();
  const isOwn =
    characterSet.type.kind === 'null' ||
    name === 'AL32UTF8' ||
    name === 'UTF8' ||
    constantNumber(characterSet) === 0;
  return isOwn ? make.string('UTF8') : make.helper('encoding_name', toText(characterSet));
}

function lookUp(wanted: string, given: string, value: pg.Expression): pg.Expression {
  const from = [make.table({ schema: make.RUNTIME_SCHEMA, name: 'character_sets' }, 'character_set')];
  return make.subquery(
    make.select([make.column(wanted, 'character_set')], {
      from,
      where: make.binary(make.column(given, 'character_set'), '=', value),
    }),
  );
}

function sortKey(call: BuiltinCall): Value {
  const settings = call.optional(1);
  const [, sort = ''] =
    /=\s*(\w+)/.exec(((settings ? constantText(settings) : 'nls_sort=binary') ?? '').toLowerCase()) ?? [];
  const text = toText(call.argument(0));
  const isBinary = sort.startsWith('binary');
  if (!isBinary)
    report(
      call.context,
      resultDiffers,
      call.node,
      'NLSSORT',
      "letters sort as they do without their accents, whatever the language's own rules",
    );
  const folded = make.call('lower', sort === 'binary_ci' ? text : make.helper('unaccented', text));
  // What is equal but for case or accents is still told apart, unless the name of the sort says otherwise.
  const key =
    sort === 'binary'
      ? text
      : sort.endsWith('_ai') || sort === 'binary_ci'
        ? folded
        : make.concatenated(
            folded,
            make.call('chr', make.number(1)),
            sort.endsWith('_ci') ? make.call('lower', text) : text,
          );
  return typed(textAsBytes(key), RAW);
}

/** Any other conversion gives bytes that are no text in the database's character set. */
function toAscii(call: BuiltinCall): Value {
  if (constantText(call.argument(1))?.toUpperCase() !== 'US7ASCII')
    fail(
      unsupportedBuiltin,
      call.node,
      'CONVERT',
      'Text has one encoding in a database. Use convert_to and convert_from for bytes.',
    );
  const plain = make.helper('unaccented', toText(call.argument(0)));
  return typed(
    make.call('regexp_replace', plain, make.string('[^[:ascii:]]'), make.string('?'), make.string('g')),
    TEXT,
  );
}

export const CHARACTER_SET_BUILTINS: BuiltinTable = {
  nlssort: {
    arity: [1, 2],
    becomes: 'bytes that sort alike',
    differs: "The bytes are not Oracle's.",
    convert: sortKey,
  },
  convert: {
    arity: [2, 3],
    becomes: '`plport.unaccented`, for `US7ASCII`',
    differs: 'Only to `US7ASCII`.',
    convert: toAscii,
  },
  nls_charset_id: {
    arity: [1, 1],
    becomes: '`plport.character_sets`',
    convert: (call) => typed(lookUp('number', 'name', make.call('upper', toText(call.argument(0)))), INTEGER),
  },
  nls_charset_name: {
    arity: [1, 1],
    becomes: '`plport.character_sets`',
    convert: (call) => typed(lookUp('name', 'number', truncated(call.argument(0))), TEXT),
  },
  'utl_i18n.string_to_raw': supplied('data dst_charset=', '`convert_to`', (call) =>
    typed(make.call('convert_to', toText(call.argument(0)), encodingOf(call.argument(1))), RAW),
  ),
  'utl_i18n.raw_to_char': supplied('data src_charset=', '`convert_from`', (call) =>
    typed(
      nonEmpty(
        make.call('convert_from', coerce(call.argument(0), BINARY, 'operand'), encodingOf(call.argument(1))),
      ),
      TEXT,
    ),
  ),
};
