/** What a write does to its table, as far as its own text tells. */

import type * as source from '../../syntax/index.js';
import { lastName } from '../../syntax/names.js';
import { contains, walk } from '../../syntax/walk.js';

type Write = source.Insert | source.Update | source.Delete | source.Merge;

/** The name of the table, also where the statement names it by an alias of its `FROM`. */
export function writtenTable(node: Write): string | undefined {
  if (node.target.kind !== 'table') return undefined;
  let { name } = node.target.name.name;
  const written = name;
  walk<source.TableSource>('from' in node ? node.from : [], (each) => {
    if (each.kind === 'table' && each.alias?.name === written) name = each.name.name.name;
    return each.kind === 'join';
  });
  return name;
}

export function setClausesOf(node: Write): source.SetClause[] {
  if (node.kind === 'update') return node.set;
  return node.kind === 'merge'
    ? node.clauses.flatMap(({ action }) => (action.kind === 'mergeUpdate' ? action.set : []))
    : [];
}

/** The columns that are given their own value plus or minus something, or one chosen by their own value. */
export function shiftedColumns(node: Write): string[] {
  return setClausesOf(node).flatMap(({ columns: [parts], operator, value }) => {
    const name = parts?.at(-1)?.name;
    const mayShift =
      value.kind === 'case' ||
      (value.kind === 'binary' && '+-*'.includes(value.operator)) ||
      lastName(value) === 'decode' ||
      lastName(value) === 'iif';
    const shifts =
      operator !== undefined ||
      (mayShift &&
        contains<source.Expression>(value, (each) => each.kind === 'name' && lastName(each) === name));
    return name && shifts ? name : [];
  });
}
