/** Keeps PostgreSQL's own notices, such as "does not exist, skipping", out of what a deployment prints. */
import { column } from '../postgres/build.js';
import type * as pg from '../postgres/tree/index.js';
import { contains } from '../syntax/walk.js';
import type { Item } from './order/dependencies.js';

const SETTING = 'client_min_messages';
export const MUTE: pg.Statement = { kind: 'setParameter', name: SETTING, values: [column('warning')] };
export const UNMUTE: pg.Statement = { kind: 'setParameter', name: SETTING, values: [] };

function mayGiveNotice(statement: pg.Statement): boolean {
  if (statement.kind === 'createRoutine') {
    return contains<pg.Type>([statement.parameters, statement.returns], (node) => node.kind === 'columnType');
  }
  return contains<pg.Statement | pg.Type>(statement, (node) => {
    const options: object = node;
    if (node.kind === 'permission') return contains<pg.Type>(node, ({ kind }) => kind === 'columnType');
    return ['ifExists', 'ifNotExists', 'cascade'].some((option) => Reflect.get(options, option) === true);
  });
}

export function onlyDefines(items: Item[]): boolean {
  return items.every(({ summary }) => !summary.runs);
}

/** Mutes each stretch of definitions from its first that may give a notice to its last. */
export function muted(items: Item[]): pg.Statement[] {
  const statements: pg.Statement[] = [];
  let lastNoisy: number | undefined;
  const endStretch = (): void => {
    if (lastNoisy !== undefined) statements.splice(lastNoisy + 1, 0, UNMUTE);
    lastNoisy = undefined;
  };
  for (const { statement, summary } of items) {
    if (summary.runs && !(statement.kind === 'truncate' && statement.cascade)) endStretch();
    else if (mayGiveNotice(statement)) {
      if (lastNoisy === undefined) statements.push({ ...MUTE, comments: { blankBefore: true } });
      lastNoisy = statements.length;
    }
    statements.push(statement);
  }
  endStretch();
  return statements;
}
