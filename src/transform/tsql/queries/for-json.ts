import { TEXT } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type { Value } from '../../shared/dialect.js';
import { typed } from '../../shared/expressions/values.js';
import { enclosed, JSON_TEXT, jsonText, orNull } from '../values/documents.js';
import { optionOf, pathBranches, rowTexts, type Branch, type Level } from './document-cells.js';

/** The text is joined here, because PostgreSQL's own JSON has blanks that SQL Server's has not. */
export function asJson(levels: Level[], node: source.Serialization): Value {
  const keepsNulls = optionOf(node, 'include_null_values') !== undefined;
  const member = (branch: Branch): pg.Expression => {
    const key = make.string(`${JSON.stringify(branch.name)}:`);
    if ('value' in branch)
      return make.concatenated(key, keepsNulls ? orNull(jsonText(branch.value)) : jsonText(branch.value));
    // An object with no member is left out.
    return make.concatenated(
      key,
      make.call('nullif', enclosed('{}', branch.children.map(member)), make.string('{}')),
    );
  };
  const objects = levels.map(({ cells }) =>
    enclosed('{}', (node.mode === 'path' ? pathBranches(cells, '.') : cells).map(member)),
  );
  const rows =
    objects.length > 1
      ? make.helper('nest_json', rowTexts(objects), ...levels.slice(1).map(({ name }) => make.string(name)))
      : make.call('string_agg', ...objects, make.string(','));
  if (optionOf(node, 'without_array_wrapper')) return typed(rows, TEXT);
  const root = optionOf(node, 'root');
  return typed(
    make.concatenated(
      make.string(root ? `{${JSON.stringify(root.value ?? 'root')}:[` : '['),
      rows,
      make.string(root ? ']}' : ']'),
    ),
    JSON_TEXT,
  );
}
