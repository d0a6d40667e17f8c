/** `DBMS_SQL`. A cursor is a number, under which helpers keep its text, its binds and its last row. */
import { BOOLEAN, DECIMAL, INTEGER, TEXT, type SqlType } from '../../../analyze/types.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import { resultDiffers } from '../../../diagnostics/catalogue/values.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { lastName } from '../../../syntax/names.js';
import { contains } from '../../../syntax/walk.js';
import { fail, report } from '../../shared/context.js';
import { BuiltinCall, type Builtin, type BuiltinTable } from '../../shared/expressions/builtins.js';
import { typed } from '../../shared/expressions/values.js';
import { convertPassedText } from '../code/dispatch.js';
import { frameOf } from '../code/symbols.js';
import { coerce, toText, truncated } from '../values/coerce.js';
import { COLUMN_DESCRIPTION, targetType } from '../values/types.js';
import { assignArgument, constants, nothing, procedure, supplied, type Procedure } from './parameters.js';

function cursorOf(call: BuiltinCall): pg.Expression {
  return coerce(call.argument(0), DECIMAL, 'argument');
}

function ofCursor(helper: string, type: SqlType, parameters = 'c', ...more: pg.Expression[]): Builtin {
  return supplied(parameters, `\`plport.${helper}\``, (call) =>
    typed(make.helper(helper, cursorOf(call), ...more), type),
  );
}

export const DBMS_SQL_BUILTINS: BuiltinTable = {
  'dbms_sql.open_cursor': supplied('security_level=', '`plport.sql_open`', () =>
    typed(make.helper('sql_open'), INTEGER),
  ),
  'dbms_sql.execute': ofCursor('sql_execute', INTEGER),
  'dbms_sql.fetch_rows': ofCursor('sql_fetch', INTEGER),
  'dbms_sql.execute_and_fetch': ofCursor('sql_fetch', INTEGER, 'c', make.TRUE),
  'dbms_sql.to_refcursor': ofCursor('sql_refcursor', { kind: 'cursor' }, 'cursor_number'),
  'dbms_sql.is_open': supplied('c', '`plport.sql_fact`', (call) =>
    typed(make.isNull(make.helper('sql_fact', cursorOf(call), make.string('open')), true), BOOLEAN),
  ),
  ...constants('dbms_sql', {
    v6: 0,
    native: 1,
    v7: 2,
    varchar2_type: 1,
    number_type: 2,
    long_type: 8,
    rowid_type: 11,
    date_type: 12,
    raw_type: 23,
    long_raw_type: 24,
    char_type: 96,
    binary_float_type: 100,
    binary_double_type: 101,
    user_defined_type: 109,
    clob_type: 112,
    blob_type: 113,
    timestamp_type: 180,
    timestamp_with_tz_type: 181,
    interval_year_to_month_type: 182,
    interval_day_to_second_type: 183,
    timestamp_with_local_tz_type: 231,
  }),
};

function parse(call: BuiltinCall): pg.PlStatement[] {
  const text = call.node.arguments[1]?.value;
  if (!text || call.argument(1).type.kind === 'collection')
    return fail(unsupportedConstruct, call.node, 'a statement that is given line by line');
  return [make.perform(make.helper('sql_parse', cursorOf(call), convertPassedText(text, call.context)))];
}

const binding = procedure('c name value out_value_size=', '`plport.sql_bind`', (call) => {
  const value = call.argument(2);
  const isText = value.type.kind === 'string' || value.type.kind === 'null';
  return [
    make.perform(
      make.helper(
        'sql_bind',
        cursorOf(call),
        toText(call.argument(1)),
        isText ? make.cast(toText(value), 'text') : value.expression,
      ),
    ),
  ];
});

const reading = procedure('c position value', '`plport.sql_column`', (call) => {
  const { type } = call.argument(2);
  if (type.kind === 'collection') fail(unsupportedConstruct, call.node, 'fetching many rows at once');
  const text = make.helper(
    'sql_column',
    cursorOf(call),
    truncated(call.argument(1)),
    ...(type.kind === 'string' ? [make.TRUE] : []),
  );
  const held = type.kind === 'integer' ? DECIMAL : type;
  return assignArgument(
    call,
    2,
    type.kind === 'string' ? typed(text, TEXT) : typed(make.cast(text, targetType(held, 'signature')), held),
  );
});

const describing = procedure(
  'c col_cnt desc_t',
  '`plport.sql_columns`. It tells names and types, and no sizes.',
  (call) => {
    const columns = frameOf(call.context).body.singleton('v_described', {
      kind: 'arrayType',
      element: targetType(COLUMN_DESCRIPTION, 'signature'),
    });
    if (
      contains<source.Expression>(frameOf(call.context).block, (each) =>
        /^col_(max_len|precision|scale|null_ok)$/.test(lastName(each) ?? ''),
      )
    )
      report(
        call.context,
        resultDiffers,
        call.node,
        'DESCRIBE_COLUMNS',
        'each column is described with the largest size, and as one that takes NULL',
      );
    return [
      make.assign(columns, make.helper('sql_columns', cursorOf(call))),
      ...assignArgument(call, 1, typed(make.call('cardinality', columns), INTEGER)),
      ...assignArgument(
        call,
        2,
        typed(columns, { kind: 'collection', form: 'associative array', element: COLUMN_DESCRIPTION }),
      ),
    ];
  },
);

function forEach(name: string, endings: string[], converted: Procedure): Record<string, Procedure> {
  return Object.fromEntries(endings.map((ending) => [`dbms_sql.${name}${ending}`, converted]));
}

const KINDS = ['', '_char', '_raw'];

export const DBMS_SQL_PROCEDURES: Record<string, Procedure> = {
  'dbms_sql.parse': procedure(
    'c statement language_flag',
    '`plport.sql_parse`, with the text converted',
    parse,
  ),
  'dbms_sql.close_cursor': procedure('c', '`plport.sql_close`', (call) =>
    assignArgument(call, 0, typed(make.helper('sql_close', cursorOf(call)), INTEGER)),
  ),
  ...forEach('bind_variable', KINDS, binding),
  ...forEach('define_column', KINDS, nothing('c position column column_size=')),
  ...forEach('column_value', KINDS, reading),
  ...forEach('describe_columns', ['', '2', '3'], describing),
};
