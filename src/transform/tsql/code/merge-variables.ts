/** A `MERGE` whose `UPDATE` assigns variables. They are computed first, from the rows as they are before it. */

import { setClausesOf } from '../../../analyze/index/writes.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { identifier } from '../../../syntax/names.js';
import { reads } from '../../../syntax/tsql-statements.js';
import { fail, type Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { bindTarget } from '../../shared/writes/store.js';
import { targetType } from '../values/types.js';
import { asUpdate, joinedBy, noMatchIn, selecting } from '../writes/merge-source.js';
import { conditionsOf } from '../writes/merge.js';
import { selectIntoVariables } from './assignments.js';
import { convertData } from './dispatch.js';
import { Frame } from './frame.js';
import { assignedItems } from './update-variables.js';

export function assignsVariables(node: source.Merge): boolean {
  return setClausesOf(node).some(({ variable }) => variable);
}

/** An update must set some column, and still counts its rows and fires its triggers. */
function unchangedColumn({ target, span }: source.Merge, context: Context): source.SetClause {
  const { table } = bindTarget(target, context);
  const column =
    table.columns.findLast(({ identity, generated }) => !identity && !generated) ??
    fail(
      unsupportedConstruct,
      target,
      'a MERGE that sets only variables, on a table whose columns are not known',
    );
  const name = identifier(column.name);
  return {
    kind: 'setClause',
    span,
    columns: [[name]],
    value: { kind: 'name', span, parts: [identifier(table.name), name] },
  };
}

export function mergeWithVariables(
  node: source.Merge,
  frame: Frame,
  context: Context,
  count?: pg.Expression,
): pg.PlStatement[] {
  const update = asUpdate(node);
  if (update) return convertData(update, frame, context, count);
  if (node.top) fail(unsupportedConstruct, node, 'a MERGE TOP with several clauses that sets a variable');
  const clauses = node.clauses.map((clause): source.MergeClause => {
    if (clause.action.kind !== 'mergeUpdate') return clause;
    const set = clause.action.set
      .filter(({ columns }) => columns.length > 0)
      .map((each) => ({ ...each, variable: undefined }));
    return {
      ...clause,
      action: { ...clause.action, set: set.length > 0 ? set : [unchangedColumn(node, context)] },
    };
  });
  const plain = { ...node, clauses };
  // The write itself must still see the old value of a variable that it reads.
  const [variables, saving] = [new Map(frame.variables), new Map<string, pg.Assign>()];
  for (const { variable } of setClausesOf(node)) {
    if (!variable || saving.has(variable.name.name) || !reads(plain, variable.name.name)) continue;
    const { expression, type } = frame.variable(variable);
    saving.set(
      variable.name.name,
      make.assign(
        frame.body.temporary(
          `v_old_${variable.name.name.replace(/\W/g, '')}`,
          targetType(type, 'variable', context),
        ),
        expression,
      ),
    );
  }
  const reading = node.clauses.flatMap((clause) => {
    const set =
      clause.action.kind === 'mergeUpdate' ? clause.action.set.filter(({ variable }) => variable) : [];
    const isMatched = clause.when === 'matched';
    const where = joinedBy(
      'and',
      [isMatched ? node.on : noMatchIn(node.source, node), ...conditionsOf(node, clause)],
      node,
    );
    const query = selecting([], isMatched ? [node.target, node.source] : [node.target], where, clause);
    const body = { ...(query.body as source.Select), items: assignedItems(set) };
    return set.length > 0 ? selectIntoVariables({ ...query, with: node.with, body }, frame, context) : [];
  });
  for (const [name, { target }] of saving)
    frame.variables.set(name, { ...(variables.get(name) as Value), expression: target });
  try {
    return [...saving.values(), ...reading, ...convertData(plain, frame, context, count)];
  } finally {
    variables.forEach((value, name) => frame.variables.set(name, value));
  }
}
