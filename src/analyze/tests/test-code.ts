/** Tells the units that are for tests from those for production. */
import type * as source from '../../syntax/index.js';
import { isTreeField } from '../../syntax/walk.js';
import type { Suite } from './model.js';
import { classMadeBy, TSQLT, tsqltSuites } from './tsqlt.js';
import { utplsqlSuites } from './utplsql.js';

type Unit = source.Unit<source.TopLevelStatement>;
type Script = source.Script<source.TopLevelStatement>;

/** The owner of what is no one suite's. */
export const SHARED = '';

export interface TestCode {
  suites: Suite[];
  /** The key of the suite whose file holds each unit of test code, or `SHARED`. */
  owners: Map<Unit, string>;
}

/** Most input has no tests, and need not be walked. */
export const MENTIONS_FRAMEWORK =
  /tsqlt|%\s*suite|\but\s*\.\s*(?:expect|fail|run)\b|package\s+(?:body\s+)?ut\b/i;

function isIdentifier(value: unknown): value is source.Identifier {
  return typeof value === 'object' && value !== null && 'written' in value;
}

/** The schemas and packages that qualify a name. `ut` counts only before one of its routines, since it is a common alias. */
function addQualifiers(node: object, found: Set<string>): void {
  if (Array.isArray(node) && node.length > 1 && node.every(isIdentifier)) {
    const isCall = ['expect', 'fail', 'run'].includes(node.at(-1)?.name ?? '');
    for (const { name } of node.slice(0, -1)) if (name !== 'ut' || isCall) found.add(name);
    return;
  }
  for (const [key, child] of Object.entries(node) as [string, unknown][]) {
    if (key === 'schema' && isIdentifier(child)) found.add(child.name);
    else if (typeof child === 'object' && child && isTreeField(key)) addQualifiers(child, found);
  }
}

const DEFINITIONS = /^(?:create(?!Schema|Index)|package|procedure|function|trigger|typeBody)/;

/** The schema or package that a unit defines, or defines something in; `SHARED` for any other definition. */
function definedIn({ statements }: Unit): string | undefined {
  for (const node of statements) {
    if (node.kind === 'package' || node.kind === 'packageBody') return node.name.name.name;
    if (
      DEFINITIONS.test(node.kind) &&
      'name' in node &&
      node.name &&
      'span' in node.name &&
      'name' in node.name
    )
      return (node.name as source.ObjectName).schema?.name ?? SHARED;
  }
  return undefined;
}

interface Facts {
  unit: Unit;
  defines?: string;
  uses: Set<string>;
}

function factsOf(unit: Unit): Facts {
  const uses = new Set<string>();
  addQualifiers(unit.statements, uses);
  for (const node of unit.statements) {
    const named = classMadeBy(node) ?? (node.kind === 'createSchema' ? node.name.name : undefined);
    if (named) uses.add(named.toLowerCase());
  }
  return { unit, defines: definedIn(unit), uses };
}

/** Test code is what a suite holds, what calls the framework or a suite, and the rest of a file that defines nothing else. */
export function findTestCode(dialect: source.Dialect, scripts: Script[]): TestCode {
  const owners = new Map<Unit, string>();
  if (!scripts.some(({ file }) => MENTIONS_FRAMEWORK.test(file.text))) return { suites: [], owners };
  const statements = scripts.flatMap(({ units }) => units.flatMap((unit) => unit.statements));
  const [suites, framework] =
    dialect === 'tsql' ? [tsqltSuites(statements), TSQLT] : [utplsqlSuites(statements), 'ut'];
  const files = scripts.map(({ units }) => units.map(factsOf));
  const keys = new Set(suites.map(({ key }) => key));
  // A package is one thing, so all of one that calls the framework is test code.
  const holders = new Set([...keys, framework]);
  const isForTests = ({ defines = SHARED, uses }: Facts): boolean =>
    holders.has(defines) || [...uses].some((each) => holders.has(each));
  for (let size = 0; size < holders.size;) {
    size = holders.size;
    for (const facts of files.flat())
      if (facts.defines && facts.unit.statements[0]?.kind.startsWith('package') && isForTests(facts))
        holders.add(facts.defines);
  }
  const shared = new Set(suites.flatMap(({ parents }) => parents));
  const ownerOf = ({ defines, uses }: Facts): string | undefined =>
    defines === undefined ? [...uses].find((each) => keys.has(each)) : keys.has(defines) ? defines : SHARED;
  for (const units of files) {
    const own = units.filter(isForTests);
    const isWhole =
      own.some(
        (each) =>
          ownerOf(each) !== undefined &&
          (each.defines !== undefined || each.unit.statements.some(classMadeBy)),
      ) && units.every((each) => each.defines === undefined || isForTests(each));
    const usual = own.map(ownerOf).find((each) => each !== undefined) ?? SHARED;
    for (const facts of isWhole ? units : own) {
      const owner = ownerOf(facts) ?? usual;
      owners.set(facts.unit, owner);
      for (const used of facts.uses) if (used !== owner) shared.add(used);
    }
  }
  for (const [unit, owner] of owners) if (shared.has(owner)) owners.set(unit, SHARED);
  return { suites, owners };
}
