/** What only T-SQL needs to know of the whole input. */
import { spanKey, userSpan, type SourceFile, type Span } from '../../diagnostics/span.js';
import { groupBy } from '../../syntax/group-by.js';
import type * as source from '../../syntax/index.js';
import type * as tsql from '../../syntax/tsql.js';
import type { Catalog } from './catalog.js';
import { chainBreaks } from './ownership-chain.js';
import { versionings, type Versioning } from './versioning.js';

export interface TsqlSummary {
  /** The `SET ANSI_NULLS` of each file that has any, in order. */
  ansiNulls: ReadonlyMap<SourceFile, tsql.SetOption[]>;
  versioningOf: (table: source.ObjectName) => Versioning;
  /** Why the module at this place must not have its owner's rights. */
  chainBreakOf: (module: Span) => string | undefined;
}

export function linkTsql(statements: source.TopLevelStatement[], catalog: Catalog): TsqlSummary {
  const settings = statements.filter(
    (node): node is tsql.SetOption => node.kind === 'setOption' && node.options.includes('ansi_nulls'),
  );
  // It takes a walk through every body, and input without grants never asks.
  let breaks: Map<string, string> | undefined;
  return {
    ansiNulls: groupBy(settings, ({ span }) => userSpan(span).file),
    versioningOf: versionings(statements, catalog),
    chainBreakOf: (module) => (breaks ??= chainBreaks(statements, catalog)).get(spanKey(module)),
  };
}
