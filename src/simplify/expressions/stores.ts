/** What an assignment does itself, and so need not be said in its value. */
import type * as pg from '../../postgres/tree/index.js';
import { sameTree } from '../../syntax/walk.js';
import {
  builtinName,
  describe,
  isBuiltin,
  isHelper,
  isNumber,
  isText,
  valuesOf,
  type Lookup,
} from '../known.js';
import type { Variables } from '../variables.js';
import { inAnyType, numberUnder } from './casts.js';
import { withValue } from './rule.js';

/** The value within a cut or a check that it always passes. */
function fitting(value: pg.Expression, lookup: Lookup): pg.Expression | undefined {
  const [inner, limit] = isBuiltin(value, 'left') || isHelper(value, 'as_tinyint') ? valuesOf(value) : [];
  if (!inner) return undefined;
  const { type, length = Infinity, range, isNull } = describe(inner, lookup);
  if (limit)
    return limit.kind === 'number' && isText(type) && (isNull ? 0 : length) <= Number(limit.value)
      ? inner
      : undefined;
  return range && range[0] >= 0 && range[1] <= 255 ? inner : undefined;
}

function withoutCast(value: pg.Expression, type: pg.Type, lookup: Lookup): pg.Expression | undefined {
  const name = builtinName(type);
  // A cast to `varchar(n)` cuts, where an assignment fails.
  if (isText(name)) return numberUnder(value, lookup);
  if (value.kind !== 'cast' || !sameTree(value.type, type) || !name || name.includes('char'))
    return undefined;
  const from = describe(value.operand, lookup).type;
  const isSameFamily = isNumber(name)
    ? isNumber(from) || value.operand.kind === 'extract'
    : name === from || (name === 'date' && from === 'timestamp');
  return isSameFamily || from === 'literal' ? value.operand : undefined;
}

export function storedValue(value: pg.Expression, type: pg.Type, lookup: Lookup): pg.Expression {
  const inner = fitting(value, lookup) ?? withoutCast(value, type, lookup);
  if (inner) return storedValue(inner, type, lookup);
  return isNumber(builtinName(type)) ? inAnyType(value) : value;
}

export function withStoredColumns(
  statement: pg.SelectInto,
  variables: Variables,
  lookup: Lookup,
): pg.SelectInto {
  const { source, into } = statement;
  if (
    source.kind !== 'query' ||
    source.body.kind !== 'select' ||
    source.body.distinct ||
    source.body.groupBy?.length ||
    source.body.items.length !== into.targets.length
  )
    return statement;
  const items = source.body.items.map((item, index) => {
    const type = variables.of(into.targets[index])?.type;
    return type?.kind === 'builtinType' ? withValue(item, (value) => storedValue(value, type, lookup)) : item;
  });
  return { ...statement, source: { ...source, body: { ...source.body, items } } };
}
