/** `ANYDATA`: the name of a value's type, and its text. */
import { DECIMAL, INTEGER, TEXT, type SqlType } from '../../../analyze/types.js';
import { unsupportedBuiltin, unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { fail, type Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import type { Builtin, BuiltinTable } from '../../shared/expressions/builtins.js';
import { DOUBLE } from '../../shared/expressions/common-builtins.js';
import { typed } from '../../shared/expressions/values.js';
import { currentUser } from '../../shared/rights/model.js';
import { assignTo } from '../code/assignments.js';
import { frames } from '../code/symbols.js';
import { coerce } from '../values/coerce.js';
import {
  ANYDATA,
  BINARY,
  DATE,
  DURATION,
  MONTHS,
  RAW,
  targetType,
  TIMESTAMP,
  ZONED,
} from '../values/types.js';

/** By the word after `CONVERT`, `ACCESS` and `GET`: the type, and its name where that is another word. */
const SCALARS = new Map<string, [type: SqlType, name?: string]>([
  ['varchar2', [TEXT]],
  ['varchar', [TEXT]],
  ['nvarchar2', [TEXT]],
  ['char', [TEXT]],
  ['clob', [TEXT]],
  ['number', [DECIMAL]],
  ['bdouble', [DOUBLE, 'BINARY_DOUBLE']],
  ['date', [DATE]],
  ['timestamp', [TIMESTAMP]],
  ['timestamptz', [ZONED, 'TIMESTAMP_WITH_TIMEZONE']],
  ['intervalds', [DURATION, 'INTERVAL_DAY_SECOND']],
  ['intervalym', [MONTHS, 'INTERVAL_YEAR_MONTH']],
  ['raw', [RAW]],
  ['blob', [BINARY]],
]);

function nameOfScalar(word: string): pg.Expression {
  return make.string(`SYS.${SCALARS.get(word)?.[1] ?? word.toUpperCase()}`);
}

function holding(name: pg.Expression, value: pg.Expression): Value {
  return typed(
    make.cast(
      { kind: 'row', explicit: true, items: [name, make.cast(value, 'text')] },
      targetType(ANYDATA, 'signature'),
    ),
    ANYDATA,
  );
}

const ofUserType: Builtin = {
  arity: [1, 1],
  becomes: '`plport.anydata`',
  differs: 'The owner in the name of the type is the user.',
  convert: (call) => {
    const { expression, type } = call.argument(0);
    const name =
      'name' in type && typeof type.name === 'object'
        ? type.name.name
        : fail(unsupportedConstruct, call.node, 'ANYDATA of a type that is not in the input');
    return holding(
      make.call('upper', make.call('concat', currentUser(call.context), make.string(`.${name}`))),
      expression,
    );
  },
};

export const ANYDATA_BUILTINS: BuiltinTable = {
  ...Object.fromEntries(
    [...SCALARS].map(([word, [type]]): [string, Builtin] => [
      `anydata.convert${word}`,
      {
        arity: [1, 1],
        becomes: '`plport.anydata`',
        convert: (call) => holding(nameOfScalar(word), coerce(call.argument(0), type, 'operand')),
      },
    ]),
  ),
  'anydata.convertobject': ofUserType,
  'anydata.convertcollection': ofUserType,
};

export function anydataMethod(
  { expression }: Value,
  { name }: source.Identifier,
  [output]: source.Argument[],
  context: Context,
): Value {
  const [typeName, text] = [make.field(expression, 'type_name'), make.field(expression, 'value')];
  if (name === 'gettypename') return typed(typeName, TEXT);
  const [, verb, word = ''] = /^(access|get)(\w+)$/.exec(name) ?? [];
  const [type] = SCALARS.get(word) ?? [];
  if (verb === 'access' && type)
    return typed(
      make.choose(
        make.binary(typeName, '=', nameOfScalar(word)),
        make.cast(text, targetType(type, 'signature')),
      ),
      type,
    );
  const frame = context.scope ? undefined : frames.get(context);
  if (verb !== 'get' || !output || !frame || !(type ?? /^(object|collection)$/.test(word)))
    return fail(
      unsupportedBuiltin,
      context,
      `ANYDATA.${name.toUpperCase()}`,
      'Read its fields type_name and value.',
    );
  const wanted = type ?? convertExpression(output.value, context).type;
  frame.hoisted.push(
    ...assignTo(output.value, typed(make.cast(text, targetType(wanted, 'signature')), wanted), context),
  );
  // DBMS_TYPES.SUCCESS.
  return typed(make.number(0), INTEGER, true);
}
