/** The PostgreSQL triggers and functions that stand for a trigger of the source. */
import { sectionsOf } from '../../../analyze/trigger-sections.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type * as tsql from '../../../syntax/tsql.js';
import type { Context } from '../context.js';
import { relationName, targetName } from '../names.js';

type TriggerName = Pick<source.ObjectName, 'schema' | 'name'>;

/** A T-SQL trigger with several events becomes one for each, since a trigger with transition tables has one event. */
export function eventTriggerNames({ name: { name }, events }: tsql.Trigger): string[] {
  return (events.length > 1 ? events.map((event) => `${name.name}_${event}`) : [name.name]).map(targetName);
}

/** The schema of the functions of the trigger that a statement names, and the names of its PostgreSQL triggers. */
export function triggersOf(
  name: TriggerName,
  context: Context,
): { schema?: string; names: string[]; isInstead?: boolean } {
  const { catalog } = context.project;
  const own = catalog.find(['oracleTrigger'], name, context);
  if (own)
    return { schema: own.schema, names: sectionsOf(own.node).map((section) => targetName(section.name)) };
  // A routine runs after the last definition. A definition may leave out the schema, which is that of its table.
  const found =
    (context.routine
      ? catalog.history(['tsqlTrigger'], catalog.spelled(name)).at(-1)
      : catalog.find(['tsqlTrigger'], name, context)) ??
    catalog.named(['tsqlTrigger'], name.name.name).at(-1);
  return {
    schema: found?.schema,
    isInstead: found?.node.timing === 'instead of',
    names: found ? eventTriggerNames(found.node) : [targetName(name.name.name)],
  };
}

/** No names means all the triggers of the table. */
export function switchTriggers(names: TriggerName[], enable: boolean, context: Context): pg.TableAction[] {
  const switched =
    names.length > 0
      ? names.flatMap((name) => {
          const { names: own, isInstead } = triggersOf(name, context);
          return isInstead ? own.flatMap((each) => [each, statementTriggerName(each)]) : own;
        })
      : [undefined];
  return switched.map((name) => ({ kind: 'switchTrigger', name, enable }));
}

/** The function that holds a trigger's body. Dropping it drops the trigger. */
export function triggerFunction(schema: string | undefined, trigger: string): pg.ObjectName {
  return relationName({ schema, name: `${trigger}_function` });
}

/** The trigger that runs the body of an `INSTEAD OF` trigger, once the one of this name has gathered the rows. */
export function statementTriggerName(rowTrigger: string): string {
  return targetName(`${rowTrigger}_done`);
}
