/** All that `convert` is to write, as plain data. */
import { posix } from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { SourceFile } from '../diagnostics/span.js';
import { bytesAt } from '../input/paths.js';
import { withPrintSettings } from '../postgres/print/settings.js';
import type * as pg from '../postgres/tree/index.js';
import { searchPathOf } from '../transform/shared/search-path.js';
import { deployScript, include, type DeployStep } from './deploy.js';
import {
  DEPLOY_NAME,
  GRANTS_NAME,
  outputPaths,
  RUNTIME_NAME,
  SOURCE_MAP_NAME,
  TEST_SUPPORT_NAME,
} from './layout.js';
import { checksum } from './manifest.js';
import type { OrderedScript } from './order/index.js';
import { convertInput, printScript, readInput, type Progress, type Edits } from './pipeline.js';
import { printed, type Printed } from './printed.js';
import { OLDEST_TARGET, printSettingsOf, transformOptionsOf, type Settings } from './settings.js';
import { sourceMapText } from './source-map.js';
import { muted, onlyDefines } from './suppress-notices.js';
import { surveyOf } from './survey/index.js';
import type { Survey } from './survey/model.js';
import { inWorkerIfNeeded } from './worker-thread.js';

export interface PlanRequest {
  paths: string[];
  settings: Settings & { out: string };
  keptEdits?: Edits;
}

export interface Plan {
  /** The text of each file, by its path in the folder. */
  texts: Map<string, string | Uint8Array>;
  /** The converted files, in running order, each with the checksum of its source. */
  files: { source: string; name: string; sourceChecksum: string }[];
  /** The real paths of all that was read. */
  inputs: Set<string>;
  diagnostics: Diagnostic[];
  silenced: number;
  survey: Survey;
}

/** The statements of each file, and the files that `deploy.sql` runs. One that runs within another is included there. */
function nest(
  scripts: OrderedScript[],
  nameOf: (file: SourceFile) => string,
): { contents: Map<SourceFile, pg.Statement[]>; steps: DeployStep[] } {
  const lastPart = new Map(scripts.map(({ file }, index) => [file, index]));
  const contents = new Map<SourceFile, pg.Statement[]>();
  const [open, steps]: [SourceFile[], DeployStep[]] = [[], []];
  scripts.forEach(({ file, items }, index) => {
    const outer = open.at(-1);
    const isMuted = !outer && lastPart.get(file) === index && onlyDefines(items);
    if (!contents.has(file)) {
      if (outer)
        contents.get(outer)?.push(include(posix.relative(posix.dirname(nameOf(outer)), nameOf(file))));
      else steps.push({ path: nameOf(file), isMuted });
      contents.set(file, []);
      open.push(file);
    }
    const own = contents.get(open.at(-1) ?? file);
    for (const statement of isMuted ? items.map((item) => item.statement) : muted(items))
      own?.push(statement);
    while (open.length > 0 && (lastPart.get(open.at(-1) ?? file) ?? 0) <= index) open.pop();
  });
  return { contents, steps };
}

/** `plan`, in a thread of its own where that is needed. */
export async function planInWorkerIfNeeded(
  request: PlanRequest,
  onProgress?: (progress: Progress) => void,
): Promise<Plan> {
  return inWorkerIfNeeded(
    { name: 'plan', request, inputBytes: await bytesAt(request.paths), onProgress },
    plan,
  );
}

export async function plan(
  { paths, settings, keptEdits }: PlanRequest,
  onProgress?: (progress: Progress) => void,
): Promise<Plan> {
  const input = await readInput(paths, settings);
  const { prelude, scripts, grants, tests, testSpans, trees, diagnostics, silenced } = await convertInput(
    { ...input, keptEdits },
    settings,
    onProgress,
  );
  const sources = [...input.program.files.keys()].filter((file) => !input.schemaFiles.has(file));
  const relativePaths = input.reader.relativePaths(sources);
  const names = outputPaths(relativePaths, tests !== undefined);
  const nameByFile = new Map(sources.map((file, index) => [file, names[index]]));
  const nameOf = (file: SourceFile): string => nameByFile.get(file) ?? file.path;
  const { contents, steps } = nest(scripts, nameOf);

  const searchPath = withPrintSettings(printSettingsOf(settings), () =>
    searchPathOf(transformOptionsOf(settings)),
  );
  const texts: Plan['texts'] = new Map();
  const traced = new Map<string, Printed>();
  if (prelude !== '') {
    texts.set(RUNTIME_NAME, prelude);
    steps.unshift({ path: RUNTIME_NAME, isMuted: false });
  }
  const files = Array.from(contents, ([file, statements], done) => {
    onProgress?.({ stage: 'printing', done, total: contents.size });
    const output = printed(() => printScript(file, statements, diagnostics, settings));
    traced.set(nameOf(file), output);
    texts.set(nameOf(file), output.text);
    return { source: file.path, name: nameOf(file), sourceChecksum: checksum(file.text) };
  });
  if (tests) texts.set(TEST_SUPPORT_NAME, tests.support);
  for (const { name, source, statements } of [
    ...(tests?.shared ? [tests.shared] : []),
    ...(tests?.suites ?? []),
  ]) {
    const output = printed(() => printScript(source, statements, diagnostics, settings));
    traced.set(name, output);
    texts.set(name, output.text);
  }
  // A file that holds only tests is in the place of one of them.
  for (const file of sources.filter((each) => !contents.has(each))) {
    const name = tests?.homes.get(file);
    if (name !== undefined) files.push({ source: file.path, name, sourceChecksum: checksum(file.text) });
  }
  if (grants !== '') {
    texts.set(GRANTS_NAME, grants);
    steps.push({ path: GRANTS_NAME, isMuted: false });
  }
  const hasOracle = sources.some((file) => input.program.files.get(file)?.dialect === 'oracle');
  texts.set(DEPLOY_NAME, deployScript(steps, searchPath, hasOracle));
  texts.set(
    SOURCE_MAP_NAME,
    sourceMapText({
      out: settings.out,
      encoding: settings.encoding,
      target: settings.target ?? OLDEST_TARGET,
      sources,
      diagnostics,
      keepsWarnings: tests !== undefined,
      files: traced,
    }),
  );
  const surveyed = sources.flatMap((file, index) => {
    const read = input.program.files.get(file);
    const [relativePath = '', units] = [relativePaths[index], (read && trees.get(read.expanded)) ?? []];
    return read ? { ...read, file, units, relativePath, output: nameOf(file) } : [];
  });
  const items = scripts.flatMap((script) => script.items);
  const survey = withPrintSettings(printSettingsOf(settings), () =>
    surveyOf({ sources: surveyed, outputs: traced, prelude, items, diagnostics, testSpans }),
  );
  return { texts, files, inputs: new Set(input.reader.found.keys()), diagnostics, silenced, survey };
}
