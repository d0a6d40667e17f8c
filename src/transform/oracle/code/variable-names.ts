/** PL/pgSQL refuses a name that could be either a variable or something of the query, so such variables get a prefix. */
import { rowNames } from '../../../analyze/index/columns.js';
import { unusedName } from '../../../analyze/scope.js';
import type * as oracle from '../../../syntax/oracle.js';
import { type Context, type Project } from '../../shared/context.js';
import { memoize } from '../../shared/memoize.js';
import { prefixed, targetName } from '../../shared/names.js';
import { frameOf, frames } from './symbols.js';

const TAKEN_BY_PLPGSQL = ['found', 'new', 'old'];

const rowNamesOfBlocks = memoize<oracle.Block, Set<string>>(rowNames);

/** Whether any statement of the input has the name for a column, or for both a row and a value. */
function isUsedAnywhere(name: string, { catalog, oracle: summary }: Project): boolean {
  return catalog.columnNames.has(name) || summary.ambiguousNames.has(name);
}

function freeName(
  name: string,
  prefix: 'p_' | 'v_',
  isInSql: (name: string) => boolean,
  context: Context,
): string {
  const bare = name.replace(/[#$]/g, '_');
  const block = frames.get(context)?.block;
  const isTaken =
    isInSql(bare) ||
    TAKEN_BY_PLPGSQL.includes(bare) ||
    (block !== undefined && rowNamesOfBlocks(block).has(bare));
  return isTaken ? unusedName(prefixed(prefix, bare, context.project), isInSql) : targetName(bare);
}

/** Applications name a parameter in their calls, so it keeps the name that it was released with, for which all columns count. */
export function parameterName(name: string, context: Context): string {
  const { project } = context;
  const isNested = frames.get(context) !== undefined;
  const isInSql = (each: string): boolean =>
    isUsedAnywhere(each, project) || (isNested && project.oracle.rowsOfPackageCursors.has(each));
  return freeName(name, 'p_', isInSql, context);
}

/** Nothing for a dynamic block, which the index has not read. */
export function columnsInReach({ span }: oracle.Block, project: Project): ReadonlySet<string> | undefined {
  const unit = span.file.origin ? undefined : project.unitAt(span)?.columns;
  return unit && project.oracle.visibleColumns.in(unit);
}

export function variableName(name: string, context: Context): string {
  const { project } = context;
  const columns = columnsInReach(frameOf(context).block, project);
  const isInSql = (each: string): boolean =>
    columns?.has(each) ?? (isUsedAnywhere(each, project) || project.oracle.rowsOfPackageCursors.has(each));
  return freeName(name, 'v_', isInSql, context);
}
