/** The numbers of Oracle's errors. */
import type * as source from '../syntax/index.js';

export const PREDEFINED = new Map(
  Object.entries({
    access_into_null: 6530,
    case_not_found: 6592,
    collection_is_null: 6531,
    cursor_already_open: 6511,
    dup_val_on_index: 1,
    invalid_cursor: 1001,
    invalid_number: 1722,
    login_denied: 1017,
    no_data_found: 100,
    no_data_needed: 6548,
    not_logged_on: 1012,
    program_error: 6501,
    rowtype_mismatch: 6504,
    self_is_null: 30625,
    storage_error: 6500,
    subscript_beyond_count: 6533,
    subscript_outside_limit: 6532,
    sys_invalid_rowid: 1410,
    timeout_on_resource: 51,
    too_many_rows: 1422,
    value_error: 6502,
    zero_divide: 1476,
  }),
);

export function errorNumber(node: source.Expression | undefined): number {
  if (node?.kind === 'unary') return errorNumber(node.operand);
  const number = node?.kind === 'literal' ? Math.abs(Number(node.value)) : 0;
  return number === 1403 ? 100 : number;
}
