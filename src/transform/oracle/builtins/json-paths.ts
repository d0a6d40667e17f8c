/** Reading JSON by paths, and comparing and patching whole documents. */
import { BOOLEAN, isNumeric, TEXT, type SqlType } from '../../../analyze/types.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { sameTree } from '../../../syntax/walk.js';
import { fail, type Context, type Located } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import type { BuiltinCall, BuiltinTable } from '../../shared/expressions/builtins.js';
import { constantText, typed, UTC } from '../../shared/expressions/values.js';
import { resolveType } from '../../shared/types.js';
import { coerce, toText } from '../values/coerce.js';
import { atZone } from '../values/time-zones.js';
import { targetType } from '../values/types.js';
import { asMember, asReturned, compacted, documentText, JSON_TEXT, JsonClauses, says } from './json.js';

const SAME_METHODS = ['size', 'type', 'double', 'ceiling', 'floor', 'abs'];

/** The path in PostgreSQL's spelling, which is the standard's, as most of Oracle's is. */
export function jsonPath(path: string, at: Located): pg.Expression {
  const unquoted = path.replace(/"(?:[^"\\]|\\.)*"/g, '""');
  const methods = [...unquoted.matchAll(/\.(\w+)\(\)/g)].map(([, name = '']) => name);
  const foreign =
    methods.find((name) => !SAME_METHODS.includes(name)) ??
    /\s(has substring|like|in|eq_regex)\b/.exec(unquoted)?.[1];
  if (foreign) fail(unsupportedConstruct, at, `"${foreign}" in a JSON path`);
  if (unquoted.includes('..')) fail(unsupportedConstruct, at, '".." in a JSON path');
  return make.string(path);
}

export function parsedDocument(value: Value, clauses: JsonClauses): pg.Expression {
  const isTrusted = value.type.kind === 'json' || says(clauses, 'error on error');
  return isTrusted
    ? make.cast(value.type.kind === 'json' ? value.expression : documentText(value), 'jsonb')
    : make.helper('parsed_json', documentText(value));
}

/** The document, the path and any variables, as the helpers take them. */
export function searchOf(call: BuiltinCall): pg.Expression[] {
  const path = call.optional(1);
  const text = path ? constantText(path) : '$';
  const variables = call.node.arguments.flatMap(({ alias }, index) =>
    alias ? [make.string(alias.written), asMember(call, index)] : [],
  );
  return [
    parsedDocument(call.argument(0), call.node),
    text === undefined && path
      ? make.cast(toText(path), 'jsonpath')
      : jsonPath(text ?? '$', path ?? call.node),
    ...(variables.length > 0 ? [make.call('jsonb_build_object', ...variables)] : []),
  ];
}

/** NULL where the scalar is not of the type. A `DATE` loses its time of day. */
function readAs(text: pg.Expression, type: SqlType, clauses: JsonClauses): pg.Expression {
  if (type.kind === 'string' && type.length && !says(clauses, 'truncate'))
    return make.helper('fitting_text', text, make.number(type.length));
  if (isNumeric(type)) return make.helper('attempted_number', text);
  if (type.kind !== 'timestamp') return text;
  const time = make.helper('json_timestamp', text);
  if (type.zoned) return atZone(time, UTC);
  return type.legacy ? make.call('date_trunc', make.string('day'), time) : time;
}

export function scalarAt(
  search: pg.Expression[],
  type: SqlType,
  clauses: JsonClauses,
  context: Context,
): Value {
  const isEmpty = make.not(make.call('jsonb_path_exists', ...search));
  const text = make.helper('json_path_scalar', ...search);
  const found = readAs(text, type, clauses);
  const value =
    type === TEXT || (type.kind === 'string' && type.lob)
      ? found
      : make.cast(found, targetType(type, 'variable'));
  // A JSON null is neither empty nor an error.
  const isNull = make.binary(make.call('jsonb_path_query_first', ...search), '=', make.string('null'));
  const fallback = (node: source.Expression | undefined, event: string): pg.Expression | undefined => {
    if (node) return coerce(convertExpression(node, context), type, 'exact');
    if (says(clauses, `null on ${event}`)) return make.NULL;
    const refused = make.helper(
      'asserted',
      text,
      isNull,
      make.string('JSON_VALUE found no single scalar of its type'),
    );
    return says(clauses, `error on ${event}`) ? make.cast(refused, targetType(type, 'signature')) : undefined;
  };
  const [onError, onEmpty] = [fallback(clauses.onError, 'error'), fallback(clauses.onEmpty, 'empty')];
  const branches = [
    ...(onEmpty && onEmpty.kind !== 'null' ? [{ when: isEmpty, then: onEmpty }] : []),
    ...(onError && onError.kind !== 'null'
      ? [{ when: make.isNotTrue(onEmpty ? make.or(isEmpty, isNull) : isNull), then: onError }]
      : []),
  ];
  return typed(branches.length > 0 ? make.call('coalesce', value, { kind: 'case', branches }) : value, type);
}

