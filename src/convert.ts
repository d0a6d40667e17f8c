import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Diagnostic } from './diagnostics/diagnostic.js';
import { bytesAt } from './input/paths.js';
import { PlportError } from './input/problems.js';
import { changesTo, editsIn, type Changes } from './project/changes.js';
import { DEPLOY_NAME, REPORT_NAME } from './project/layout.js';
import { applyChanges } from './project/output-folder.js';
import type { Progress } from './project/pipeline.js';
import { plan } from './project/plan.js';
import { settingsOf, type Options } from './project/settings.js';
import { inWorkerIfNeeded, type Work } from './project/worker-thread.js';
import { holdsVerdicts, html } from './report/formats/html.js';
import type { FolderPlan, FolderRequest } from './report/in-folder.js';
import type { Totals } from './report/model.js';
import type { TestRun } from './testing/model.js';
import type { Verification } from './verify/model.js';

export interface ConvertOptions extends Options {
  /** The folder to write. It may be left to the configuration. */
  out?: string;
  /** Replaces files in `out` that plport did not write, or that were edited since. Never an input. */
  force?: boolean;
  /** Writes nothing, and only finds what would change. */
  check?: boolean;
  onProgress?: (progress: Progress) => void;
}

export interface Conversion {
  /** The path of `deploy.sql`. */
  deployScript: string;
  /** The path of the HTML report. */
  report: string;
  /** The path of each converted file and of its output, in running order. */
  files: { source: string; output: string }[];
  diagnostics: Diagnostic[];
  /** The paths that were written or removed; with `check`, those that would be. */
  changed: string[];
  /** How many diagnostics the configuration has silenced. */
  silenced: number;
}

const planFolder: Work<FolderRequest, FolderPlan> = async (request, onProgress) => {
  const { withReport } = await import('./report/in-folder.js');
  return withReport(await plan(request, onProgress), request);
};

/** A conversion, and with `keepsSurvey` a way to put PostgreSQL's verdicts into its report. */
export async function convertFolder(
  paths: string[],
  options: ConvertOptions,
  keepsSurvey = false,
): Promise<{
  conversion: Conversion;
  /** The paths of the new conversions that wait to be merged into edited files. */
  unmerged: string[];
  addVerdicts?: (verification: Verification, tests?: TestRun) => Promise<Totals>;
}> {
  const settings = await settingsOf(options);
  const { out, input = [] } = settings;
  if (!out) throw new PlportError('no output folder was named: add --out');
  const keptEdits = options.force ? undefined : await editsIn(out);
  const request = {
    paths: paths.length > 0 ? paths : input,
    settings: { ...settings, out },
    keepsSurvey,
    keptEdits,
  };
  const planned = await inWorkerIfNeeded(
    { name: 'planFolder', request, inputBytes: await bytesAt(request.paths), onProgress: options.onProgress },
    planFolder,
  );
  const report = join(out, REPORT_NAME);
  const place = async (page?: string | Buffer): Promise<Changes> => {
    if (page) planned.texts.set(REPORT_NAME, page);
    const changes = await changesTo(out, planned, options.force ?? false);
    if (!options.check) await applyChanges(out, changes);
    return changes;
  };

  // A check does not verify, so it cannot tell that a report with verdicts is out of date. The other files can.
  const found = options.check ? await readFile(report, 'utf8').catch(() => '') : '';
  const changes = await place(holdsVerdicts(found) ? found : undefined);
  const kept = changes.diagnostics.filter(({ code }) => !settings.silence?.includes(code));
  const conversion = {
    deployScript: join(out, DEPLOY_NAME),
    report,
    files: planned.files.map(({ source, name }) => ({ source, output: join(out, name) })),
    diagnostics: [...planned.diagnostics, ...kept],
    changed: [...changes.writes.keys(), ...changes.removals].map((name) => join(out, name)),
    silenced: planned.silenced + changes.diagnostics.length - kept.length,
  };
  const { survey } = planned;
  return {
    conversion,
    unmerged: changes.unmerged.map((name) => join(out, name)),
    addVerdicts:
      survey &&
      (async (verification, tests) => {
        const { assess } = await import('./report/index.js');
        const verified = { verification, folder: out, tests };
        const assessment = assess({ ...planned, survey, verified }, settings.report);
        await place(await html(assessment));
        return assessment.report.totals;
      }),
  };
}

/**
 * Converts files and folders into a folder with a `deploy.sql` and a report. A file that cannot be used gets a diagnostic.
 * Rejects with a `PlportError` when none can, when the dialect is unclear, or when writing would lose a file.
 */
export async function convert(paths: string[], options: ConvertOptions): Promise<Conversion> {
  return (await convertFolder(paths, options)).conversion;
}
