import { Option, type Command } from 'commander';
import { basename, extname } from 'node:path';
import { PlportError } from '../input/problems.js';
import { counted } from '../report/wording.js';
import { countOf, isBad, TEST_FORMATS } from '../testing/formats.js';
import { runTests, type TestOptions } from '../testing/index.js';
import type { TestRun } from '../testing/model.js';
import { EXIT_CODES } from './findings.js';
import type { DisplayOptions } from './options.js';
import { writeOutput } from './output.js';
import { untilStopped, withVerifyOptions } from './verify.js';

type Options = TestOptions &
  DisplayOptions & { format?: keyof typeof TEST_FORMATS; output?: string; scaffold?: boolean };

const HELP = `
Examples:
  plport test postgres/
  plport test postgres/ --filter "Orders.*refund" --database postgresql://me@db.example.com/postgres
  plport test postgres/ --format junit -o results.xml
  plport test postgres/ --scaffold          write a file to start from for each routine

The exit code is 0 if all pass, 1 if any fails, and 2 if they could not run.`;

/** Nothing when a signal has stopped it. */
export function testUntilStopped(
  folder: string,
  options: Omit<TestOptions, 'onProgress'> & DisplayOptions,
): Promise<TestRun | undefined> {
  return untilStopped(options, (signal, show) =>
    runTests(folder, {
      ...options,
      signal,
      onProgress: (done, total) => show(done === 0 ? 'Deploying' : `Ran ${done} of ${total} tests`),
    }),
  );
}

/** Prints the closing summary, and sets the exit code. */
export function reportTests(
  { results, deploymentFailures, knowsWhatRan }: TestRun,
  { quiet }: DisplayOptions,
): void {
  const totals = [
    `${countOf(results, 'passed')} passed`,
    `${countOf(results, 'failed')} failed`,
    counted(countOf(results, 'error'), 'error'),
    `${countOf(results, 'skipped')} skipped`,
  ];
  const lines = [
    `${counted(results.length, 'test')}: ${totals.join(', ')}.`,
    deploymentFailures > 0 &&
      `${counted(deploymentFailures, 'statement')} of the deployment failed: plport verify says which.`,
    !knowsWhatRan &&
      'Only a superuser can have the server count calls, so not all that each test ran is known.',
  ];
  if (!quiet) process.stderr.write(`${lines.filter(Boolean).join('\n')}\n`);
  if (results.some(isBad)) process.exitCode ||= EXIT_CODES.needsAPerson;
}

async function writeScaffold(folder: string, options: Options): Promise<void> {
  if ((options.filter ?? options.format ?? options.output) !== undefined)
    throw new PlportError('--scaffold runs no tests, so it takes no --filter, --format or -o');
  const { scaffold } = await import('../testing/scaffold.js');
  const done = await untilStopped(options, (signal) =>
    scaffold(folder, { ...options, signal, onProgress: undefined }),
  );
  if (!done) return;
  process.stdout.write(done.written.map((path) => `${path}\n`).join(''));
  process.stderr.write(
    `Wrote ${counted(done.written.length, 'file')}, and left ${done.kept} that existed.\n`,
  );
}

async function run(folder: string, options: Options): Promise<void> {
  if (options.scaffold) return writeScaffold(folder, options);
  const { output = '-' } = options;
  const extension = extname(output).toLowerCase();
  if (extension === '.sql' || /^plport-/.test(basename(output)))
    throw new PlportError(
      `${output}: the results would take the place of a script or of plport's own file: choose another name`,
    );
  const format = options.format ?? (extension === '.xml' ? 'junit' : extension === '.tap' ? 'tap' : 'text');
  const done = await testUntilStopped(folder, options);
  if (!done) return;
  await writeOutput(output, `${TEST_FORMATS[format](done.results).join('\n')}\n`);
  reportTests(done, options);
}

export function addTest(program: Command): void {
  const command = program
    .command('test')
    .description(
      'deploy a converted folder on PostgreSQL, and run its tests: those of tSQLt and utPLSQL, as pgTAP',
    )
    .argument('<folder>', 'a folder that plport convert wrote')
    .option(
      '--filter <pattern>',
      'only the tests whose name, description, path or tag holds this; * stands for anything',
    )
    .addOption(
      new Option('--format <format>', "the format (default: by the file's extension, else text)").choices(
        Object.keys(TEST_FORMATS),
      ),
    )
    .option('-o, --output <file>', 'write here instead of to standard output')
    .option('--scaffold', 'write a pgTAP file for each routine that has none, and run nothing');
  withVerifyOptions(command).addHelpText('after', HELP).action(run);
}
