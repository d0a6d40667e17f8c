/** A `PIVOT` whose list of columns is a hole converts to one select item, which is repeated for each name at run time. */
import * as make from '../../../postgres/build.js';
import { printExpression } from '../../../postgres/print/index.js';
import type * as pg from '../../../postgres/tree/index.js';
import { contains, rewrite } from '../../../syntax/walk.js';
import { MARKER_PREFIX } from './markers.js';

/** Puts each such item's marker in its place, and notes its text under that marker. */
export function withoutPivotItems(statements: pg.Statement[], items: Map<string, string>): pg.Statement[] {
  const replace = (node: pg.Select): pg.Select | undefined => {
    if (node.kind !== 'select') return undefined;
    const item = node.items.find(
      ({ alias, value }) =>
        alias?.startsWith(MARKER_PREFIX) &&
        contains<pg.Expression>(value, (each) => each.kind === 'string' && each.value === alias),
    );
    if (!item?.alias) return undefined;
    const { alias: marker, value } = item;
    // `format` puts each name where the marker stood, so every other percent sign is doubled.
    const template = rewrite<pg.Expression, pg.Expression>(value, function escaped(each):
      pg.Expression | undefined {
      if (each.kind === 'string')
        return each.value === marker ? make.keyword('%1$L') : make.string(each.value.replaceAll('%', '%%'));
      if (each.kind === 'column') return { ...each, name: each.name.replaceAll('%', '%%') };
      return each.kind === 'binary' && each.operator === '%'
        ? rewrite({ ...each, operator: '%%' }, escaped)
        : undefined;
    });
    items.set(marker, printExpression(template));
    return { ...node, items: node.items.with(node.items.indexOf(item), { value: make.column(marker) }) };
  };
  return rewrite(statements, replace);
}
