/** A text that is built again where it is run leaves its source behind. An edit to that would have no effect, so it goes. */
import { everyStatement, mapLists, type List } from '../../../postgres/statement-lists.js';
import type * as pg from '../../../postgres/tree/index.js';
import { walk } from '../../../syntax/walk.js';
import { Body } from '../body.js';
import { withComments } from '../statements.js';

function variablesIn(root: unknown, names = new Set<string>()): Set<string> {
  walk<pg.Expression>(root, (node) => void (node.kind === 'variable' && names.add(node.name)));
  return names;
}

function assignedVariable(statement: pg.PlStatement): string | undefined {
  return statement.kind === 'assign' && statement.target.kind === 'variable'
    ? statement.target.name
    : undefined;
}

/** Those that are read for nothing but each other. */
function deadVariables(block: pg.Block, body: Body): Set<string> {
  const all = everyStatement([block]);
  const declared = all
    .flatMap((each) => (each.kind === 'block' ? each.declarations : []))
    .filter((each) => each.kind === 'variableDeclaration');
  const sources = new Map<string, Set<string>>();
  const read = variablesIn(body.declarations);
  const note = (name: string | undefined, value: unknown): void =>
    void (name === undefined
      ? variablesIn(value, read)
      : sources.set(name, variablesIn(value, sources.get(name))));
  for (const each of declared) note(each.name, each.value);
  for (const each of all)
    if (each.kind !== 'block')
      note(
        assignedVariable(each),
        mapLists(each, () => []),
      );
  const spread = (names: Set<string>): Set<string> => {
    for (const name of names) for (const source of sources.get(name) ?? []) names.add(source);
    return names;
  };
  const locals = new Set(declared.map(({ name }) => name));
  const live = spread(new Set([...read, ...[...sources.keys()].filter((name) => !locals.has(name))]));
  return new Set(
    [...spread(new Set(body.rebuiltTexts))].filter((name) => locals.has(name) && !live.has(name)),
  );
}

export function withoutDeadTexts(block: pg.Block, body: Body): pg.Block {
  const dead = body.rebuiltTexts.size > 0 ? deadVariables(block, body) : new Set();
  if (dead.size === 0) return block;
  const isDead = (statement: pg.PlStatement): boolean => dead.has(assignedVariable(statement) ?? '');
  const clear = (statement: pg.PlStatement): List => {
    if (isDead(statement)) return withComments<pg.PlStatement>([], statement.comments);
    const cleared = mapLists(statement, (list) => list.flatMap(clear));
    if (cleared.kind === 'block') {
      const declarations = cleared.declarations.flatMap((each) =>
        each.kind === 'variableDeclaration' && dead.has(each.name)
          ? withComments<pg.Declaration>([], each.comments)
          : each,
      );
      return [{ ...cleared, declarations }];
    }
    const inside = everyStatement([cleared]).slice(1);
    const isEmptied =
      cleared.kind === 'if' &&
      everyStatement([statement]).some(isDead) &&
      inside.every(({ kind }) => kind === 'commentOnly');
    return isEmptied ? withComments(inside, cleared.comments) : [cleared];
  };
  return clear(block)[0] as pg.Block;
}
