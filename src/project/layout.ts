/** The names of the files in an output folder. */
import { posix } from 'node:path';

export const DEPLOY_NAME = 'deploy.sql';
export const RUNTIME_NAME = 'plport-runtime.sql';
export const GRANTS_NAME = 'plport-grants.sql';
export const REPORT_NAME = 'plport-report.html';
export const SOURCE_MAP_NAME = 'plport-map.json';
export const TESTS_FOLDER = 'pgtap';
export const TEST_SUPPORT_NAME = `${TESTS_FOLDER}/support/plport-testing.sql`;
export const SHARED_TESTS_NAME = `${TESTS_FOLDER}/support/shared.sql`;

/** The name of an object as that of a file on any system. */
export function fileStem(name: string): string {
  return name.replace(/[^\p{L}\p{N}_.-]/gu, '_');
}

/** Forward slashes on every system, and nothing that could lead out of the folder or break a line. */
function portable(path: string): string {
  return path
    .split(/[\\/]/)
    .filter((part) => part !== '' && part !== '..')
    .join('/')
    .replace(/[\p{Cc}:]/gu, '_');
}

function stemOf(path: string): string {
  return path.slice(0, path.length - posix.extname(path).length);
}

/**
 * A `.sql` path for each input. Inputs that differ only by extension keep it (`x.pks.sql`, `x.pkb.sql`), and
 * any other clash gets a number. Case is ignored, as it is on Windows and macOS.
 */
export function outputPaths(inputs: string[], hasTests = false): string[] {
  const paths = inputs
    .map(portable)
    .map((path) =>
      hasTests ? path.replace(new RegExp(`^${TESTS_FOLDER}/`, 'i'), `${TESTS_FOLDER}.source/`) : path,
    );
  const stemCounts = new Map<string, number>();
  const taken = new Set([DEPLOY_NAME, RUNTIME_NAME, GRANTS_NAME]);
  for (const path of paths.map((each) => each.toLowerCase())) {
    stemCounts.set(stemOf(path), (stemCounts.get(stemOf(path)) ?? 0) + 1);
    for (let folder = posix.dirname(path); folder !== '.'; folder = posix.dirname(folder)) taken.add(folder);
  }
  return paths.map((path) => {
    const keepsExtension = stemCounts.get(stemOf(path).toLowerCase()) !== 1 && !/\.sql$/i.test(path);
    const stem = keepsExtension ? path : stemOf(path);
    let output = `${stem}.sql`;
    for (let number = 2; taken.has(output.toLowerCase()); number++) output = `${stem}.${number}.sql`;
    taken.add(output.toLowerCase());
    return output;
  });
}
