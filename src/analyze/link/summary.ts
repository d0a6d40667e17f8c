/** What is known of the whole input before any of it is converted. Conversion asks this, and searches no other statement. */
import { userSpan, type Span } from '../../diagnostics/span.js';
import type * as source from '../../syntax/index.js';
import type { Mention, MentionKind } from '../index/mentions.js';
import { indexUnit, type UnitIndex } from '../index/unit.js';
import { GRANTABLE } from '../privileges.js';
import { buildCatalog } from './build-catalog.js';
import { CallGraph } from './call-graph.js';
import type { Catalog } from './catalog.js';
import { ErrorFlow, type ErrorSetting } from './error-flow.js';
import { linkOracle, type OracleSummary } from './oracle.js';
import { ScriptHistory } from './script-history.js';
import { linkTsql, type TsqlSummary } from './tsql.js';

export interface Summary {
  /** Those of all the input's files. */
  paths: string[];
  catalog: Catalog;
  callGraph: CallGraph;
  errorFlow: ErrorFlow;
  /** Whether a routine is closed to the roles that were not granted it. */
  closesRoutines: boolean;
  /** Whether a routine has its owner's rights wherever the source's rules say so, and not only where it asks for them. */
  followsOwnership: boolean;
  /** The index of the top-level statement that holds a place. */
  unitAt: (span: Span) => UnitIndex | undefined;
  /** The names that any statement mentions in this way. */
  mentioned: (kind: MentionKind) => ReadonlySet<string>;
  /** The keys of the routines that ask about their caller's error, or whose running may lead to one that does. */
  errorAskers: ReadonlySet<string>;
  history: ScriptHistory;
  /** The converted schemas that hold a definition; the default one is `undefined`. */
  schemas: (string | undefined)[];
  /** Whether some routine says `AUTHID DEFINER` or `EXECUTE AS`. */
  asksForOwnersRights: boolean;
  /** That of the other dialect is empty. */
  oracle: OracleSummary;
  tsql: TsqlSummary;
}

const NONE: ReadonlySet<string> = new Set();

function unitFinder(units: UnitIndex[], catalog: Catalog): Summary['unitAt'] {
  const placed = units
    .map((unit) => ({ unit, start: catalog.position(unit.span) }))
    .sort((left, right) => left.start - right.start);
  return (span) => {
    const position = catalog.position(span);
    let [low, high] = [0, placed.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((placed[middle]?.start ?? 0) <= position) low = middle + 1;
      else high = middle;
    }
    const { unit, start = 0 } = placed[low - 1] ?? {};
    const own = unit && userSpan(unit.span);
    return own && position <= start + own.end - own.start ? unit : undefined;
  };
}

function byKind(mentions: Mention[]): Summary['mentioned'] {
  const names = new Map<MentionKind, Set<string>>();
  for (const [kind, name] of mentions) names.set(kind, (names.get(kind) ?? new Set<string>()).add(name));
  return (kind) => names.get(kind) ?? NONE;
}

function asksForOwnersRights(catalog: Catalog): boolean {
  return catalog
    .all(['procedure', 'function', 'tsqlTrigger', 'subprogram', 'package'])
    .flatMap(({ node }) => ('subprogram' in node ? node.subprogram : node).options)
    .some(({ name, value }) => name === 'authid definer' || (name === 'execute as' && value !== 'caller'));
}

export interface LinkOptions extends Pick<ErrorSetting, 'isGenerated'> {
  /** The schema that the user gives each SQL Server database. */
  databases: ReadonlyMap<string, string>;
  rights?: 'owner' | 'caller';
  continueAfterErrors: boolean;
}

export function link(
  dialect: source.Dialect,
  scripts: source.Script<source.TopLevelStatement>[],
  { databases, rights, continueAfterErrors, isGenerated }: LinkOptions,
): Summary {
  const statements = scripts.flatMap(({ units }) => units.flatMap((unit) => unit.statements));
  const units = scripts.flatMap((script) =>
    script.units.flatMap((unit) => indexUnit(unit, dialect, continueAfterErrors)),
  );
  const catalog = buildCatalog(dialect, scripts, databases);
  const unitAt = unitFinder(units, catalog);
  const callGraph = new CallGraph(units, unitAt);
  const mentioned = byKind(units.flatMap(({ mentions }) => mentions));
  const isOracle = dialect === 'oracle';
  const closesRoutines = rights === 'owner' || mentioned('grantee').size > 0;
  const followsOwnership = rights !== 'caller' && closesRoutines;
  return {
    paths: scripts.map(({ file }) => file.path),
    catalog,
    callGraph,
    errorFlow: new ErrorFlow(units, callGraph, {
      implicitTransactions: isOracle,
      followsOwnership,
      isGenerated,
      numbered: mentioned('numberedException'),
      ownersPackages: mentioned('ownersPackage'),
    }),
    closesRoutines,
    followsOwnership,
    unitAt,
    mentioned,
    errorAskers: callGraph.leadingTo('asksAboutError'),
    history: new ScriptHistory(statements, catalog),
    schemas: [...new Set([undefined, ...catalog.all(GRANTABLE).map(({ schema }) => schema)])],
    asksForOwnersRights: asksForOwnersRights(catalog),
    oracle: linkOracle(isOracle ? statements : [], isOracle ? units : [], catalog, callGraph),
    tsql: linkTsql(isOracle ? [] : statements, catalog),
  };
}
