/** The folder of pgTAP tests: a file for each suite, and what they all include. */
import { posix } from 'node:path';
import { testsIn, type Suite } from '../../analyze/tests/model.js';
import { SHARED } from '../../analyze/tests/test-code.js';
import type { SourceFile } from '../../diagnostics/span.js';
import * as make from '../../postgres/build.js';
import { searchPath as printSearchPath } from '../../postgres/print/routines.js';
import type * as pg from '../../postgres/tree/index.js';
import { runtimeFor } from '../../runtime/index.js';
import type { Dialect } from '../../syntax/common.js';
import { groupBy } from '../../syntax/group-by.js';
import { include } from '../deploy.js';
import { fileStem, outputPaths, SHARED_TESTS_NAME, TEST_SUPPORT_NAME, TESTS_FOLDER } from '../layout.js';
import { order } from '../order/index.js';
import { SET_ENCODING } from '../pipeline.js';
import { missingSchemas } from '../prelude.js';
import { Runs } from './runs.js';
import type { TestStatement } from './split.js';

export interface TestFile {
  /** Its path in the output folder. */
  name: string;
  /** A source that it is made from. */
  source: SourceFile;
  statements: pg.Statement[];
}

export interface TestFolder {
  suites: TestFile[];
  /** The test code that is no one suite's. */
  shared?: TestFile;
  /** For each source with test code, a file that holds it. */
  homes: Map<SourceFile, string>;
  /** The text that makes pgTAP and the helpers ready. */
  support: string;
}

const HEADING = '-- pgTAP tests. On a database that deploy.sql has built: pg_prove -d DATABASE pgtap/*.sql';
const SUPPORT_HEADING =
  '-- What the tests need beyond the deployed database. Each test file includes this, and rolls it back.\n';

/** So that a test that is written by hand may call any of them. */
const FRAMEWORK_HELPERS = {
  tsql: `run_test fail_test fake_table fake_function apply_constraint remove_object expect_exception expect_no_exception assert_equals
    assert_not_equals assert_like assert_exists assert_empty_table assert_equals_table assert_equals_table_schema assert_same_columns`,
  oracle: 'run_test run_hooks expect expect_rows rows_of',
};

/** They have become the statements that run the tests. */
function withoutAnnotations(statement: pg.Statement): pg.Statement {
  const leading = statement.comments?.leading?.filter((line) => !/^--\s*%\w/.test(line));
  return leading ? { ...statement, comments: { ...statement.comments, leading } } : statement;
}

/** In an order in which they load, after the schemas that they need. */
function inOrder(own: TestStatement[]): pg.Statement[] {
  const [first] = own;
  if (!first) return [];
  const statements = own.flatMap(({ statement }): pg.Statement[] =>
    statement.kind === 'createSchema' || statement.kind === 'permission'
      ? [{ kind: 'commentOnly', comments: statement.comments }]
      : [withoutAnnotations(statement)],
  );
  const items = order([{ file: first.file, statements, diagnostics: [] }]).scripts.flatMap(
    (script) => script.items,
  );
  return [
    ...[...new Set(missingSchemas(items))].map((name): pg.Statement => ({ kind: 'createSchema', name })),
    ...items.map(({ statement }) => statement),
  ];
}

/** `production` is what `deploy.sql` runs. `edits` are the texts of the test files that were edited by hand. */
export function testFolderOf(
  suites: (Suite & { dialect: Dialect })[],
  code: TestStatement[],
  production: pg.Statement[],
  edits: string[],
  searchPath: string[],
): TestFolder | undefined {
  const filled = suites.filter(({ root }) => testsIn(root).length > 0);
  const [first] = code;
  if (!first || (filled.length === 0 && code.every(({ statement }) => statement.kind === 'commentOnly')))
    return undefined;
  const keys = new Set(filled.map(({ key }) => key));
  const byOwner = groupBy(code, ({ owner }) => (keys.has(owner) ? owner : SHARED));
  const runs = new Runs([...production, ...code.map(({ statement }) => statement)]);
  const sharing = byOwner.get(SHARED) ?? [];
  const shared = sharing.some(({ statement }) => statement.kind !== 'commentOnly')
    ? { name: SHARED_TESTS_NAME, source: sharing[0]?.file ?? first.file, statements: inOrder(sharing) }
    : undefined;
  const names = outputPaths(filled.map(({ key }) => `${fileStem(key)}.sql`));
  const files = filled.map((suite, index): TestFile => {
    const own = byOwner.get(suite.key) ?? [];
    return {
      name: `${TESTS_FOLDER}/${names[index] ?? ''}`,
      source: own[0]?.file ?? first.file,
      statements: [
        { kind: 'transactionCommand', command: 'begin', comments: { leading: [HEADING] } },
        ...[TEST_SUPPORT_NAME, ...(shared ? [SHARED_TESTS_NAME] : [])].map((name) =>
          include(posix.relative(TESTS_FOLDER, name)),
        ),
        ...inOrder(own),
        ...runs.of(suite),
        { kind: 'transactionCommand', command: 'rollback' },
      ],
    };
  });
  const offered = [...new Set(suites.map(({ dialect }) => dialect))].flatMap((dialect) =>
    FRAMEWORK_HELPERS[dialect].split(/\s+/),
  );
  const needed = runtimeFor(
    code.map(({ statement }) => statement),
    [...edits, offered.map((name) => `${make.RUNTIME_SCHEMA}.${name}`).join(' ')],
  );
  const deployed = new Set(runtimeFor(production, []).helpers);
  const setUp = [
    SUPPORT_HEADING + SET_ENCODING,
    'SET client_min_messages = warning;\n',
    `SET search_path = ${printSearchPath(['public', ...searchPath])};\n`,
    ...['pgtap', ...needed.extensions].map((name) => `CREATE EXTENSION IF NOT EXISTS ${name};\n`),
    `CREATE SCHEMA IF NOT EXISTS ${make.RUNTIME_SCHEMA};\n`,
  ];
  const nameOf = (owner: string): string =>
    files[filled.findIndex(({ key }) => key === owner)]?.name ?? SHARED_TESTS_NAME;
  return {
    suites: files,
    shared,
    homes: new Map(
      code.flatMap(({ file, owner }) => (shared || keys.has(owner) ? [[file, nameOf(owner)]] : [])),
    ),
    support: [setUp.join(''), ...needed.helpers.filter((text) => !deployed.has(text))].join('\n'),
  };
}
