/** The sources put longer values into an index than fit a page of PostgreSQL's B-tree. */
import { indexNarrowed, longKey } from '../../../diagnostics/catalogue/schema.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { contains, walk } from '../../../syntax/walk.js';
import { report } from '../context.js';
import { columnName } from '../names.js';
import type { TableSetting } from './table-setting.js';

const MOST_BYTES = 2700;
const OVERHEAD = 8;
const UNSIZED = 16;

/** SQL Server counts characters, each of which takes up to three bytes of UTF-8. Oracle counts bytes. */
function bytesOf(name: string, { columns, context }: TableSetting): number {
  const type = columns.find((column) => columnName(column.name) === name)?.type;
  const perCharacter = context.project.dialect.traits.lengthsCountCharacters ? 3 : 1;
  if (type?.kind === 'string') return (type.length ?? Infinity) * perCharacter + OVERHEAD;
  // An Oracle RAW is indexed by a size that its type does not keep, and which is at most 2,000.
  if (type?.kind === 'binary' && perCharacter > 1) return (type.length ?? Infinity) + OVERHEAD;
  return type?.kind === 'xml' ? Infinity : UNSIZED;
}

function widthOf(names: string[], table: TableSetting): number {
  return names.reduce((sum, name) => sum + bytesOf(name, table), 0);
}

/** SQL Server itself refuses a key of more than 1,700 bytes. */
function isLongKey(names: string[], table: TableSetting): boolean {
  return table.context.project.dialect.traits.allowsLongKeys && widthOf(names, table) > MOST_BYTES;
}

export function warnOfLongKey(names: string[], at: source.Node, table: TableSetting): void {
  if (isLongKey(names, table)) report(table.context, longKey, at);
}

/** The index without the columns that could make it refuse a row. One long column alone gets a hash index. */
export function narrowed(
  index: pg.CreateIndex,
  node: source.IndexDefinition,
  table: TableSetting,
): pg.CreateIndex {
  const nameOf = ({ value }: pg.OrderItem): string => {
    let name = '';
    // A function of a text, such as UPPER, is mostly as long as the text.
    const isCut = contains<pg.Expression>(
      value,
      (each) => each.kind === 'call' && /substr|left|length|instr|md5/.test(each.name.name),
    );
    walk<pg.Expression>(
      isCut ? undefined : value,
      (each) => void (each.kind === 'column' && (name ||= each.name)),
    );
    return name;
  };
  const note = (change: string): void =>
    report(table.context, indexNarrowed, node, node.name.written, change);
  const names = index.keys.map(nameOf);
  if (index.unique) warnOfLongKey(names, node, table);
  else if (isLongKey(names, table)) {
    const fitting = index.keys.filter((_, count) => !isLongKey(names.slice(0, count + 1), table));
    note(
      fitting.length > 0
        ? `ends before ${names[fitting.length] ?? ''}`
        : `is a hash index on ${names[0] ?? ''}, which finds equal values only`,
    );
    return fitting.length > 0
      ? { ...index, keys: fitting }
      : { ...index, method: 'hash', keys: index.keys.slice(0, 1).map(({ value }) => ({ value })) };
  }
  const include: string[] = [];
  for (const name of index.include ?? [])
    if (widthOf([...names, ...include, name], table) <= MOST_BYTES) include.push(name);
    else note(`does not include ${name}`);
  return { ...index, include };
}
