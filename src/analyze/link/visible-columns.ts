import { groupBy } from '../../syntax/group-by.js';
import type { ColumnIndex } from '../index/columns.js';

/** The names that the SQL of a statement may have in scope: its own, and those of the definitions that it leads to. */
export class VisibleColumns {
  private readonly definitions: Map<string, ColumnIndex['offers']>;
  private readonly known = new Map<ColumnIndex, Set<string>>();

  constructor(units: ColumnIndex[]) {
    this.definitions = groupBy(
      units.flatMap(({ offers }) => offers),
      ({ key }) => key,
    );
  }

  in(unit: ColumnIndex): ReadonlySet<string> {
    const known = this.known.get(unit);
    if (known) return known;
    const [names, reached] = [new Set(unit.names), new Set(unit.reads)];
    for (const key of reached)
      for (const offer of this.definitions.get(key) ?? []) {
        offer.names.forEach((name) => names.add(name));
        offer.reads.forEach((each) => reached.add(each));
      }
    this.known.set(unit, names);
    return names;
  }
}
