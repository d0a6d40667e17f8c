import { PlportError } from '../input/problems.js';
import { checkTarget } from '../project/settings.js';
import { bindRoutines } from './bind/index.js';
import { readCatalog } from './catalog.js';
import { withDatabase } from './database.js';
import { definitionsIn, type Definition } from './definitions.js';
import { deploy } from './deploy.js';
import type { Engine } from './engine/engine.js';
import { readFolder } from './folder.js';
import type { Verification } from './model.js';
import { newerSyntaxIn, withoutNewerFunctions } from './target.js';
import { verdictsOf } from './verdicts.js';

export interface VerifyProgress {
  /** `loading` counts statements, and `binding` routines. */
  stage: 'starting' | 'loading' | 'binding';
  done: number;
  total: number;
}

export interface VerifyOptions {
  /** The URL of a server on which to make a scratch database. The embedded PostgreSQL is used when absent. */
  database?: string;
  /** The oldest major version of PostgreSQL that the code must run on. By default, the one that its folder records. */
  target?: number;
  /** The seconds that one statement may take. */
  timeout?: number;
  /** Stops the work, and removes the scratch database. */
  signal?: AbortSignal;
  onProgress?: (progress: VerifyProgress) => void;
}

export const DEFAULT_TIMEOUT = 30;
const LONGEST_TIMEOUT = 86_400;

export function checkVerifyOptions({ timeout = DEFAULT_TIMEOUT, target }: VerifyOptions): void {
  checkTarget(target);
  if (!(timeout > 0 && timeout <= LONGEST_TIMEOUT))
    throw new PlportError(`the timeout must be a number of seconds above 0, and at most ${LONGEST_TIMEOUT}`);
}

/** Each engine's library is loaded only when it is the one in use. */
export async function engineFor(
  { database, timeout = DEFAULT_TIMEOUT, signal }: VerifyOptions,
  definitions: Pick<Definition, 'kind' | 'name'>[],
  target: number,
): Promise<Engine> {
  if (database !== undefined) return (await import('./engine/server.js')).serverEngine(database, timeout);
  const extensions = definitions.filter(({ kind }) => kind === 'extension').map(({ name }) => name);
  return withoutNewerFunctions(
    (await import('./engine/embedded.js')).embeddedEngine(extensions, signal),
    target,
  );
}

/**
 * Deploys a folder that `convert` wrote on an empty database, and binds every statement of its routines.
 * Rejects with a `PlportError` when the folder is not plport's, or the server cannot be used.
 */
export async function verify(path: string, options: VerifyOptions = {}): Promise<Verification> {
  const { timeout = DEFAULT_TIMEOUT, signal, onProgress } = options;
  checkVerifyOptions(options);
  const folder = await readFolder(path);
  const { statements } = folder;
  const definitions = definitionsIn(statements);
  const helpers = new Set(
    definitions.filter(({ statement }) => statement.file.isSetUp).map(({ name }) => name),
  );
  const target = options.target ?? folder.map?.target ?? Infinity;
  const engine = await engineFor(options, definitions, target);
  const reporter = (stage: VerifyProgress['stage'], total: number) => (done: number) =>
    onProgress?.({ stage, done, total });

  reporter('starting', 0)(0);
  const evidence = await withDatabase(engine, { seconds: timeout, signal }, async (database) => {
    const loading = await deploy(
      database,
      statements,
      engine.isShared,
      reporter('loading', statements.length),
    );
    loading.push(...statements.flatMap((statement) => newerSyntaxIn(statement, target)));
    const catalog = await readCatalog(database);
    const routines = catalog.routines.filter(({ name }) => !helpers.has(name));
    const bound = await bindRoutines(database, routines, reporter('binding', routines.length));
    return { statements, definitions, loading, catalog, bound };
  });
  return verdictsOf(folder, evidence);
}
