/** What only T-SQL needs to know of the whole input. */
import { spanKey, userSpan, type SourceFile, type Span } from '../../diagnostics/span.js';
import { groupBy } from '../../syntax/group-by.js';
import type * as source from '../../syntax/index.js';
import type * as tsql from '../../syntax/tsql.js';
import type { Catalog } from './catalog.js';
import { chainBreaks } from './ownership-chain.js';
import { paddedColumns } from './padded-columns.js';
import { versionings, type Versioning } from './versioning.js';

export interface TsqlSummary {
  /** The `SET` statements of each file that are outside any routine, in order. */
  settings: ReadonlyMap<SourceFile, tsql.SetOption[]>;
  /** `table.column` for each `varchar` column into which a `char(n)` is copied, with its padding. */
  paddedColumns: ReadonlySet<string>;
  versioningOf: (table: source.ObjectName) => Versioning;
  /** Why the module at this place must not have its owner's rights. */
  chainBreakOf: (module: Span) => string | undefined;
}

export function linkTsql(statements: source.TopLevelStatement[], catalog: Catalog): TsqlSummary {
  const settings = statements.filter((node): node is tsql.SetOption => node.kind === 'setOption');
  // It takes a walk through every body, and input without grants never asks.
  let breaks: Map<string, string> | undefined;
  return {
    settings: groupBy(settings, ({ span }) => userSpan(span).file),
    paddedColumns: paddedColumns(statements, catalog),
    versioningOf: versionings(statements, catalog),
    chainBreakOf: (module) => (breaks ??= chainBreaks(statements, catalog)).get(spanKey(module)),
  };
}
