/** `DECLARE` of variables. */
import type * as pg from '../../../postgres/tree/index.js';
import type * as tsql from '../../../syntax/tsql.js';
import type { Context } from '../../shared/context.js';
import { convertExpression } from '../../shared/dispatch.js';
import { resolveType } from '../../shared/types.js';
import { perBody } from '../lookups.js';
import type { Frame } from './frame.js';
import { tableTypeOf } from './rules.js';
import { declareTable } from './table-variables.js';

const openingStatements = perBody((body) => {
  const end = body.findIndex(({ kind }) => kind !== 'declare' && kind !== 'setOption');
  return new Set(end < 0 ? body : body.slice(0, end));
});

export function convertDeclare(node: tsql.Declare, frame: Frame, context: Context): pg.PlStatement[] {
  // Before any other statement, a constant can be the variable's initial value.
  const isOpening = openingStatements(frame.statements).has(node);
  return node.variables.flatMap((each): pg.PlStatement[] => {
    const elements =
      each.kind === 'tableVariableDeclaration' ? each.table : tableTypeOf(each.type, context)?.node;
    if (elements) declareTable(each.name, elements, frame, context);
    if (elements || each.kind !== 'variableDeclaration') return [];
    const declaration = frame.declare(each, resolveType(each.type, context), context);
    if (!each.value) return [];
    const assigned = frame.assign(
      { kind: 'variable', span: each.span, name: each.name },
      convertExpression(each.value, context),
      context,
    );
    if (!isOpening || each.value.kind !== 'literal') return [assigned];
    declaration.value = assigned.value;
    return [];
  });
}
