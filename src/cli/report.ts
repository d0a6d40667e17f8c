import { Option, type Command } from 'commander';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { PlportError } from '../input/problems.js';
import { changesTo } from '../project/changes.js';

import { applyChanges } from '../project/output-folder.js';
import { planInWorkerIfNeeded } from '../project/plan.js';
import { settingsOf, type Options as ConversionOptions, type Settings } from '../project/settings.js';
import { FORMATS, render, type Format } from '../report/formats/index.js';
import type { ReportInput } from '../report/index.js';
import type { Report } from '../report/model.js';
import { counted, effortRange, figure } from '../report/wording.js';
import type { VerifyOptions } from '../verify/index.js';
import { tuneEngine } from './engine.js';
import { EXIT_CODES, printFindings } from './findings.js';
import { withConversionOptions, type DisplayOptions } from './options.js';
import { refuseToReplaceInput, writeOutput } from './output.js';
import { withFileProgress } from './progress.js';
import { checkVerifying, verifyUntilStopped, withVerifyOptions } from './verify.js';

interface Options extends ConversionOptions, VerifyOptions, DisplayOptions {
  format?: Format;
  output?: string;
  baseline?: string;
  title?: string;
  omitSource?: boolean;
  verify?: boolean;
  test?: boolean;
}

const HELP = `
Examples:
  plport report database/ --verify -o report.html
  plport report database/ --omit-source --title "Billing" -o for-the-vendor.html
  plport report database/ -o march.json
  plport report database/ --baseline march.json --format markdown

The exit code is 1 if the report holds an error or a warning.`;

/** Their programs would refuse a page under such a name. */
const DOCUMENTS = ['pdf', 'doc', 'docx', 'odt', 'rtf', 'xls', 'xlsx', 'ods', 'ppt', 'pptx'];

function formatOf({ format, output = '' }: Options): Format {
  const extension = extname(output).slice(1).toLowerCase();
  if (DOCUMENTS.includes(extension))
    throw new PlportError(
      `${output}: plport writes no ${extension.toUpperCase()}. Write report.html and print it to PDF from a browser, or use .md, .csv, .json or .sarif`,
    );
  return format ?? FORMATS.find((each) => each === (extension === 'md' ? 'markdown' : extension)) ?? 'html';
}

/** Only verification needs the output on disk, and gets it in a temporary folder. Nothing when a signal stops that. */
async function convertAside(
  paths: string[],
  settings: Settings,
  options: Options,
): Promise<ReportInput | undefined> {
  tuneEngine();
  const folder = options.verify ? await mkdtemp(join(tmpdir(), 'plport-')) : undefined;
  try {
    const request = {
      paths: paths.length > 0 ? paths : (settings.input ?? []),
      settings: { ...settings, out: folder ?? '.' },
    };
    const planned = await withFileProgress(options, (onProgress) =>
      planInWorkerIfNeeded(request, onProgress),
    );
    const { output = '-', baseline = [], config = [] } = options;
    await refuseToReplaceInput(output, [[...planned.inputs], baseline, config].flat());
    if (folder === undefined) return planned;
    await applyChanges(folder, await changesTo(folder, planned, false));
    const verification = await verifyUntilStopped(folder, options);
    const tests =
      verification && options.test
        ? await (await import('./test.js')).testUntilStopped(folder, options)
        : undefined;
    return verification && (tests || !options.test)
      ? { ...planned, verified: { verification, folder, tests } }
      : undefined;
  } finally {
    if (folder !== undefined) await rm(folder, { recursive: true, force: true });
  }
}

function summaryOf({ totals, effort }: Report): string {
  const verified = totals.verdicts ? `${figure(totals.verdicts.verified)} verified` : 'not verified';
  return `${counted(totals.objects, 'object')}: ${figure(totals.converted)} converted (${verified}), ${figure(totals.objects - totals.converted)} left to fix. Estimated effort: ${effortRange(effort).toLowerCase()}.`;
}

async function run(paths: string[], given: Options): Promise<void> {
  const options = { ...given, verify: given.verify ?? given.test };
  const [format, output] = [formatOf(options), options.output ?? '-'];
  if (format === 'html' && options.output === undefined && process.stdout.isTTY)
    throw new PlportError('name the file for the page with -o, or choose another --format');
  checkVerifying(options);
  const settings = await settingsOf(options);
  const baseline =
    options.baseline === undefined
      ? undefined
      : await (await import('../report/baseline.js')).readBaseline(options.baseline);
  const input = await convertAside(paths, settings, options);
  if (!input) return;
  const { title = settings.report?.title, omitSource = settings.report?.omitSource } = options;
  const { assess } = await import('../report/index.js');
  const assessment = assess({ ...input, baseline }, { ...settings.report, title, omitSource });
  await writeOutput(output, await render(format, assessment));
  if (options.verbose)
    printFindings([...input.diagnostics, ...(input.verified?.verification.diagnostics ?? [])], options);
  if (!options.quiet) process.stderr.write(`${summaryOf(assessment.report)}\n`);
  const { errors, warnings } = assessment.report.totals;
  process.exitCode ??= errors + warnings > 0 ? EXIT_CODES.needsAPerson : EXIT_CODES.converted;
}

export function addReport(program: Command): void {
  const command = program
    .command('report')
    .description('assess files and folders: what converts, what is left, and how long that may take')
    .argument('[path...]', 'files, in running order, folders to search, and globs')
    .option('-o, --output <file>', 'write here instead of to standard output')
    .addOption(
      new Option('--format <format>', "the format (default: by the file's extension, else html)").choices(
        FORMATS,
      ),
    )
    .option('--baseline <file>', 'an earlier JSON report, to show the progress since')
    .option('--title <text>', 'the heading of the report')
    .option('--omit-source', 'leave the code out, for a report that leaves the team')
    .option('--verify', 'also load and bind the result on PostgreSQL')
    .option('--test', 'also verify it, and run its tSQLt or utPLSQL tests');
  withConversionOptions(withVerifyOptions(command)).addHelpText('after', HELP).action(run);
}
