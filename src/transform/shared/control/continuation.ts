/** What follows a rollback, as statements that can be moved into the handler of its signal. */
import { type List, type Place } from '../../../postgres/statement-lists.js';
import type * as pg from '../../../postgres/tree/index.js';
import { contains } from '../../../syntax/walk.js';
import { paths } from './flow.js';

/**
 * What runs from just after the end of `path` until the outermost list's statement `end`. Nothing when that cannot be moved:
 * another path runs it too, it needs an inner block's variables or handlers, or it goes on with a loop.
 */
export function continuationOf(path: Place[], end: number): List | undefined {
  let rest: List | undefined = [];
  for (let level = path.length - 1; level >= 0 && rest; level--) {
    const { list, index } = path[level] ?? { list: [], index: 0 };
    const [holder, inner] = [list[index], path[level + 1]];
    if (holder && inner) rest = leave(holder, inner.list, rest);
    for (const statement of list.slice(index + 1, level === 0 ? end + 1 : undefined)) {
      if (!rest || paths(rest).completed.length === 0) break;
      if (!inner) rest.push(statement);
      else if (!isBookkeeping(statement)) return undefined;
      else if (statement.kind !== 'commentOnly') rest.push({ ...statement, comments: undefined });
    }
  }
  return rest;
}

/** Whether it may stand twice: it is a plain jump, or sets a counter that conversion has added. */
export function isBookkeeping(statement: pg.PlStatement): boolean {
  switch (statement.kind) {
    case 'commentOnly':
      return true;
    case 'return':
      return !statement.value;
    case 'exit':
    case 'continue':
      return !statement.when;
    default:
      return statement.kind === 'assign' && statement.target.facts?.isCounter === true;
  }
}

function uses(list: List, names: string[]): boolean {
  return contains<pg.Expression>(
    list,
    (node) =>
      (node.kind === 'variable' && names.includes(node.name)) ||
      (node.kind === 'column' && names.includes(node.table ?? '')),
  );
}

/** `rest` ends the list `from` of `holder`; the result ends `holder` itself. */
function leave(holder: pg.PlStatement, from: List, rest: List): List | undefined {
  if (holder.kind === 'loop') return leaveLoop(holder, rest);
  if (holder.kind !== 'block') return rest;
  if (
    uses(
      rest,
      holder.declarations.flatMap((each) => ('name' in each ? [each.name] : [])),
    )
  )
    return undefined;
  const { label } = holder;
  const body = label ? withoutFinalExit(rest, [label]) : rest;
  const handled = from === holder.body && body.length > 0 && Boolean(holder.handlers?.length);
  if (handled && !body.every(isBookkeeping)) return undefined;
  const exited = label && paths(body).left.some(({ by }) => by.kind === 'exit' && by.label === label);
  return exited ? [{ kind: 'block', label, declarations: [], body }] : body;
}

function leaveLoop(loop: pg.Loop, rest: List): List | undefined {
  const { control } = loop;
  if (control?.kind === 'rangeControl' && uses(rest, [control.index])) return undefined;
  const labels = [loop.label, undefined];
  const { completed, left } = paths(rest);
  const jumps = left.flatMap(({ by }) => (by.kind !== 'return' && labels.includes(by.label) ? [by] : []));
  if (jumps.some((jump) => jump.kind === 'continue')) return undefined;
  if (completed.length > 0) return undefined;
  const body = withoutFinalExit(rest, labels);
  const exits = jumps.length - (body.length < rest.length ? 1 : 0);
  return exits > 0 ? [{ kind: 'loop', label: loop.label, body: [...body, { kind: 'exit' }] }] : body;
}

function withoutFinalExit(list: List, labels: (string | undefined)[]): List {
  const last = list.at(-1);
  return last?.kind === 'exit' && !last.when && labels.includes(last.label) ? list.slice(0, -1) : list;
}
