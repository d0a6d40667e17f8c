/** The functions in `FROM` that the input does not define. */
import { freshAlias } from '../../../analyze/scope.js';
import { BIGINT, INTEGER, TEXT, type Column, type SqlType } from '../../../analyze/types.js';
import { noCounterpart } from '../../../diagnostics/catalogue/schema.js';
import { unsupportedBuiltin } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as source from '../../../syntax/index.js';
import { fail, type Context } from '../../shared/context.js';
import type { BoundSource } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import { constantNumber, typed } from '../../shared/expressions/values.js';
import { bindFunction } from '../../shared/queries/from.js';
import { selectItem } from '../../shared/queries/map-columns.js';
import { UNKNOWN_SHAPE } from '../../shared/relations.js';
import { coerce, resolveType } from '../../shared/types.js';
import { builtinOf } from '../builtins/index.js';
import { methodOf } from '../builtins/methods.js';
import { nodesSource } from '../builtins/xpath.js';
import { converted } from '../values/coerce.js';
import { commonType } from '../values/common-type.js';
import { openXml } from './openxml.js';

function column(name: string, type: SqlType): Column {
  return { name, written: name, type };
}

/** The call is kept, in the hope that the function will be there. */
function unknownTableFunction(node: source.TableFunction, call: source.Call, context: Context): BoundSource {
  if (call.name.at(-2)?.name === 'sys' || call.name[0]?.name === 'fn_listextendedproperty')
    fail(noCounterpart, node, call.name.map((part) => part.name).join('.'), 'Query pg_catalog.');
  return bindFunction(
    node,
    convertExpression(call, context).expression,
    UNKNOWN_SHAPE,
    call.name.at(-1)?.name ?? '',
    context,
  );
}

/** With no step, it counts down to a lower end. */
function series(node: source.TableFunction, call: source.Call, context: Context): BoundSource {
  const given = call.arguments.map(({ value }) => convertExpression(value, context));
  const common = commonType(given);
  const type =
    common.kind === 'decimal' || (common.kind === 'integer' && common.bytes === 8) ? common : INTEGER;
  const values = given.map((value) => coerce(value, type, 'operand', context));
  const [start = make.NULL, stop = make.NULL, step] = values;
  const [first, last] = [start, stop].map((expression) => constantNumber({ expression }));
  if (!step && (first === undefined || last === undefined))
    values.push(make.choose(make.binary(start, '>', stop), make.number(-1), make.number(1)));
  else if (!step && Number(first) > Number(last)) values.push(make.number(-1));
  const name = 'generate_series';
  return bindFunction(
    node,
    make.call(name, ...values),
    { columns: [column('value', type)] },
    name,
    context,
    true,
  );
}

export function builtinTable(node: source.TableFunction, context: Context): BoundSource | undefined {
  const method = methodOf(node.value, context);
  if (method?.name === 'nodes') return nodesSource(node, method, context);
  if (node.value.kind !== 'call') return undefined;
  const name = node.value.name.map((part) => part.name).join('.');
  const builtin = builtinOf(node.value.name);
  if (builtin && 'advice' in builtin) fail(unsupportedBuiltin, node, name.toUpperCase(), builtin.advice);
  if (name === 'openxml') return openXml(node, node.value, context);
  if (name === 'generate_series') return series(node, node.value, context);
  if (!['string_split', 'openjson'].includes(name)) return unknownTableFunction(node, node.value, context);
  const values = node.value.arguments.map(({ value }) =>
    coerce(convertExpression(value, context), TEXT, 'operand', context),
  );
  const single = { columns: [column('value', TEXT)] };
  if (name === 'string_split') {
    const ordinality = values[2]?.kind === 'string' && values[2].value === '1';
    const columns = ordinality ? [...single.columns, column('ordinal', BIGINT)] : single.columns;
    // `string_to_table` makes no row of an empty text.
    const bound = bindFunction(
      node,
      make.helper(name, ...values.slice(0, 2)),
      { columns },
      name,
      context,
      true,
    );
    return bound.source.kind === 'tableFunction'
      ? { ...bound, source: { ...bound.source, ordinality } }
      : bound;
  }

  if (!node.columns)
    return bindFunction(
      node,
      make.helper(name, ...values),
      { columns: [column('key', TEXT), column('value', TEXT), column('type', INTEGER)] },
      name,
      context,
    );
  const cells = node.columns.map((each) => {
    const text = make.helper(
      each.asJson ? 'json_part_at' : 'json_scalar_at',
      make.column('element'),
      make.string(each.path ?? `$."${each.name.written}"`),
    );
    return {
      name: each.name.name,
      written: each.name.written,
      ...converted(typed(text, TEXT), each.type ? resolveType(each.type, context) : TEXT, context),
    };
  });
  const rows = make.query({
    kind: 'select',
    items: cells.map((cell) => selectItem(cell.expression, cell.name)),
    from: [{ kind: 'tableFunction', call: make.helper('json_rows', ...values), alias: 'element' }],
  });
  const alias = node.alias?.name ?? freshAlias(context.scope, name);
  return {
    source: { ...make.derivedTable(rows, alias), lateral: true },
    tables: [{ name: alias, alias, columns: cells }],
  };
}
