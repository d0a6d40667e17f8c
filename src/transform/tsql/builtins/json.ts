/** The JSON functions. Documents stay text, spelled as SQL Server spells them. */
import { INTEGER, TEXT, UNKNOWN } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type { Value } from '../../shared/dialect.js';
import type { BuiltinCall, BuiltinTable } from '../../shared/expressions/builtins.js';
import { aggregated, argumentsAs, direct } from '../../shared/expressions/common-builtins.js';
import { typed } from '../../shared/expressions/values.js';
import { coerce } from '../../shared/types.js';
import { enclosed, JSON_TEXT, jsonText, orNull } from '../values/documents.js';
import { asText } from '../values/text.js';

function membersOf(call: BuiltinCall): pg.Expression[] {
  const keepsNull = !call.node.modifiers?.includes('absent on null');
  return call.all().flatMap((key, index) => {
    if (index % 2 === 1) return [];
    const text = jsonText(call.argument(index + 1));
    return [
      make.concatenated(
        make.helper('json_string', asText(key).expression),
        make.string(':'),
        keepsNull ? orNull(text) : text,
      ),
    ];
  });
}

function object(call: BuiltinCall): Value {
  return typed(enclosed('{}', membersOf(call)), JSON_TEXT, true);
}

function gathered(call: BuiltinCall, brackets: '{}' | '[]', ...member: pg.Expression[]): Value {
  return typed(
    enclosed(brackets, [aggregated(call, 'string_agg', ...member, make.string(','))]),
    JSON_TEXT,
    true,
  );
}

function array(call: BuiltinCall): Value {
  const texts = call.all().map(jsonText);
  return typed(
    enclosed('[]', call.node.modifiers?.includes('null on null') ? texts.map(orNull) : texts),
    JSON_TEXT,
    true,
  );
}

function isJson(call: BuiltinCall): Value {
  const kind = call.node.arguments[1]?.value;
  const wanted = kind?.kind === 'name' ? [make.string(kind.parts[0]?.name ?? '')] : [];
  return typed(
    make.helper('isjson', coerce(call.argument(0), TEXT, 'operand', call.context), ...wanted),
    INTEGER,
  );
}

function modify(call: BuiltinCall): Value {
  const [document = make.NULL, path = make.NULL] = argumentsAs(call, [TEXT, TEXT, UNKNOWN]);
  return typed(make.helper('json_modify', document, path, jsonText(call.argument(2))), JSON_TEXT);
}

export const JSON_BUILTINS: BuiltinTable = {
  isjson: { arity: [1, 2], becomes: '`plport.isjson`', convert: isJson },
  json_value: direct('plport.json_scalar_at', [TEXT, TEXT], TEXT),
  json_query: direct('plport.json_part_at', [TEXT, TEXT], JSON_TEXT, 1),
  json_path_exists: direct('plport.json_path_exists', [TEXT, TEXT], INTEGER),
  json_modify: { arity: [3, 3], becomes: '`plport.json_modify`', convert: modify },
  json_object: { arity: [0, Infinity], becomes: '`concat_ws` of the members', convert: object },
  json_arrayagg: {
    arity: [1, 1],
    becomes: '`string_agg` of the elements',
    aggregate: true,
    convert: (call) => {
      const text = jsonText(call.argument(0));
      return gathered(call, '[]', call.node.modifiers?.includes('null on null') ? orNull(text) : text);
    },
  },
  json_objectagg: {
    arity: [2, 2],
    becomes: '`string_agg` of the members',
    aggregate: true,
    convert: (call) => gathered(call, '{}', ...membersOf(call)),
  },
  json_array: { arity: [0, Infinity], becomes: '`concat_ws` of the elements', convert: array },
};
