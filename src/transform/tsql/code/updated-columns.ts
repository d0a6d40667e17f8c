/**
 * `UPDATE(column)`. A PostgreSQL trigger is not told which columns a statement sets, so the function is also fired
 * before the statement by a trigger `OF` each column, and notes it.
 */
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type { Value } from '../../shared/dialect.js';
import { condition, typed } from '../../shared/expressions/values.js';
import { columnName, targetName } from '../../shared/names.js';
import { TEXT_ARRAY } from '../nodes.js';
import { BINARY } from '../values/types.js';
import type { Frame } from './frame.js';

export function columnUpdated(node: source.Call, frame: Frame): Value {
  const value = node.arguments[0]?.value;
  if (frame.event !== 'update' || value?.kind !== 'name')
    return condition(frame.event === 'insert' ? make.TRUE : make.FALSE);
  const column = columnName(value.parts[0]?.name ?? '');
  frame.testedColumns.add(column);
  return condition({
    kind: 'quantified',
    operator: '=',
    quantifier: 'any',
    left: make.string(column),
    right: updatedColumns(frame),
  });
}

/** `COLUMNS_UPDATED()`. */
export function columnMask(frame: Frame): Value {
  const names = frame.tables.get('inserted')?.columns.map(({ name }) => columnName(name)) ?? [];
  if (frame.event === 'delete' || names.length === 0)
    return typed(make.cast(make.string(''), 'bytea'), BINARY);
  if (frame.event === 'update') for (const name of names) frame.testedColumns.add(name);
  const all: pg.Expression = { kind: 'array', items: names.map(make.string) };
  return typed(
    make.helper('column_mask', all, frame.event === 'update' ? updatedColumns(frame) : all),
    BINARY,
  );
}

function updatedColumns(frame: Frame): pg.Expression {
  return frame.body.singleton('v_updated_columns', TEXT_ARRAY);
}

/** What the function does when it is fired for a column and when for the statement, and the triggers that note the columns. */
export function notingColumns(
  trigger: pg.CreateTrigger,
  frame: Frame,
): { noting: pg.PlStatement[]; taking: pg.PlStatement[]; triggers: pg.CreateTrigger[] } {
  if (frame.testedColumns.size === 0) return { noting: [], taking: [], triggers: [] };
  const name = make.string(trigger.name);
  const column: pg.Expression = { kind: 'subscript', array: make.keyword('tg_argv'), index: make.number(0) };
  const noting = make.ifThen(make.binary(make.keyword('tg_nargs'), '>', make.number(0)), [
    make.perform(make.helper('note_updated', name, column)),
    { kind: 'return', value: make.NULL },
  ]);
  const triggers = [...frame.testedColumns].map((each): pg.CreateTrigger => ({
    kind: 'createTrigger',
    name: targetName(`${trigger.name}_of_${each}`),
    table: trigger.table,
    timing: 'before',
    events: [{ name: 'update', columns: [each] }],
    forEachRow: false,
    function: trigger.function,
    arguments: [each],
  }));
  const taking = make.assign(updatedColumns(frame), make.helper('updated_columns', name, make.TRUE));
  return { noting: [noting], taking: [taking], triggers };
}