export function partAt(search: pg.Expression[], clauses: JsonClauses): Value {
  const wrapper = says(clauses, 'with conditional')
    ? 'conditional'
    : says(clauses, 'wrapper') && !says(clauses, 'without')
      ? 'always'
      : 'never';
  const found = make.helper(
    'json_path_part',
    make.call('jsonb_path_query_array', ...search),
    make.string(wrapper),
  );
  const plain = compacted(found).expression;
  const handled = (event: string): pg.Expression | undefined => {
    const orElse = (empty: string): pg.Expression =>
      compacted(make.call('coalesce', found, make.string(empty))).expression;
    if (says(clauses, `empty object on ${event}`)) return orElse('{}');
    if (says(clauses, `empty array on ${event}`) || says(clauses, `empty on ${event}`)) return orElse('[]');
    if (says(clauses, `null on ${event}`)) return plain;
    return says(clauses, `error on ${event}`)
      ? make.helper(
          'asserted',
          plain,
          make.isNull(found, true),
          make.string('JSON_QUERY found no single part'),
        )
      : undefined;
  };
  const [onError = plain, onEmpty = onError] = [handled('error'), handled('empty')];
  const isEmpty = make.not(make.call('jsonb_path_exists', ...search));
  return typed(sameTree(onEmpty, onError) ? onError : make.choose(isEmpty, onEmpty, onError), JSON_TEXT);
}

export function existsAt(search: pg.Expression[], clauses: JsonClauses): pg.Expression {
  return make.call(
    'coalesce',
    make.call('jsonb_path_exists', ...search),
    says(clauses, 'true on error') ? make.TRUE : make.FALSE,
  );
}

function scalar(call: BuiltinCall): Value {
  const { node, context } = call;
  // `PASSING x AS "name"` is read as a type too.
  const isDeclared =
    node.returning &&
    !node.arguments.some(
      ({ alias }) => alias && node.returning?.kind === 'namedType' && alias.name === node.returning.name,
    );
  return scalarAt(
    searchOf(call),
    isDeclared && node.returning ? resolveType(node.returning, context) : TEXT,
    node,
    context,
  );
}

const KEY_ORDER = 'The keys of an object may be in another order.';

export const JSON_PATH_BUILTINS: BuiltinTable = {
  json_value: { arity: [2, Infinity], becomes: '`plport.json_path_scalar`', convert: scalar },
  json_query: {
    arity: [2, Infinity],
    becomes: '`jsonb_path_query_array`',
    differs: KEY_ORDER,
    convert: (call) => asReturned(partAt(searchOf(call), call.node), call),
  },
  json_exists: {
    arity: [2, Infinity],
    becomes: '`jsonb_path_exists`',
    convert: (call) => typed(existsAt(searchOf(call), call.node), BOOLEAN),
  },
  json_mergepatch: {
    arity: [2, 2],
    becomes: '`plport.json_merge_patch`',
    differs: KEY_ORDER,
    convert: (call) =>
      compacted(
        make.cast(
          make.helper('json_merge_patch', ...call.all().map((value) => parsedDocument(value, call.node))),
          'json',
        ),
      ),
  },
  json_equal: {
    arity: [2, 2],
    becomes: '`=` of `jsonb`',
    convert: (call) =>
      typed(
        make.binary(
          parsedDocument(call.argument(0), call.node),
          '=',
          parsedDocument(call.argument(1), call.node),
        ),
        BOOLEAN,
      ),
  },
};
