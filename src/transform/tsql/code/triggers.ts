/** Triggers: a function and a trigger for each event. */
import { noCounterpart } from '../../../diagnostics/catalogue/schema.js';
import {
  replacedStatementCountsNone,
  triggerRowsDropped,
} from '../../../diagnostics/catalogue/tsql-differences.js';
import * as make from '../../../postgres/build.js';
import { replaceStatements } from '../../../postgres/statement-lists.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { headOfList, reads } from '../../../syntax/tsql-statements.js';
import type * as tsql from '../../../syntax/tsql.js';
import { contains } from '../../../syntax/walk.js';
import { fail, report, type Context } from '../../shared/context.js';
import { isWrite } from '../../shared/control/effects.js';
import { relationName, resolveName } from '../../shared/names.js';
import { findRelation, shapeOf } from '../../shared/relations.js';
import { eventTriggerNames, triggerFunction } from '../../shared/schema/triggers.js';
import { countOfRows } from '../nodes.js';
import { convertList } from './dispatch.js';
import { finishBody } from './finish-body.js';
import { gatheredRows, type Side } from './instead-of.js';
import { openModule } from './procedures.js';
import { readsDepth } from './transactions.js';
import { notingColumns } from './updated-columns.js';

export function convertTrigger(node: tsql.Trigger, outer: Context): pg.PlStatement[] {
  const { on } = node;
  if (typeof on === 'string')
    return fail(
      noCounterpart,
      node,
      'a DDL or logon trigger',
      'Use an event trigger, which a superuser must create.',
    );
  const relation = findRelation(on, outer);
  const hasAfterTriggers = outer.project.catalog
    .all(['tsqlTrigger'])
    .some(
      ({ node: other }) =>
        other.timing === 'after' &&
        typeof other.on !== 'string' &&
        other.on.name.name === on.name.name &&
        other.events.some((event) => node.events.includes(event)),
    );
  if (node.timing === 'instead of' && relation?.kind !== 'view')
    report(
      outer,
      replacedStatementCountsNone,
      node.name,
      hasAfterTriggers ? ", and also fires the table's AFTER triggers, with none" : '',
    );
  return [
    ...dropEarlier(node, outer),
    ...eventTriggerNames(node).flatMap((name, index) =>
      forEvent(node, on, name, node.events[index] as Event, outer),
    ),
  ];
}

/** An altered trigger may have other events, or test other columns, so what it was before goes first. */
function dropEarlier(node: tsql.Trigger, { project: { catalog } }: Context): pg.Drop[] {
  const history = catalog.history(['tsqlTrigger'], catalog.spelled(node.name));
  const earlier =
    node.mode === 'create' ? undefined : history[history.findIndex((each) => each.node === node) - 1];
  if (!earlier) return [];
  const targets = eventTriggerNames(earlier.node).map((name) => ({
    name: triggerFunction(earlier.schema, name),
  }));
  return [{ kind: 'drop', object: 'function', targets, ifExists: true, cascade: true }];
}

type Event = 'insert' | 'update' | 'delete';

function forEvent(
  node: tsql.Trigger,
  on: source.ObjectName,
  name: string,
  event: Event,
  outer: Context,
): pg.PlStatement[] {
  const [relation, table] = [
    findRelation(on, outer),
    relationName(resolveName(on, ['table', 'view'], outer)),
  ];
  const isInstead = node.timing === 'instead of';
  const { frame, context } = openModule(node, outer);
  const trigger: pg.CreateTrigger = {
    kind: 'createTrigger',
    name,
    table,
    timing: !isInstead ? 'after' : relation?.kind === 'view' ? 'instead of' : 'before',
    events: [{ name: event }],
    oldTable: isInstead || event === 'insert' ? undefined : 'deleted',
    newTable: isInstead || event === 'delete' ? undefined : 'inserted',
    forEachRow: isInstead,
    function: triggerFunction(context.schema, name),
  };
  const columns = relation ? shapeOf(relation, context).columns : [];
  const none = make.select([make.STAR], { from: [make.table(table)], where: make.FALSE });
  const gathering = isInstead ? gatheredRows(trigger, frame) : undefined;
  const rows = (side: Side): pg.Query | pg.ObjectName => gathering?.queries[side] ?? { name: side };
  frame.event = event;
  frame.table = on.name.name;
  frame.tables.set('inserted', { columns, source: event === 'delete' ? none : rows('inserted') });
  frame.tables.set('deleted', { columns, source: event === 'insert' ? none : rows('deleted') });
  const done: pg.Return = { kind: 'return', value: make.NULL };
  frame.returning = () => [done];
  const list = replaceStatements(convertList(node.body, frame, context), (each) => {
    if (each.kind !== 'returnQuery' || each.query.kind !== 'query') return undefined;
    report(context, triggerRowsDropped, each);
    return [{ kind: 'perform', query: each.query, comments: each.comments }];
  });

  // At first, `@@ROWCOUNT` is that of the statement which fired the trigger.
  if (reads(headOfList(frame.statements), '@@rowcount', 'rowcount_big')) {
    const count = gathering?.count ?? make.subquery(countOfRows([make.table(trigger.newTable ?? 'deleted')]));
    list.unshift(make.assign(frame.counter('rowcount'), count));
  }
  // A trigger runs in the transaction of its statement.
  if (readsDepth(frame.statements)) list.unshift(make.assign(frame.counter('trancount'), make.number(1)));
  // SQL Server does not fire a trigger for that trigger's own writes.
  const writesOwnTable = contains<pg.Write>(
    list,
    (each) =>
      isWrite(each) &&
      each.table.name.name === table.name &&
      (each.kind === event || (!isInstead && each.kind === 'merge')),
  );
  const passing: pg.Return = isInstead
    ? { kind: 'return', value: make.variable(event === 'delete' ? 'old' : 'new') }
    : done;
  const switches = [node.name.name.name, `ALL ON ${on.name.name}`].filter((each) =>
    context.project.mentioned('switchedTrigger').has(each),
  );
  const skips = [
    ...(writesOwnTable ? [make.helper('is_reentered', make.string(trigger.function.name))] : []),
    ...switches.map((each) => make.helper('is_switched_off', make.string(each))),
  ];
  const skipping = skips.length > 0 ? [make.ifThen(make.or(...skips), [passing])] : [];
  const { noting, taking, triggers } = notingColumns(trigger, frame);
  const opening = gathering
    ? [...noting, ...skipping, ...gathering.statements, ...taking]
    : [...noting, ...taking, ...skipping];
  const body = finishBody([...opening, ...list, done], frame, 'trigger', context);
  return [
    {
      kind: 'createRoutine',
      routine: 'function',
      name: trigger.function,
      parameters: [],
      returns: { kind: 'value', type: make.type('trigger') },
      body,
    },
    trigger,
    ...(gathering ? [gathering.trigger] : []),
    ...triggers,
  ];
}
