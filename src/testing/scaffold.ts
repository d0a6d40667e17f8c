/** Writes a pgTAP file for each routine of a folder, as a start for its tests. */
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { causeOf, PlportError } from '../input/problems.js';
import { stringLiteral } from '../postgres/print/literals.js';
import { fileStem, outputPaths, TESTS_FOLDER } from '../project/layout.js';
import { groupBy } from '../syntax/group-by.js';
import { withDatabase } from '../verify/database.js';
import { definitionsIn } from '../verify/definitions.js';
import { deploy } from '../verify/deploy.js';
import { readFolder } from '../verify/folder.js';
import { checkVerifyOptions, DEFAULT_TIMEOUT, engineFor, type VerifyOptions } from '../verify/index.js';

interface Callable {
  name: string;
  call: string;
}

/** Each argument is a NULL of its type. A routine's second form and a trigger's function are not called by applications. */
const CALLABLES = `SELECT concat_ws('.', nullif(nspname, 'public'), proname) AS name,
  format(CASE prokind WHEN 'p' THEN 'CALL %s(%s)' ELSE 'SELECT * FROM %s(%s)' END, pg_proc.oid::regproc, (
    SELECT string_agg(concat(quote_ident(nullif(name, '')) || ' => ', 'NULL::', type::regtype), ', ' ORDER BY place)
    FROM unnest(coalesce(proallargtypes, proargtypes::oid[]), proargnames, proargmodes) WITH ORDINALITY AS parameters (type, name, mode, place)
    WHERE type IS NOT NULL AND (coalesce(mode, 'i') IN ('i', 'b') OR prokind = 'p')
  )) AS call
FROM pg_proc JOIN pg_namespace ON pg_namespace.oid = pronamespace
WHERE nspname !~ '^(pg_|information_schema$|plport$)' AND prokind IN ('f', 'p') AND prorettype <> 'trigger'::regtype
  AND proargnames[1] IS DISTINCT FROM 'plport_error' AND proname !~ '_or_error$'
  AND NOT EXISTS (SELECT FROM pg_depend WHERE objid = pg_proc.oid AND deptype = 'e')
ORDER BY 1, 2`;

function scaffoldOf(name: string, overloads: Callable[]): string {
  const tests = overloads.map(
    ({ call }) => `SELECT lives_ok(\n  $sql$${call}$sql$,\n  ${stringLiteral(`${name} runs`)}\n);\n`,
  );
  return `BEGIN;
SET client_min_messages = warning;
CREATE EXTENSION IF NOT EXISTS pgtap;
SELECT plan(${tests.length});

-- Add the rows that it needs, give it real arguments, check what it gives or changes, and delete the todo.
SELECT todo('not written yet', ${tests.length});
${tests.join('')}
SELECT * FROM finish();
ROLLBACK;
`;
}

/** The paths that it has written, and how many files were there already and are left alone. */
export async function scaffold(
  path: string,
  options: VerifyOptions,
): Promise<{ written: string[]; kept: number }> {
  checkVerifyOptions(options);
  const { statements, map } = await readFolder(path);
  const engine = await engineFor(
    options,
    definitionsIn(statements),
    options.target ?? map?.target ?? Infinity,
  );
  const callables = await withDatabase(
    engine,
    { seconds: options.timeout ?? DEFAULT_TIMEOUT, signal: options.signal },
    async (database) => {
      await deploy(database, statements, engine.isShared, () => undefined);
      return database.select<Callable>(CALLABLES);
    },
  );
  const byName = [...groupBy(callables, ({ name }) => name)];
  const files = outputPaths(byName.map(([name]) => `test_${fileStem(name)}.sql`)).map((name) =>
    join(path, TESTS_FOLDER, name),
  );
  const written: string[] = [];
  for (const [index, [name, overloads]] of byName.entries()) {
    const file = files[index] ?? '';
    try {
      await mkdir(join(path, TESTS_FOLDER), { recursive: true });
      await writeFile(file, scaffoldOf(name, overloads), { flag: 'wx' });
      written.push(file);
    } catch (error) {
      const { code, syscall } = error as NodeJS.ErrnoException;
      if (code !== 'EEXIST' || syscall !== 'open')
        throw new PlportError(`${file}: cannot be written: ${causeOf(error)}`);
    }
  }
  return { written, kept: files.length - written.length };
}
