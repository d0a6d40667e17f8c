/** What only PL/SQL needs to know of the whole input. */
import type * as source from '../../syntax/index.js';
import type * as oracle from '../../syntax/oracle.js';
import { namesChangedBy } from '../assignment-targets.js';
import type { UnitIndex } from '../index/unit.js';
import { blockLabels } from './block-labels.js';
import { CallGraph } from './call-graph.js';
import { callsByPlace, type CallsByPlace } from './calls-by-place.js';
import { Catalog } from './catalog.js';
import { collectionUses, type CollectionUses } from './collections/gaps.js';
import { exceptionStates } from './exception-states.js';
import { countsAcrossCalls } from './row-counts.js';
import { objectHolders, typeFamilies, type Kin } from './type-families.js';
import { VisibleColumns } from './visible-columns.js';

export interface OracleSummary {
  /** By the `spanKey` of a declaration. */
  exceptionStates: ReadonlyMap<string, string>;
  blockLabels: ReadonlyMap<string, string>;
  visibleColumns: VisibleColumns;
  /** The names that any statement uses both for a value and for a row, and those of the rows of any package's cursor. */
  ambiguousNames: ReadonlySet<string>;
  rowsOfPackageCursors: ReadonlySet<string>;
  /** The packages, and their bodies, that declare variables. */
  packageVariables: { node: oracle.Package; variables: oracle.VariableDeclaration[] }[];
  /** Every name in something that any code stores into. */
  changedNames: ReadonlySet<string>;
  collections: CollectionUses;
  callsByPlace: CallsByPlace;
  /** Whether some routine reads the count of another's statement: every routine then leaves its count in a setting. */
  countsAcrossCalls: boolean;
  typeFamilies: ReadonlyMap<oracle.CreateType, Kin>;
  /** By the name of a type: the tables and views that hold its objects. */
  objectHolders: ReadonlyMap<string, ReadonlySet<string>>;
  hasTypeBodies: boolean;
  triggers: oracle.Trigger[];
  /** The columns whose `NOT NULL` has a name, which PostgreSQL does not keep. */
  namedNotNulls: source.ColumnDefinition[];
}

function packageVariables(statements: source.TopLevelStatement[]): OracleSummary['packageVariables'] {
  return statements.flatMap((node) => {
    if (node.kind !== 'package' && node.kind !== 'packageBody') return [];
    const variables = node.declarations.flatMap((each) =>
      each.kind === 'variableDeclaration' && !each.constant ? each : [],
    );
    return variables.length > 0 ? { node, variables } : [];
  });
}

function namedNotNulls(statements: source.TopLevelStatement[]): source.ColumnDefinition[] {
  const columns = statements.flatMap((node) => {
    if (node.kind === 'createTable') return node.columns;
    return node.kind === 'alterTable'
      ? node.actions.flatMap((action) => ('column' in action ? [action.column] : []))
      : [];
  });
  return columns.filter(({ options }) => options.some((option) => option.name === 'not null'));
}

export function linkOracle(
  statements: source.TopLevelStatement[],
  units: UnitIndex[],
  catalog: Catalog,
  callGraph: CallGraph,
): OracleSummary {
  const columns = units.flatMap((unit) => unit.columns ?? []);
  return {
    exceptionStates: exceptionStates(units.flatMap(({ exceptions }) => exceptions)),
    blockLabels: blockLabels(statements),
    visibleColumns: new VisibleColumns(columns),
    ambiguousNames: new Set(columns.flatMap(({ ambiguous }) => ambiguous)),
    rowsOfPackageCursors: new Set(columns.flatMap(({ cursorRows }) => cursorRows)),
    packageVariables: packageVariables(statements),
    changedNames: namesChangedBy(statements, callGraph),
    collections: collectionUses(statements, callGraph),
    callsByPlace: callsByPlace(statements),
    countsAcrossCalls: countsAcrossCalls(statements, callGraph),
    typeFamilies: typeFamilies(statements, catalog),
    objectHolders: objectHolders(statements),
    hasTypeBodies: statements.some(({ kind }) => kind === 'typeBody'),
    triggers: statements.filter((node): node is oracle.Trigger => node.kind === 'trigger'),
    namedNotNulls: namedNotNulls(statements),
  };
}
