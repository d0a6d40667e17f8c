/**
 * `UPDATE(column)`. A PostgreSQL trigger is not told which columns a statement sets, so the function is also fired
 * before the statement by a trigger `OF` each column, and notes it.
 */
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type { Value } from '../../shared/dialect.js';
import { condition } from '../../shared/expressions/values.js';
import { columnName, targetName } from '../../shared/names.js';
import { TEXT_ARRAY } from '../nodes.js';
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

function updatedColumns(frame: Frame): pg.Expression {
  return frame.body.singleton('v_updated_columns', TEXT_ARRAY);
}

/** What the function does first, and the triggers that note the columns. */
export function notingColumns(
  trigger: pg.CreateTrigger,
  frame: Frame,
): { opening: pg.PlStatement[]; triggers: pg.CreateTrigger[] } {
  if (frame.testedColumns.size === 0) return { opening: [], triggers: [] };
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
  const taking = make.assign(
    updatedColumns(frame),
    make.helper('updated_columns', name, trigger.forEachRow ? make.FALSE : make.TRUE),
  );
  if (!trigger.forEachRow) return { opening: [noting, taking], triggers };
  // Each row reads the notes, so they are forgotten only after the statement.
  const forgetting = make.ifThen(make.binary(make.keyword('tg_when'), '=', make.string('AFTER')), [
    make.assign(updatedColumns(frame), make.helper('updated_columns', name, make.TRUE)),
    { kind: 'return', value: make.NULL },
  ]);
  const after: pg.CreateTrigger = {
    ...trigger,
    name: targetName(`${trigger.name}_done`),
    timing: 'after',
    forEachRow: false,
  };
  return { opening: [noting, forgetting, taking], triggers: [...triggers, after] };
}
