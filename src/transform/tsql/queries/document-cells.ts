/** The columns of a query as the parts of a document, for `FOR XML` and `FOR JSON`. */
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type { Value } from '../../shared/dialect.js';

export interface Cell {
  name: string;
  value: Value;
}

/** The cells of one table, under `AUTO`. */
export interface Level {
  name: string;
  cells: Cell[];
}

/** What a path such as `address.city` or `address/@zip` makes of neighbouring cells. */
export type Branch = Cell | { name: string; children: Branch[] };

export function pathBranches(cells: Cell[], separator: string): Branch[] {
  const groups: (Cell | Level)[] = [];
  for (const cell of cells) {
    const [name = '', ...rest] = cell.name.split(separator);
    const [last, inner] = [groups.at(-1), { ...cell, name: rest.join(separator) }];
    if (rest.length === 0) groups.push(cell);
    else if (last?.name === name && 'cells' in last) last.cells.push(inner);
    else groups.push({ name, cells: [inner] });
  }
  return groups.map((group) =>
    'cells' in group ? { name: group.name, children: pathBranches(group.cells, separator) } : group,
  );
}

export function optionOf({ options }: source.Serialization, name: string): source.Option | undefined {
  return options.find((each) => each.name === name);
}

/** The texts of each row's levels, for the helper that nests them. */
export function rowTexts(texts: pg.Expression[]): pg.Expression {
  return make.call('array_agg', { kind: 'array', items: texts });
}
