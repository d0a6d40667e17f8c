/** `%TYPE` of a column or a variable that the input lacks. */
import { TEXT, type SqlType } from '../../../analyze/types.js';
import { unknownType } from '../../../diagnostics/catalogue/shared.js';
import { typeApproximated } from '../../../diagnostics/catalogue/values.js';
import { textOf } from '../../../diagnostics/span.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { report, Slot, type Context } from '../../shared/context.js';
import type { TypeUse } from '../../shared/dialect.js';
import { columnName, relationName, resolveName } from '../../shared/names.js';
import { findRelation } from '../../shared/relations.js';
import { targetType } from '../../shared/types.js';
import { isDictionaryName } from '../queries/dictionary.js';

/** Set for a block's variable, a parameter and a result: the places in which PostgreSQL takes `%TYPE` too. */
export const takesAnchor = new Slot<true>();

function isOraclesOwn(table: source.ObjectName): boolean {
  return isDictionaryName(table) || /^(apex|wwv|(user|all|dba)_ords)_/.test(table.name.name);
}

export function absentColumnType(
  node: source.TypeName,
  table: source.ObjectName,
  column: source.Identifier,
  context: Context,
): SqlType {
  const isAbsentTable = !findRelation(table, context);
  const isExpected =
    isAbsentTable && !isOraclesOwn(table) && context.project.mentioned('usedTable').has(table.name.name);
  if (isExpected && takesAnchor.get(context)) {
    report(context, unknownType, node, textOf(node.span));
    return {
      kind: 'unknown',
      anchor: { table: resolveName(table, ['table', 'view'], context), column: column.name },
    };
  }
  const advice = isOraclesOwn(table)
    ? 'If the column is a number or a date, declare that type.'
    : `Pass the definition of ${table.name.written} with --schema, or declare the type itself.`;
  report(context, typeApproximated, node, textOf(node.span), 'text', advice);
  return isAbsentTable && isDictionaryName(table) ? TEXT : { kind: 'unknown', isHeldAsText: true };
}

/** The type to declare something with, in a place that takes an anchor. */
export function declaredType(type: SqlType, use: TypeUse, context: Context): pg.Type {
  const anchor = type.kind === 'unknown' ? type.anchor : undefined;
  return anchor
    ? { kind: 'columnType', table: relationName(anchor.table), column: columnName(anchor.column) }
    : targetType(type, use, context);
}

export function isHeldAsText(type: SqlType): boolean {
  return type.kind === 'unknown' && type.isHeldAsText === true;
}
