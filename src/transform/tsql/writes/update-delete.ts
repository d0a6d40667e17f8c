/** `UPDATE` and `DELETE`. The target may be named again in `FROM`, where PostgreSQL would take it for a second table. */
import { freshAlias } from '../../../analyze/scope.js';
import * as make from '../../../postgres/build.js';
import type * as source from '../../../syntax/index.js';
import { identifier } from '../../../syntax/names.js';
import { contains } from '../../../syntax/walk.js';
import { withTables, type Context } from '../../shared/context.js';
import { convertCondition } from '../../shared/dispatch.js';
import { convertFrom } from '../../shared/queries/from.js';
import { rowCount } from '../../shared/queries/limit.js';
import { filteredWrite } from '../../shared/writes/statements.js';
import { bindTarget } from '../../shared/writes/store.js';
import { queueLock } from '../queries/locks.js';
import { exposedName, memberNamed } from '../queries/members.js';
import type { SingleWrite } from './output.js';
import { keyColumns, rowKey, sameRow } from './row-key.js';
import { baseColumn, type BaseTable } from './updatable-queries.js';

type Filtered = source.Update | source.Delete;

export function convertFiltered(
  node: Filtered,
  outer: Context,
  through?: BaseTable,
  cursor?: string,
): SingleWrite {
  const own = memberNamed(node.target, node.from, outer);
  const target = bindTarget(through?.base ?? (own?.kind === 'table' ? own : node.target), outer);
  const conditions: source.Expression[] = [];
  const others = node.from
    .flatMap((member) => flattened(member, conditions))
    .filter((member) => member !== own);
  // Where the target cannot be taken out of `FROM`, it stays there as the twin of the table that is written.
  const hasTwin =
    through !== undefined ||
    (own !== undefined &&
      others.some(
        (member) =>
          contains(member, (each) => each === own) ||
          (member.kind === 'tableFunction' && member.value.kind === 'call'),
      ));
  const bound = convertFrom(!hasTwin ? others : own ? node.from : [node.target, ...node.from], outer);
  const joined = bound.context.scope?.tables ?? [];
  const twinName = through ? exposedName(own ?? node.target) : target.table.name;
  const twin = hasTwin ? joined.find((table) => table.name === twinName) : undefined;
  const alias = twin ? freshAlias(bound.context.scope, 'target') : target.table.alias;
  const context = withTables(outer, twin ? joined : [target.table, ...joined], joined.length > 0);
  const key = rowKey(target.table, outer);
  const tests = [...(twin ? [] : conditions), ...(node.where ? [node.where] : [])].map((each) =>
    convertCondition(each, context),
  );
  let where = make.allOf([
    twin && sameRow(keyColumns(key, alias), keyColumns(through?.key ?? key, twin.alias)),
    ...tests,
  ]);
  const table = twin ? { ...target.source, alias } : target.source;
  if (node.top) {
    const items = keyColumns(key, alias);
    const chosen = make.select(items, { from: [table, ...bound.from], where });
    const limited = {
      ...chosen,
      limit: rowCount(node.top, chosen, outer),
      lock: queueLock(own ?? node.target, alias),
    };
    where = make.allOf([
      joined.length > 0 ? where : undefined,
      { kind: 'in', operand: make.rowOf(items), items: limited, negated: false },
    ]);
  }
  const written =
    node.kind === 'update'
      ? {
          ...node,
          set: node.set
            .map(asAssignment)
            .map((clause) => (through ? onBase(clause, through, twinName) : clause)),
        }
      : node;
  const shown =
    through &&
    [...through.columns].flatMap(([name, base]) =>
      target.table.columns.filter((column) => column.name === name && name === base.name),
    );
  return {
    write: {
      ...filteredWrite(written, table, target.table, context, { from: bound.from, where }),
      currentOf: cursor,
    },
    table: { ...target.table, alias, columns: shown ?? target.table.columns },
    context,
  };
}

/** `column.WRITE(...)` is an assignment of the method's result. */
function asAssignment(clause: source.SetClause): source.SetClause {
  const { value } = clause;
  return clause.mutator && value.kind === 'call'
    ? { ...clause, mutator: false, columns: [value.name.slice(0, -1)] }
    : clause;
}

function onBase(clause: source.SetClause, through: BaseTable, twin: string): source.SetClause {
  const { span, operator, value: right } = clause;
  const column = clause.columns[0]?.at(-1);
  if (!column) return clause;
  const left: source.Expression = { kind: 'name', span, parts: [identifier(twin), column] };
  return {
    ...clause,
    columns: [[baseColumn(through, column.name, clause)]],
    operator: undefined,
    value: operator ? { kind: 'binary', span, operator, left, right } : right,
  };
}

/** Inner joins as a list, with their conditions set apart. */
function flattened(node: source.TableSource, conditions: source.Expression[]): source.TableSource[] {
  if (node.kind !== 'join' || (node.type !== 'inner' && node.type !== 'cross')) return [node];
  const members = [...flattened(node.left, conditions), ...flattened(node.right, conditions)];
  if (node.on) conditions.push(node.on);
  return members;
}
