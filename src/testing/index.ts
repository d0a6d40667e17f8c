/** Runs the pgTAP tests of a folder on a database that is deployed as `verify` deploys it. */
import { PlportError } from '../input/problems.js';
import { TESTS_FOLDER } from '../project/layout.js';
import { withDatabase, type Database } from '../verify/database.js';
import { definitionsIn } from '../verify/definitions.js';
import { deploy } from '../verify/deploy.js';
import { readFolder, type Statement } from '../verify/folder.js';
import { checkVerifyOptions, DEFAULT_TIMEOUT, engineFor, type VerifyOptions } from '../verify/index.js';
import type { TestResult, TestRun } from './model.js';
import { Routines } from './routines.js';
import { namesOfTest, TestFileRun } from './test-file.js';

export interface TestOptions extends Omit<VerifyOptions, 'onProgress'> {
  /** Runs only the tests whose name, description, path or tag holds this, in any case. `*` stands for anything. */
  filter?: string;
  onProgress?: (done: number, total: number) => void;
}

function matcherOf(filter: string | undefined): (names: string[]) => boolean {
  const parts = filter?.toLowerCase().split('*') ?? [];
  const holds = (name: string): boolean =>
    parts.reduce(
      (from, part) => (from < 0 || !name.includes(part, from) ? -1 : name.indexOf(part, from) + part.length),
      0,
    ) >= 0;
  return (names) => names.some((name) => holds(name.toLowerCase()));
}

/** Whether calls are counted. On a server, only the database's settings can turn that on. */
async function prepare(database: Database, isShared: boolean): Promise<boolean> {
  const [offered] = await database.select("SELECT name FROM pg_available_extensions WHERE name = 'pgtap'");
  if (!offered)
    throw new PlportError(
      'the server lacks the extension pgTAP: install it there (on Debian, postgresql-VERSION-pgtap), or leave out --database',
    );
  await database.run(
    isShared
      ? 'SET ROLE NONE; CREATE EXTENSION IF NOT EXISTS pgtap; RESET ROLE'
      : 'CREATE EXTENSION IF NOT EXISTS pgtap',
  );
  const [[tracked] = []] = await database.run('SHOW track_functions');
  return tracked === 'all';
}

/** Rejects with a `PlportError` when the folder is not plport's or has no tests, or the server cannot be used. */
export async function runTests(path: string, options: TestOptions = {}): Promise<TestRun> {
  const { timeout = DEFAULT_TIMEOUT, signal, filter, onProgress } = options;
  const verifying = { ...options, onProgress: undefined };
  checkVerifyOptions(verifying);
  const folder = await readFolder(path, true);
  const isWanted = matcherOf(filter);
  const converted = (statements: Statement[]): string[][] =>
    statements.flatMap((each) => [namesOfTest(each)].filter((names) => names !== undefined));
  const scripts = folder.tests.filter(
    ({ statements }) => converted(statements).length === 0 || converted(statements).some(isWanted),
  );
  if (folder.tests.length === 0)
    throw new PlportError(
      `${path}: has no tests in ${TESTS_FOLDER}/: convert your tSQLt or utPLSQL tests along with the code, or add --scaffold`,
    );
  const all = [...folder.statements, ...scripts.flatMap(({ statements }) => statements)];
  const [definitions, total] = [definitionsIn(all), converted(all).filter(isWanted).length];
  const routines = new Routines(folder, definitions);
  const engine = await engineFor(
    verifying,
    [...definitions, { kind: 'extension', name: 'pgtap' }],
    options.target ?? folder.map?.target ?? Infinity,
  );
  const [finished, done] = [new Map<Statement, TestResult[]>(), new Map<string, TestResult[]>()];
  let count = 0;
  const run = await withDatabase(engine, { seconds: timeout, signal }, async (database): Promise<TestRun> => {
    const loading = await deploy(database, folder.statements, engine.isShared, () =>
      onProgress?.(count, total),
    );
    const countsCalls = await prepare(database, engine.isShared);
    const around = {
      database,
      isShared: engine.isShared,
      routines,
      isWanted,
      countsCalls,
      finished,
      onResult: () => onProgress?.(++count, total),
    };
    for (const script of scripts)
      if (!done.has(script.name)) done.set(script.name, await new TestFileRun(script, around).run());
    const failed = new Set(
      loading.flatMap(({ statement, problem }) => (problem.kind === 'unchecked' ? [] : statement)),
    );
    return { results: [...done.values()].flat(), deploymentFailures: failed.size, knowsWhatRan: countsCalls };
  });
  if (run.results.length === 0)
    throw new PlportError(
      `${path}: no test ${filter === undefined ? 'gave a result' : `matches "${filter}"`}`,
    );
  return run;
}
