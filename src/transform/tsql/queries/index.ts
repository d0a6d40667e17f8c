import { leftOut, noCounterpart, notCarriedOver } from '../../../diagnostics/catalogue/schema.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { fail, report, type Context } from '../../shared/context.js';
import type { BoundSource, QueryResult } from '../../shared/dialect.js';
import { convertTableReference } from '../../shared/queries/from.js';
import { convertStandardQuery } from '../../shared/queries/query.js';
import { inNamespaces } from '../builtins/xpath.js';
import { withNumbering } from '../code/select-into.js';
import { checkCatalogColumns } from '../schema/catalog-views.js';
import { withAllGroups } from './group-by-all.js';
import { LOCKING_HINTS, lockOf } from './locks.js';
import { advancingOncePerRow, inSequenceOrder } from './next-value.js';
import { reportOptions } from './options.js';
import { serialized } from './serialize.js';
import { builtinTable } from './table-functions.js';

export function dialectQuery(node: source.Query, context: Context): QueryResult {
  reportOptions(node, context);

  checkCatalogColumns(node, context);
  const plain = convertStandardQuery(
    inSequenceOrder(withAllGroups(withNumbering(node), context)),
    node.xmlNamespaces ? inNamespaces.with(context, true) : context,
  );
  const lock = lockOf(node, context);
  const query = node.body.kind === 'select' ? advancingOncePerRow(plain.query) : plain.query;
  const result = { ...plain, query: lock ? { ...query, lock } : query };
  return node.serialize ? serialized(result, node, node.serialize, context) : result;
}

export function querySource(node: source.TableSource, context: Context): BoundSource | undefined {
  if (node.kind === 'derivedTable' && node.write)
    fail(noCounterpart, node, 'a write in FROM', 'Put the write, with RETURNING, in a WITH clause.');
  if (node.kind === 'join' && node.hint)
    report(context, leftOut, node.hint, `the hint ${node.hint.name.toUpperCase()}`);
  if (node.kind === 'tableFunction') return builtinTable(node, context);
  if (node.kind !== 'table' || node.hints.length === 0) return undefined;
  const bound = convertTableReference(node, context);
  for (const hint of node.hints) {
    if (hint.name === 'tablesample') bound.source.sample = sampleOf(hint);
    else if (['holdlock', 'serializable', 'tablockx'].includes(hint.name))
      report(
        context,
        notCarriedOver,
        hint,
        hint.name.toUpperCase(),
        'Use LOCK TABLE, or a serializable transaction.',
      );
    else if (!LOCKING_HINTS.has(hint.name))
      report(context, leftOut, hint, `the hint ${hint.name.toUpperCase()}`);
  }
  return bound;
}

function sampleOf(hint: source.Option): pg.Table['sample'] {
  const [size = '', unit = 'percent'] = hint.value?.split(' ') ?? [];
  if (unit !== 'percent')
    fail(noCounterpart, hint, 'TABLESAMPLE by rows', 'Use SYSTEM_ROWS, of the extension tsm_system_rows.');
  return { method: 'system', percent: make.number(size) };
}
