/** `CREATE TRIGGER`. */
import { sectionsOf } from '../../../../analyze/trigger-sections.js';
import { triggersByName } from '../../../../diagnostics/catalogue/oracle-differences.js';
import { noCounterpart } from '../../../../diagnostics/catalogue/schema.js';
import type * as pg from '../../../../postgres/tree/index.js';
import type * as source from '../../../../syntax/index.js';
import type * as oracle from '../../../../syntax/oracle.js';
import { fail, report, type Context } from '../../../shared/context.js';
import { convertCompound } from './compound.js';
import { reportLateRows } from './row-order.js';
import { convertSection } from './sections.js';

/** PostgreSQL fires a table's triggers in the order of their names. */
function reportOrder(node: oracle.Trigger, context: Context): void {
  for (const option of node.options) {
    const isBefore = (other: source.ObjectName): boolean => other.name.name < node.name.name.name;
    if (option.objects?.some((other) => isBefore(other) !== (option.name === 'follows')))
      report(context, triggersByName, option, option.name.toUpperCase());
  }
}

export function convertTrigger(node: oracle.Trigger, outer: Context): pg.PlStatement[] {
  const { on, span, declarations } = node;
  if (typeof on === 'string')
    return fail(
      noCounterpart,
      node,
      'a DDL or database trigger',
      'Use an event trigger, which a superuser must create.',
    );
  if (node.nestedTable)
    fail(
      noCounterpart,
      node,
      "a trigger on a view's nested table",
      'The column is an array. Write to the table behind it directly, or handle the whole array in an INSTEAD OF UPDATE trigger of the view.',
    );
  const context = { ...outer, schema: outer.project.catalog.spelled(node.name).schema, routine: span };
  reportOrder(node, context);
  reportLateRows(node, on, context);
  const sections = sectionsOf(node);
  if (declarations.length === 0)
    return sections.flatMap((section) => convertSection(node, on, section, context));
  return convertCompound(node, on, sections, context);
}
