/** What only T-SQL needs to know of the whole input. */
import { userSpan, type SourceFile } from '../../diagnostics/span.js';
import type * as source from '../../syntax/index.js';
import type * as tsql from '../../syntax/tsql.js';
import type { Catalog } from './catalog.js';
import { chainBreaks } from './ownership-chain.js';
import { versionings, type Versioning } from './versioning.js';

export interface TsqlSummary {
  /** The `SET ANSI_NULLS` of each file that has any, in order. */
  ansiNulls: ReadonlyMap<SourceFile, tsql.SetOption[]>;
  versioningOf: (table: source.ObjectName) => Versioning;
  /** By the `spanKey` of a module: why it must not have its owner's rights. */
  chainBreaks: ReadonlyMap<string, string>;
}

export function linkTsql(statements: source.TopLevelStatement[], catalog: Catalog): TsqlSummary {
  const ansiNulls = new Map<SourceFile, tsql.SetOption[]>();
  for (const node of statements)
    if (node.kind === 'setOption' && node.options.includes('ansi_nulls')) {
      const { file } = userSpan(node.span);
      if (!ansiNulls.get(file)?.push(node)) ansiNulls.set(file, [node]);
    }
  return {
    ansiNulls,
    versioningOf: versionings(statements, catalog),
    chainBreaks: chainBreaks(statements, catalog),
  };
}
