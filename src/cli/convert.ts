import type { Command } from 'commander';
import { dirname } from 'node:path';
import { convertFolder, type Conversion, type ConvertOptions } from '../convert.js';
import { PlportError } from '../input/problems.js';
import { counted } from '../report/wording.js';
import { TEST_FORMATS } from '../testing/formats.js';
import type { TestRun } from '../testing/model.js';
import type { VerifyOptions } from '../verify/index.js';
import { tuneEngine } from './engine.js';
import { EXIT_CODES, reportFindings } from './findings.js';
import { withConversionOptions, type DisplayOptions } from './options.js';
import { withFileProgress } from './progress.js';
import { checkVerifying, printVerdicts, runVerify, withVerifyOptions } from './verify.js';

type Options = ConvertOptions & VerifyOptions & DisplayOptions & { verify?: boolean; test?: boolean };

const HELP = `
Examples:
  plport convert database/ --out postgres/ --verify
  plport convert tables.sql billing.pks billing.pkb --from oracle --out postgres/
  plport convert procedures/ --out postgres/ --schema tables/

Then build the database with: psql -d DATABASE -f postgres/deploy.sql`;

async function run(paths: string[], given: Options): Promise<void> {
  const options = { ...given, verify: given.verify ?? given.test };
  if (options.verify && options.check)
    throw new PlportError('--check writes nothing, so there is nothing for --verify');
  checkVerifying(options);
  tuneEngine();
  const { conversion, unmerged, addVerdicts } = await withFileProgress(options, (onProgress) =>
    convertFolder(paths, { ...options, onProgress }, options.verify),
  );
  if (options.check) return reportCheck(conversion, unmerged, options);
  const { files, deployScript, report, diagnostics, silenced } = conversion;
  const silence = silenced > 0 ? ` The configuration silenced ${silenced}.` : '';
  reportFindings(
    diagnostics,
    options,
    `Converted ${counted(files.length, 'file')}; psql runs ${deployScript}.`,
    silence,
  );
  const verification = options.verify && (await runVerify(dirname(deployScript), options));
  const tests = verification && options.test ? await printedTests(dirname(deployScript), options) : undefined;
  const totals = verification ? await addVerdicts?.(verification, tests) : undefined;
  if (verification && totals?.verdicts) printVerdicts(totals.objects, totals.verdicts, verification, options);
  if (options.quiet) return;
  process.stderr.write(`Report: ${report}\n`);
  if (!options.verify) process.stderr.write(`Next: ${nextStep(conversion)}\n`);
}

async function printedTests(folder: string, options: Options): Promise<TestRun | undefined> {
  const { testUntilStopped, reportTests } = await import('./test.js');
  const tests = await testUntilStopped(folder, options);
  if (tests) process.stdout.write(`${TEST_FORMATS.text(tests.results).join('\n')}\n`);
  if (tests) reportTests(tests, options);
  return tests;
}

function nextStep({ diagnostics, deployScript }: Conversion): string {
  const verifying = `run plport verify ${dirname(deployScript)} to prove that the output loads.`;
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (errors[0])
    return `mend the errors in the source or with overrides (plport explain ${errors[0].code}), and ${verifying}`;
  return diagnostics.some(({ severity }) => severity === 'warning')
    ? `read the warnings, and ${verifying}`
    : verifying;
}

function reportCheck(
  { changed, deployScript }: Conversion,
  unmerged: string[],
  { quiet }: DisplayOptions,
): void {
  const folder = dirname(deployScript);
  const paths = [...new Set([...changed, ...unmerged])];
  process.stdout.write(paths.map((path) => `${path}\n`).join(''));
  const remedy =
    changed.length > 0
      ? 'convert again, without --check'
      : 'merge each .new file into the edited one, and delete it';
  if (!quiet)
    process.stderr.write(
      paths.length > 0 ? `${folder} is out of date: ${remedy}.\n` : `${folder} is up to date.\n`,
    );
  process.exitCode = paths.length > 0 ? EXIT_CODES.needsAPerson : EXIT_CODES.converted;
}

export function addConvert(program: Command): void {
  const command = program
    .command('convert')
    .description('convert files and folders into a folder with a deploy.sql')
    .argument('[path...]', 'files, in running order, folders to search, and globs')
    .option('-o, --out <folder>', 'the folder to write')
    .option('--check', 'write nothing, and exit with 1 if the folder is out of date')
    .option('--force', 'replace files there that plport did not write, or that were edited since')
    .option('--verify', 'then verify the folder, as plport verify does')
    .option('--test', 'then verify it and run its tests, as plport test does');
  withConversionOptions(withVerifyOptions(command)).addHelpText('after', HELP).action(run);
}
