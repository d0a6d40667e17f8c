/** SQL Server tests a check once the row is in its table, which a function that reads that table can tell. That takes a trigger. */

import { checkAsTrigger } from '../../../diagnostics/catalogue/schema.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { lastName } from '../../../syntax/names.js';
import { contains, rewrite, walk } from '../../../syntax/walk.js';
import { report } from '../context.js';
import { targetName } from '../names.js';
import type { TableSetting } from './table-setting.js';
import { triggerFunction } from './triggers.js';

export function readsOwnTable({ rule }: source.Constraint, { sourceName, context }: TableSetting): boolean {
  const seen = new Set<string>();
  const reads = (code: unknown): boolean =>
    contains<source.Expression | source.TableSource>(code, (node) => {
      if (node.kind === 'table') return node.name.name.name === sourceName;
      const name = node.kind === 'call' && node.name.length > 1 ? lastName(node) : undefined;
      if (!name || seen.has(name)) return false;
      seen.add(name);
      return reads(context.project.catalog.named(['function'], name).at(-1)?.node);
    });
  return rule.kind === 'check' && reads(rule.condition);
}

function triggerName({ name, rule }: source.Constraint, table: TableSetting): string {
  const names: string[] = [];
  walk<source.Expression>(rule, (each) => void (each.kind === 'call' && names.push(lastName(each) ?? '')));
  return targetName(name?.name ?? [table.name.name, ...names, 'check'].join('_'));
}

export function checkTrigger(
  node: source.Constraint,
  condition: pg.Expression,
  table: TableSetting,
): pg.PlStatement[] {
  const [name, columns] = [triggerName(node, table), new Set<string>()];
  const ofRow = rewrite<pg.Expression, pg.Expression>(condition, (each) => {
    if (each.kind !== 'column') return undefined;
    columns.add(each.name);
    return make.field(make.variable('new'), each.name);
  });
  const message = make.string(
    `new row for relation "${table.name.name}" violates check constraint "${name}"`,
  );
  const refusal: pg.Raise = {
    kind: 'raise',
    level: 'exception',
    using: { errcode: make.string('check_violation'), message },
  };
  const test = triggerFunction(table.name.schema, name);
  report(table.context, checkAsTrigger, node);
  return [
    {
      kind: 'createRoutine',
      routine: 'function',
      name: test,
      parameters: [],
      returns: { kind: 'value', type: make.type('trigger') },
      body: make.block([make.ifThen(make.not(ofRow), [refusal]), { kind: 'return', value: make.NULL }]),
      comments: node.comments,
    },
    {
      kind: 'createTrigger',
      name,
      table: table.name,
      timing: 'after',
      events: [{ name: 'insert' }, { name: 'update', columns: [...columns] }],
      forEachRow: true,
      function: test,
    },
  ];
}

/** What dropping or switching constraints does to those among them that are triggers; nothing if none is. */
export function changingCheckTriggers(
  action: { name: source.Identifier } | { names: source.Identifier[]; enable: boolean },
  constraints: source.Constraint[],
  table: TableSetting,
): pg.PlStatement[] | undefined {
  const wanted = ('name' in action ? [action.name] : action.names).map(({ name }) => name);
  const checks = constraints.filter(
    (each) => (wanted.length === 0 || wanted.includes(each.name?.name ?? '')) && readsOwnTable(each, table),
  );
  const names = [...new Set(checks.map((each) => triggerName(each, table)))];
  if (names.length === 0) return undefined;
  if ('enable' in action)
    return [
      {
        kind: 'alterTable',
        name: table.name,
        actions: names.map((name) => ({ kind: 'switchTrigger', name, enable: action.enable })),
      },
    ];
  return [
    {
      kind: 'drop',
      object: 'function',
      targets: names.map((name) => ({ name: triggerFunction(table.name.schema, name) })),
      ifExists: true,
      cascade: true,
    },
  ];
}
