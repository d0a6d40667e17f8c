/** A body and its timing, as a function and a PostgreSQL trigger. */
import type { Section } from '../../../../analyze/trigger-sections.js';
import { UNKNOWN, type RecordType } from '../../../../analyze/types.js';
import * as make from '../../../../postgres/build.js';
import type * as pg from '../../../../postgres/tree/index.js';
import type * as source from '../../../../syntax/index.js';
import { identifier, nameAt } from '../../../../syntax/names.js';
import type * as oracle from '../../../../syntax/oracle.js';
import { autonomyOf, blockOf } from '../../../../syntax/plsql-statements.js';
import type { Context } from '../../../shared/context.js';
import { convertCondition } from '../../../shared/dispatch.js';
import { typed } from '../../../shared/expressions/values.js';
import { columnName, relationName, resolveName, targetName } from '../../../shared/names.js';
import { triggerFunction } from '../../../shared/schema/triggers.js';
import { convertBody } from '../dispatch.js';
import { nested } from '../symbols.js';
import { functionOf } from '../target-nodes.js';
import { fieldType, rowOfTable } from '../types.js';
import { declareRows, rowNamed } from './rows.js';

/** Only a routine can be called over a second connection, so an autonomous trigger's body becomes one. */
function callableBody(body: oracle.Block): oracle.Block {
  if (!autonomyOf(body)) return body;
  const { span } = body;
  const name = identifier('autonomous');
  return {
    ...blockOf(body, { kind: 'callStatement', span, call: nameAt(body, name) }),
    declarations: [{ kind: 'subprogram', span, name, parameters: [], options: [], body }],
  };
}

/** PostgreSQL's own `WHEN` may not name a row that one of the events lacks. */
function whenCondition(node: source.Expression, type: RecordType, context: Context): pg.Expression {
  const override: Context['override'] = (each) => {
    const [row, column] = each.kind === 'name' ? each.parts : [];
    const found = column && rowNamed(row?.name, context);
    return (
      found &&
      typed(make.field(found.value.expression, columnName(column.name)), fieldType(type, column) ?? UNKNOWN)
    );
  };
  return convertCondition(node, { ...context, override });
}

/** Oracle takes `UPDATE` more than once, and its columns after any event. PostgreSQL takes each event once. */
function eventsOf({ events }: oracle.Trigger): pg.CreateTrigger['events'] {
  const columns = events.flatMap((event) => event.columns.map((column) => columnName(column.name)));
  const updates = events.filter(({ name }) => name === 'update');
  const isAnyUpdate = updates.length > 1 && updates.some((event) => event.columns.length === 0);
  return [...new Set(events.map(({ name }) => name as 'insert' | 'update' | 'delete'))].map((name) => ({
    name,
    columns: name === 'update' && !isAnyUpdate ? [...new Set(columns)] : [],
  }));
}

export function convertSection(
  node: oracle.Trigger,
  on: source.ObjectName,
  section: Section,
  outer: Context,
  opening: pg.PlStatement[] = [],
  closing: pg.PlStatement[] = [],
): pg.PlStatement[] {
  const { scope, context } = nested(outer, node.name.name.name);
  const table = relationName(resolveName(on, ['table', 'view'], context));
  const type = rowOfTable(on, context) ?? { kind: 'record', fields: [], open: true };
  declareRows(node, type, scope);
  const events = eventsOf(node);
  const deletes = events.filter(({ name }) => name === 'delete').length;
  const [now, before] = [make.variable('new'), make.variable('old')];
  // Before a row is written, NULL would cancel the write.
  const kept = deletes === 0 ? now : deletes === events.length ? before : make.call('coalesce', now, before);
  const done: pg.Return = {
    kind: 'return',
    value: section.forEachRow && section.timing !== 'after' ? kept : make.NULL,
  };
  const guard =
    node.when && section.forEachRow
      ? [make.ifThen(make.isNotTrue(whenCondition(node.when, type, context)), [done])]
      : [];
  const routine = triggerFunction(context.schema, section.name);
  const frame = { block: callableBody(section.body), returning: () => [...closing, done] };
  const { definitions, block } = convertBody(frame, routine, 'trigger', context, {
    opening: [...guard, ...opening],
    closing: [...closing, done],
  });
  const name = targetName(section.name);
  const isDisabled = node.options.some((option) => option.name === 'disable');
  return [
    ...definitions,
    functionOf(routine, make.type('trigger'), block),
    {
      kind: 'createTrigger',
      name,
      table,
      timing: section.timing,
      events,
      forEachRow: section.forEachRow,
      function: routine,
    },
    ...(isDisabled
      ? [
          {
            kind: 'alterTable',
            name: table,
            actions: [{ kind: 'switchTrigger', name, enable: false }],
          } satisfies pg.AlterTable,
        ]
      : []),
  ];
}
