/** Keys, checks and foreign keys. */
import { optionOn } from '../../../analyze/link/table-history.js';
import { checkNotValid, leftOut, notCarriedOver } from '../../../diagnostics/catalogue/schema.js';
import { keyTakesNulls } from '../../../diagnostics/catalogue/shared-differences.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { contains } from '../../../syntax/walk.js';
import { attempt, report } from '../context.js';
import { convertCondition } from '../dispatch.js';
import { isUserCall } from '../expressions/values.js';
import { columnName, relationName, resolveName, targetName } from '../names.js';
import { checkTrigger, readsOwnTable } from './check-triggers.js';
import { warnOfLongKey } from './index-width.js';
import {
  allowsOneNull,
  indexName,
  insteadOfImplied,
  isShifted,
  mayBePartlyNull,
  warnOfIgnoredDuplicates,
  warnOfShiftedKey,
} from './indexes.js';
import type { TableSetting } from './table-setting.js';

function constraintName(
  node: source.Constraint,
  rule: pg.Constraint['rule'],
  table: TableSetting,
): string | undefined {
  if (table.temporary) return undefined;
  if (rule.kind !== 'primaryKey' && rule.kind !== 'unique') return node.name && targetName(node.name.name);
  if (node.name) return indexName(node.name.name, table.name, node, table.context);
  return insteadOfImplied(rule.kind === 'primaryKey' ? 'pkey' : [...rule.columns, 'key'].join('_'), table);
}

const OF_THE_CONNECTION = [
  'statement_timestamp',
  'current_setting',
  'session_context',
  'context_info',
  'calling_role',
  'is_rolemember',
  'principal_name',
];

/**
 * Whether a check may read other rows, the clock or the connection. A restore tests an ordinary check on each row as it loads it,
 * when those may be different, and loses the whole table if one fails. One that is `NOT VALID` it adds after the rows.
 */
function looksBeyondRow(condition: pg.Expression | undefined): boolean {
  return contains<pg.Expression>(condition, (node) => {
    if (node.kind !== 'call') return node.kind === 'keyword' && node.word.endsWith('user');
    return isUserCall(node) || OF_THE_CONNECTION.includes(node.name.name);
  });
}

/** A `DEFERRABLE` key is tested when the statement ends. No foreign key can refer to one, and no `ON CONFLICT` use it. */
function waitsForStatement(node: source.Constraint, table: TableSetting): boolean {
  const { rule, options } = node;
  if (rule.kind !== 'primaryKey' && rule.kind !== 'unique') return false;
  const columns = rule.columns.map(({ name }) => name);
  if (!isShifted(columns, table)) return false;
  const isReferenced = table.context.project.catalog
    .all(['table'])
    .flatMap(({ keys }) => keys.constraints)
    .some(
      ({ rule: other }) =>
        other.kind === 'foreignKey' &&
        other.table.name.name === table.sourceName &&
        (other.referenced?.every(({ name }) => columns.includes(name)) ?? rule.kind === 'primaryKey'),
    );
  if (!isReferenced && !optionOn('ignore_dup_key', options)) return true;
  warnOfShiftedKey(node, table.context);
  return false;
}

/** A small index beside the key refuses repeats among the rows in which it is partly NULL. It would outlive the key. */
function guardNulls(
  node: source.Constraint,
  columns: string[],
  isDeferred: boolean,
  table: TableSetting,
): void {
  const { context, sourceName = '' } = table;
  const isChanged = context.project.history.changesConstraint(sourceName, node);
  if (isDeferred || isChanged) return report(context, keyTakesNulls, node);
  const keys = columns.map((name) => make.column(name));
  table.after.push({
    kind: 'createIndex',
    name: targetName(`${table.name.name}_${node.name?.name ?? columns.join('_')}_nulls`),
    table: table.name,
    unique: true,
    keys: keys.map((value) => ({ value })),
    nullsNotDistinct: true,
    where: {
      kind: 'between',
      operand: make.call('num_nulls', ...keys),
      low: make.number(1),
      high: make.number(keys.length - 1),
      negated: false,
    },
  });
}

export function convertConstraint(node: source.Constraint, table: TableSetting): pg.Constraint[] {
  const { context } = table;
  const { rule } = node;
  const has = (option: string): boolean => node.options.some(({ name }) => name === option);
  if (rule.kind === 'defaultFor') return [];
  if (has('disable')) {
    report(context, leftOut, node, 'a constraint that is not enforced');
    return [];
  }
  if (rule.kind === 'primaryKey' || rule.kind === 'unique')
    warnOfLongKey(
      rule.columns.map(({ name }) => columnName(name)),
      node,
      table,
    );
  const names = (columns: source.Identifier[]): string[] => columns.map(({ name }) => columnName(name));
  warnOfIgnoredDuplicates(node.options, context);
  const mayDefer = has('deferrable') && !has('not deferrable');
  const deferrable = has('initially deferred')
    ? 'deferred'
    : mayDefer || waitsForStatement(node, table)
      ? 'immediate'
      : undefined;
  if (deferrable && rule.kind === 'check')
    report(
      context,
      notCarriedOver,
      node,
      'deferring a check',
      'It is tested at once. To test at the commit, use a constraint trigger.',
    );
  const made = (converted: pg.Constraint['rule']): pg.Constraint[] => [
    {
      name: constraintName(node, converted, table),
      rule: converted,
      deferrable: rule.kind === 'check' ? undefined : deferrable,
      comments: node.comments,
    },
  ];
  if (rule.kind === 'check') {
    const condition = attempt(() => convertCondition(rule.condition, context), context);
    if (condition && readsOwnTable(node, table)) {
      table.after.push(...checkTrigger(node, condition, table));
      return [];
    }
    const constraints = condition ? made({ kind: 'check', condition }) : [];
    if (table.temporary || !looksBeyondRow(condition)) return constraints;
    report(context, checkNotValid, node);
    const actions = constraints.map((each): pg.TableAction => ({
      kind: 'addConstraint',
      constraint: { ...each, notValid: true },
    }));
    table.after.push({ kind: 'alterTable', name: table.name, actions, span: node.span });
    return [];
  }
  if (rule.kind === 'foreignKey') {
    // SQL Server does not enforce one on a temporary table.
    if (table.temporary) return [];
    const referenced = relationName(resolveName(rule.table, ['table'], context));
    return made({
      ...rule,
      columns: names(rule.columns),
      table: referenced,
      referenced: rule.referenced && names(rule.referenced),
    });
  }
  const columns = names(rule.columns);
  if (rule.kind === 'unique' && mayBePartlyNull(columns, columns.length, table))
    guardNulls(node, columns, deferrable !== undefined, table);
  return made(
    rule.kind === 'unique'
      ? { kind: 'unique', columns, nullsNotDistinct: allowsOneNull(columns, table) }
      : { kind: 'primaryKey', columns },
  );
}
