import { TEXT } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import { calledName } from '../../../syntax/names.js';
import type * as tsql from '../../../syntax/tsql.js';
import type { Context } from '../../shared/context.js';
import type { QueryResult } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import { coerce } from '../../shared/types.js';
import { rowsOfFunction } from '../nodes.js';
import { listedColumns, warnOfChangedNames } from './catalog-views.js';

/** The result set of `sp_helpindex`. */
export function helpIndexRows(node: tsql.Execute, context: Context): QueryResult | undefined {
  const [table] = node.arguments;
  if (calledName(node)?.name.name !== 'sp_helpindex' || !table) return undefined;
  warnOfChangedNames(node, context);
  const call = make.helper(
    'help_index',
    coerce(convertExpression(table.value, context), TEXT, 'operand', context),
  );
  return {
    query: rowsOfFunction(call),
    columns: listedColumns('text index_name index_description index_keys').map((column) => ({
      ...column,
      type: { kind: 'string', fixed: false, caseless: true },
    })),
  };
}
