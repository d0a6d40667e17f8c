/** A LOB that was read under a lock, or returned by a write, stands for its column. Its variable is stored again after each change. */
import { STORING, targetsOf } from '../../../analyze/assignment-targets.js';
import { locatorIsCopy } from '../../../diagnostics/catalogue/oracle-differences.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { builtinName, cursorName, lastName, namesOf, type CodeNode } from '../../../syntax/names.js';
import type * as oracle from '../../../syntax/oracle.js';
import { contains, sameTree, walkKinds } from '../../../syntax/walk.js';
import { report, type Context } from '../../shared/context.js';
import { columnName, relationName } from '../../shared/names.js';
import { findRelation } from '../../shared/relations.js';
import { currentAddress } from '../queries/rowid.js';
import { hasPartitions } from '../schema/partitions.js';
import { frameOf, frames } from './symbols.js';

interface Filling {
  targets: source.Expression[];
  values: source.Expression[];
  tables: source.TableSource[];
}

function fillingOf(node: oracle.Statement): Filling | undefined {
  if (node.kind === 'insert' || node.kind === 'update')
    return (
      node.returning && {
        targets: node.returning.into.targets,
        values: node.returning.values,
        tables: [node.target],
      }
    );
  const select = node.kind === 'queryStatement' && node.query.forUpdate ? node.query.body : undefined;
  return select?.kind === 'select' && select.into
    ? { targets: select.into.targets, values: select.items.map(({ value }) => value), tables: select.from }
    : undefined;
}

interface Locator {
  table: pg.ObjectName;
  column: string;
  address: pg.Expression;
}

/** `unclear` where the variable stands for a column, but not always for the same one of a plain table. */
function locatorOf(variable: source.Expression, context: Context): Locator | 'unclear' | undefined {
  const { block, body } = frameOf(context);
  const places: [source.TableSource[], source.Expression | undefined][] = [];
  let stores = 0;
  walkKinds<oracle.Statement | source.Select>(block, ['queryStatement', ...STORING], (node) => {
    const isVariable = (each: source.Expression): boolean => sameTree(each, variable);
    const filling = node.kind === 'select' ? undefined : fillingOf(node);
    if (filling?.targets.some(isVariable))
      places.push([filling.tables, filling.values[filling.targets.findIndex(isVariable)]]);
    const isChange =
      (node as CodeNode).kind === 'call' &&
      /^dbms_lob\.(?!\w+temporary)/.test(builtinName(namesOf(node as CodeNode as source.Call)));
    if (!isChange && targetsOf(node, context.project.callGraph).some(isVariable)) stores++;
  });
  const columns = places.map(([[table, other], value]) => ({
    relation: table?.kind === 'table' && !other ? findRelation(table.name, context) : undefined,
    name: value?.kind === 'name' ? lastName(value) : undefined,
  }));
  const [first] = columns;
  if (!first) return undefined;
  const { relation, name } = first;
  const isClear =
    stores === places.length && columns.every((each) => each.relation === relation && each.name === name);
  // Oracle fires no trigger for such a change.
  if (
    !isClear ||
    !name ||
    relation?.kind !== 'table' ||
    hasPartitions(relation) ||
    context.project.mentioned('triggerTarget').has(relation.name)
  )
    return 'unclear';
  return {
    table: relationName(relation),
    column: columnName(name),
    address: body.singleton(`v_${cursorName(variable)}_address`, make.type('tid')),
  };
}

function isChanged(variable: source.Expression, context: Context): boolean {
  return contains<source.Expression>(
    frameOf(context).block,
    (node) =>
      node.kind === 'call' &&
      builtinName(node.name).startsWith('dbms_lob.') &&
      lastName(node) !== 'read' &&
      targetsOf(node, context.project.callGraph).some((each) => sameTree(each, variable)),
  );
}

/** What a statement became, with the address of the row kept for each locator that it fills. */
export function withAddress(
  converted: pg.PlStatement[],
  node: source.DataStatement,
  context: Context,
): pg.PlStatement[] {
  const addresses = (fillingOf(node)?.targets ?? [])
    .filter((target) => isChanged(target, context))
    .flatMap((target) => {
      const locator = locatorOf(target, context);
      return typeof locator === 'object' ? locator.address : [];
    });
  const added = addresses.map(() => ({ value: make.column('ctid') }));
  return converted.map((each) => {
    if (each.kind !== 'selectInto' || addresses.length === 0) return each;
    const { source: rows } = each;
    const into = { ...each.into, targets: [...each.into.targets, ...addresses] };
    if (rows.kind === 'insert' || rows.kind === 'update')
      return { ...each, into, source: { ...rows, returning: [...(rows.returning ?? []), ...added] } };
    return rows.kind === 'query' && rows.body.kind === 'select'
      ? { ...each, into, source: { ...rows, body: { ...rows.body, items: [...rows.body.items, ...added] } } }
      : each;
  });
}

/** What follows a change to a variable. */
export function storingLob(
  variable: source.Expression,
  value: pg.Expression,
  at: source.Node,
  context: Context,
): pg.PlStatement[] {
  const locator = frames.get(context) && locatorOf(variable, context);
  if (locator === 'unclear') report(context, locatorIsCopy, at);
  if (typeof locator !== 'object') return [];
  const { table, column, address } = locator;
  const update: pg.Update = {
    kind: 'update',
    table: make.table(table),
    set: [{ columns: [column], value }],
    where: make.binary(make.column('ctid'), '=', currentAddress(table, address)),
    returning: [{ value: make.column('ctid') }],
  };
  return [{ kind: 'selectInto', source: update, into: { targets: [address], strict: true } }];
}
