import type { Command } from 'commander';
import { constants } from 'node:os';
import { PlportError } from '../input/problems.js';
import { counted } from '../report/wording.js';
import {
  checkVerifyOptions,
  DEFAULT_TIMEOUT,
  verify,
  type VerifyOptions,
  type VerifyProgress,
} from '../verify/index.js';
import type { Verdict, Verification } from '../verify/model.js';
import { EXIT_CODES, printFindings } from './findings.js';
import type { DisplayOptions } from './options.js';
import { progressLine } from './progress.js';

const HELP = `
Examples:
  plport verify postgres/
  plport verify postgres/ --database postgresql://me@db.example.com/postgres
  plport verify postgres/ --database postgresql://      the server that the PG* variables name

The exit code is 1 if any object failed.`;

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const VERDICT_WORDS: Record<Verdict, string> = {
  verified: 'verified',
  unchecked: 'loaded but partly unchecked',
  failed: 'failed',
};

function progressText({ stage, done, total }: VerifyProgress): string {
  const step = stage === 'loading' ? 'Loading statement' : 'Binding routine';
  return stage === 'starting' ? 'Starting PostgreSQL' : `${step} ${done + 1} of ${total}`;
}

/** Nothing when a signal has stopped it. The process then lives on until the scratch database is removed. */
export async function untilStopped<Result>(
  options: DisplayOptions,
  work: (signal: AbortSignal, show: (progress: string) => void) => Promise<Result>,
): Promise<Result | undefined> {
  const controller = new AbortController();
  const stop = (signal: NodeJS.Signals): void => {
    process.exitCode = 128 + constants.signals[signal];
    controller.abort();
  };
  const line = progressLine(options);
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  try {
    return await work(controller.signal, line.show);
  } catch (error) {
    if (error !== controller.signal.reason) throw error;
    return undefined;
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
    line.clear();
  }
}

export function verifyUntilStopped(
  folder: string,
  options: VerifyOptions & DisplayOptions,
): Promise<Verification | undefined> {
  return untilStopped(options, (signal, show) =>
    verify(folder, { ...options, signal, onProgress: (progress) => show(progressText(progress)) }),
  );
}

export async function runVerify(
  folder: string,
  options: VerifyOptions & DisplayOptions,
): Promise<Verification | undefined> {
  const verification = await verifyUntilStopped(folder, options);
  if (!verification) return undefined;
  const { objects, diagnostics } = verification;
  printFindings(diagnostics, options);
  const listed = objects.filter(({ verdict }) => options.verbose || verdict !== 'verified');
  process.stdout.write(listed.map(({ verdict, id }) => `${verdict.padEnd(10)}${id}\n`).join(''));

  if (objects.some(({ verdict }) => verdict === 'failed')) process.exitCode ||= EXIT_CODES.needsAPerson;
  return verification;
}

export function printVerdicts(
  objects: number,
  verdicts: Record<Verdict, number>,
  { postgresVersion }: Verification,
  { database }: VerifyOptions,
): void {
  const totals = Object.entries(VERDICT_WORDS).map(
    ([verdict, words]) => `${verdicts[verdict as Verdict]} ${words}`,
  );
  const unloaded = objects - verdicts.verified - verdicts.unchecked - verdicts.failed;
  if (unloaded > 0) totals.push(`${unloaded} with nothing to load`);
  const engine = `PostgreSQL ${postgresVersion}${database === undefined ? ' (embedded)' : ''}`;
  process.stderr.write(`${counted(objects, 'object')} on ${engine}: ${totals.join(', ')}.\n`);
}

/** Only the output is at hand, so its objects are counted, and not those of the source. */
async function run(folder: string, options: VerifyOptions & DisplayOptions): Promise<void> {
  const verification = await runVerify(folder, options);
  if (!verification) return;
  const { objects } = verification;
  const count = (wanted: Verdict): number => objects.filter(({ verdict }) => verdict === wanted).length;
  process.stderr.write(
    "These are the converted objects. The report and convert --verify count the source's, of which one may become several.\n",
  );
  const verdicts = { verified: count('verified'), unchecked: count('unchecked'), failed: count('failed') };
  printVerdicts(objects.length, verdicts, verification, options);
}

/** For a command that verifies on request. */
export function checkVerifying(options: VerifyOptions & { verify?: boolean }): void {
  if (!options.verify && (options.database ?? options.timeout) !== undefined)
    throw new PlportError('--database and --timeout need --verify');
  checkVerifyOptions(options);
}

/** The options of every command that verifies. */
export function withVerifyOptions(command: Command): Command {
  return command
    .option('--database <url>', 'work in a scratch database on this server (default: an embedded PostgreSQL)')
    .option(
      '--timeout <seconds>',
      `the time that one statement may take (default: ${DEFAULT_TIMEOUT})`,
      Number,
    );
}

export function addVerify(program: Command): void {
  const command = program
    .command('verify')
    .description('deploy a converted folder on PostgreSQL, and bind every statement of its routines')
    .argument('<folder>', 'a folder that plport convert wrote');
  withVerifyOptions(command)
    .option('--target <version>', 'the oldest PostgreSQL that it must run on (default: as converted)', Number)
    .option('-v, --verbose', 'also print notes, and list the objects that are verified')
    .addHelpText('after', HELP)
    .action(run);
}
