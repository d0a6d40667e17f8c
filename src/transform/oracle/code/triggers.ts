import { noCounterpart } from '../../../diagnostics/catalogue/schema.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as oracle from '../../../syntax/oracle.js';
import { fail, type Context } from '../../shared/context.js';
import { convertCondition } from '../../shared/expressions/expression.js';
import { typed } from '../../shared/expressions/values.js';
import { columnName, relationName, resolveName, targetName } from '../../shared/names.js';
import { triggerFunction } from '../../shared/schema/index.js';
import { fieldType, rowOfTable } from './resolve.js';
import { convertBody } from './routines.js';

export function convertTrigger(node: oracle.Trigger, outer: Context): pg.PlStatement[] {
  const {
    on,
    sections: [section],
  } = node;
  if (typeof on === 'string')
    return fail(
      noCounterpart,
      node,
      'a DDL or database trigger',
      'Use an event trigger, which a superuser must create.',
    );
  if (node.compound || !section)
    return fail(noCounterpart, node, 'a compound trigger', 'Use a statement trigger with transition tables.');
  const { schema, name } = outer.project.catalog.spelled(node.name);
  const context = { ...outer, schema, routine: node.span };
  const table = relationName(resolveName(on, ['table', 'view'], context));
  const type = rowOfTable(on, context) ?? { kind: 'record', fields: [], open: true };
  const rows = new Map(
    (['new', 'old'] as const).map((row) => [
      node.referencing[row]?.name ?? row,
      typed(make.variable(row), type),
    ]),
  );
  const events = node.events.map((event) => ({
    name: event.name as 'insert',
    columns: event.columns.map((column) => columnName(column.name)),
  }));
  const deletes = node.events.filter((event) => event.name === 'delete').length;
  const [now, before] = [make.variable('new'), make.variable('old')];
  // Before a row is written, NULL would cancel the write.
  const kept = deletes === 0 ? now : deletes === events.length ? before : make.call('coalesce', now, before);
  const done: pg.Return = {
    kind: 'return',
    value: section.forEachRow && section.timing !== 'after' ? kept : make.NULL,
  };
  const override: Context['override'] = (each) => {
    const [row, column] = each.kind === 'name' ? each.parts : [];
    const found = rows.get(row?.name ?? '');
    return (
      found &&
      column &&
      typed(
        make.field(found.expression, columnName(column.name)),
        fieldType(type, column) ?? { kind: 'unknown' },
      )
    );
  };
  // PostgreSQL's own WHEN may not name a row that one of the events lacks.
  const opening = node.when
    ? [make.ifThen(make.isNotTrue(convertCondition(node.when, { ...context, override })), [done])]
    : [];
  const routine = triggerFunction(schema, name);
  const { definitions, block } = convertBody(
    { block: section.body, rows, returning: () => [done] },
    routine,
    'trigger',
    context,
    { opening, closing: [done] },
  );
  const disabled: pg.AlterTable[] = node.options.some((option) => option.name === 'disable')
    ? [{ kind: 'alterTable', name: table, actions: [{ kind: 'switchTrigger', name, enable: false }] }]
    : [];
  return [
    ...definitions,
    {
      kind: 'createRoutine',
      routine: 'function',
      name: routine,
      parameters: [],
      returns: { kind: 'value', type: make.type('trigger') },
      body: block,
    },
    {
      kind: 'createTrigger',
      name: targetName(name),
      table,
      timing: section.timing,
      events,
      forEachRow: section.forEachRow,
      function: routine,
    },
    ...disabled,
  ];
}
