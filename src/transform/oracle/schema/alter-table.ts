/** The changes to a table that only Oracle has, and the constraints that it keeps in its own way. */
import { constraintsOf } from '../../../analyze/link/table-history.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { type Context } from '../../shared/context.js';
import { columnName, relationName, resolveName } from '../../shared/names.js';
import { findRelation } from '../../shared/relations.js';
import { convertAlterTable } from '../../shared/schema/alter-table.js';
import { changePartition } from './partitions.js';

function nullability(name: source.Identifier, nullable: boolean, { span }: source.Node): source.TableAction {
  return {
    kind: 'alterColumn',
    span,
    column: { kind: 'column', span, name, nullable, constraints: [], options: [] },
  };
}

/** An action on a constraint that PostgreSQL does not have, as one on what stands for it. */
function restated(
  action: source.TableAction,
  table: source.ObjectName,
  context: Context,
): source.TableAction {
  const name =
    action.kind === 'dropConstraint'
      ? action.name
      : action.kind === 'switchConstraints'
        ? action.names[0]
        : undefined;
  if (!name) return action;
  const enable = 'enable' in action && action.enable;
  const relation = findRelation(table, context);
  const constraint = relation?.keys.constraints.find((each) => each.name?.name === name.name);
  // A name may be used again, for another table or in another schema.
  const candidates = context.project.oracle.namedNotNulls.filter(({ options }) =>
    options.some((option) => option.name === 'not null' && option.value === name.name),
  );
  const column =
    candidates.findLast((each) => relation?.columns.some((own) => own.name.name === each.name.name)) ??
    (constraint ? undefined : candidates.at(-1));
  if (column) return nullability(column.name, !enable, action);
  if (
    !constraint?.options.some((option) => option.name === 'disable') ||
    context.project.history.wasEnabled(table.name.name, constraint, action.span)
  )
    return action;
  if (action.kind === 'dropConstraint') return { ...action, ifExists: true };
  if (!enable) return action;

  const options = constraint.options.filter((option) => option.name !== 'disable');
  return { kind: 'addConstraint', span: action.span, constraint: { ...constraint, options } };
}

function changeIdentity(
  table: source.ObjectName,
  { name, identity, options }: source.ColumnDefinition,
  context: Context,
): pg.PlStatement[] {
  if (!identity) return [];
  const { start, increment } = identity.options;
  const resumes = options.some((option) => option.name === 'limit value');
  const call = make.callHelper(
    'change_identity',
    { kind: 'relationLiteral', name: relationName(resolveName(table, ['table'], context)) },
    make.string(columnName(name.name)),
  );
  const named = {
    always: identity.generated === 'always' ? make.TRUE : make.FALSE,
    start: start && make.number(start),
    step: increment && make.number(increment),
    past_rows: resumes && make.TRUE,
  };
  const given = Object.entries(named).flatMap(([parameter, value]) =>
    value ? [{ name: parameter, value }] : [],
  );
  return [{ ...call, arguments: [...call.arguments, ...given] }];
}

export function alterTable(node: source.AlterTable, context: Context): pg.PlStatement[] {
  const [first] = node.actions;
  if (
    first?.kind === 'addPartition' ||
    first?.kind === 'dropPartition' ||
    first?.kind === 'truncatePartition'
  )
    return changePartition(node.name, first, context);
  const actions = node.actions.map((action) => restated(action, node.name, context));
  return [
    ...convertAlterTable({ ...node, actions }, context),
    ...actions.flatMap((action) =>
      action.kind === 'alterColumn' ? changeIdentity(node.name, action.column, context) : [],
    ),
  ];
}

/** The defaults and constraints of `CREATE TABLE ... AS`, which PostgreSQL takes only afterwards. */
export function afterQuery(node: source.CreateTable, context: Context): pg.PlStatement[] {
  const { span, name } = node;
  const actions = [
    ...node.columns.map((column): source.TableAction => ({
      kind: 'alterColumn',
      span,
      column: { ...column, constraints: [] },
    })),
    ...constraintsOf(node).map((constraint): source.TableAction => ({
      kind: 'addConstraint',
      span,
      constraint,
    })),
  ];
  return actions.length > 0 ? convertAlterTable({ kind: 'alterTable', span, name, actions }, context) : [];
}

/** Oracle's key takes over an index of its name, while PostgreSQL's makes its own. */
export function isIndexOfKey({ name, table }: source.CreateIndex, context: Context): boolean {
  return (findRelation(table, context)?.keys.constraints ?? []).some(
    ({ name: own, rule, options }) =>
      own?.name === name.name &&
      (rule.kind === 'primaryKey' || rule.kind === 'unique') &&
      options.every((option) => option.name !== 'disable'),
  );
}
