/** A converted folder as plain SQL, for a migration tool, a driver or a GUI. */
import { join } from 'node:path';
import { MANIFEST_NAME } from '../input/paths.js';
import { DEPLOY_NAME, SOURCE_MAP_NAME } from '../project/layout.js';
import { readFolder, type Folder } from '../verify/folder.js';
import { code } from './code.js';
import { checkIsPlain, plainScript, type Script } from './plain-sql.js';
import { postData } from './post-data.js';
import { preData } from './pre-data.js';

function all({ statements }: Folder): Script {
  return {
    sql: `-- Builds the converted database, as deploy.sql does.\n${plainScript(statements)}`,
    diagnostics: [],
  };
}

export const PARTS = { all, 'pre-data': preData, 'post-data': postData, code };

export type Part = keyof typeof PARTS;

/** `inputs` are the paths of the files that were read. */
export async function script(path: string, part: Part): Promise<Script & { inputs: string[] }> {
  const folder = await readFolder(path);
  folder.statements.forEach(checkIsPlain);
  const inputs = new Set([DEPLOY_NAME, MANIFEST_NAME, SOURCE_MAP_NAME].map((name) => join(path, name)));
  for (const { file } of folder.statements) inputs.add(file.path);
  return { ...PARTS[part](folder), inputs: [...inputs] };
}
