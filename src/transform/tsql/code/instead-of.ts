/** An `INSTEAD OF` trigger sees the whole statement: a row trigger gathers the rows, and one for the statement runs the body. */

import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { typeName } from '../../shared/names.js';
import { statementTriggerName } from '../../shared/schema/triggers.js';
import { rowsOfFunction } from '../nodes.js';
import { Frame } from './frame.js';

export type Side = 'inserted' | 'deleted';

interface Gathering {
  queries: Partial<Record<Side, pg.Query>>;
  count: pg.Expression;
  /** For the start of the function. After them, only the run for the statement goes on. */
  statements: pg.PlStatement[];
  trigger: pg.CreateTrigger;
}

const SIDES: Record<string, Side[]> = {
  insert: ['inserted'],
  update: ['inserted', 'deleted'],
  delete: ['deleted'],
};

export function gatheredRows(trigger: pg.CreateTrigger, frame: Frame): Gathering {
  const type: pg.Type = { kind: 'arrayType', element: { kind: 'userType', name: typeName(trigger.table) } };
  const sides = (SIDES[trigger.events[0]?.name ?? ''] ?? []).map((side) => ({
    side,
    store: make.string(`${trigger.name} ${side}`),
    row: make.variable(side === 'inserted' ? 'new' : 'old'),
    rows: frame.body.singleton(`v_${side}`, type),
  }));
  // A view counts the rows that its trigger gives back. A table would write them.
  const passed = trigger.timing === 'instead of' ? sides[0]?.row : make.NULL;
  const keeping = make.ifThen(make.binary(make.keyword('tg_level'), '=', make.string('ROW')), [
    ...sides.map(({ store, row }) => make.perform(make.helper('keep_row', store, make.cast(row, 'text')))),
    { kind: 'return', value: passed },
  ]);
  return {
    queries: Object.fromEntries(
      sides.map(({ side, rows }) => [side, rowsOfFunction(make.call('unnest', rows))]),
    ),
    count: make.call('cardinality', sides[0]?.rows ?? make.NULL),
    statements: [
      keeping,
      ...sides.map(({ store, rows }) => make.assign(rows, make.helper('take_rows', store))),
    ],
    trigger: { ...trigger, name: statementTriggerName(trigger.name), timing: 'after', forEachRow: false },
  };
}
