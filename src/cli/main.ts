#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { causeOf, PlportError } from '../input/problems.js';

import { EXIT_CODES, withoutPasswords } from './findings.js';

const { version, description } = createRequire(import.meta.url)('plport/package.json') as Record<
  'version' | 'description',
  string
>;

const HELP = `
Examples:
  plport translate procedure.sql              print one converted script
  plport convert database/ --out postgres/    convert a tree, then: psql -f postgres/deploy.sql
  plport verify postgres/                     prove on PostgreSQL that it loads and binds
  plport test postgres/                       run your tSQLt or utPLSQL tests on it
  plport script postgres/ --part code         print it as plain SQL, or only the code to deploy again
  plport report database/ -o report.html      assess a tree: what converts, and what is left
  plport explain PL1003                       say what a diagnostic means

Exit codes:
  0  converted
  1  written, but an error or a warning needs a person; or an object failed to verify, or a test failed
  2  could not run`;

const COMMANDS: Record<string, () => Promise<(program: Command) => void>> = {
  translate: async () => (await import('./translate.js')).addTranslate,
  convert: async () => (await import('./convert.js')).addConvert,
  verify: async () => (await import('./verify.js')).addVerify,
  test: async () => (await import('./test.js')).addTest,
  script: async () => (await import('./script.js')).addScript,
  report: async () => (await import('./report.js')).addReport,
  explain: async () => (await import('./explain.js')).addExplain,
};

function fail(message: string): void {
  process.stderr.write(`plport: ${withoutPasswords(message)}\n`);
  process.exitCode = EXIT_CODES.couldNotRun;
}

/** `plport a.sql` is a common first try. */
function refuseBarePath(word = ''): void {
  const status =
    Object.hasOwn(COMMANDS, word) || word === 'help' ? undefined : statSync(word, { throwIfNoEntry: false });
  if (status?.isDirectory())
    throw new PlportError(
      `${word} is no command. To convert that folder, run: plport convert ${word} --out postgres`,
    );
  if (status ?? /\.sql$/i.test(word))
    throw new PlportError(`${word} is no command. To convert that file, run: plport translate ${word}`);
}

// A reader that stops early, as `head` does, is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') fail(`standard output cannot be written: ${causeOf(error)}`);
});
process.stderr.on('error', () => undefined);

const program = new Command('plport')
  .description(description)
  .version(version)
  .addHelpText('after', HELP)
  .configureOutput({ outputError: (message, write) => write(withoutPasswords(message)) })
  .exitOverride();
// A command loads much of the product, so the others are loaded only where they must be listed.
const named = Object.entries(COMMANDS).filter(([name]) => name === process.argv[2]);
for (const [, load] of named.length > 0 ? named : Object.entries(COMMANDS)) (await load())(program);

try {
  refuseBarePath(process.argv[2]);
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT_CODES.couldNotRun;
  else if (error instanceof PlportError) fail(error.message);
  else fail(`unexpected failure, which is a fault in plport: ${causeOf(error)}`);
}
