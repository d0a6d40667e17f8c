/** The files in which a database is usually handed over, none of which is a script. */
import { closeSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { binaryFile } from '../diagnostics/catalogue/project.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { sourceFromBytes } from './decode.js';
import { diagnoseFile } from './problems.js';

const GENERATE_SCRIPTS = 'then script it in Management Studio with Tasks > Generate Scripts';
const UNZIP = 'unpack it with DacUnpack or in Visual Studio, and convert the model.sql that this writes';

const WAYS_TO_SCRIPTS: Record<string, string> = {
  '.dacpac': `a SQL Server application package: ${UNZIP}`,
  '.bacpac': `a SQL Server export: import it with SqlPackage /Action:Import, ${GENERATE_SCRIPTS}`,
  '.bak': `a SQL Server backup: restore it on a server, ${GENERATE_SCRIPTS}`,
  '.mdf': `a SQL Server data file: attach it to a server, ${GENERATE_SCRIPTS}`,
  '.dmp':
    'an Oracle dump: run impdp with SQLFILE=schema.sql (imp with SHOW=Y for an old one), and convert that file',
};

/** An editor's `.bak` of a script is text, and is read as that. */
function startsAsText(path: string): boolean {
  const [file, start] = [openSync(path, 'r'), Buffer.alloc(512)];
  try {
    const bytes = start.subarray(0, readSync(file, start));
    return (
      sourceFromBytes(path, bytes).file !== undefined &&
      !/^(?:PK\W|TAPE|MSSQLBAK)/.test(bytes.toString('latin1'))
    );
  } finally {
    closeSync(file);
  }
}

export function archiveFinding(path: string): Diagnostic | undefined {
  const way = WAYS_TO_SCRIPTS[extname(path).toLowerCase()];
  if (!way || !statSync(path, { throwIfNoEntry: false })?.isFile() || startsAsText(path)) return undefined;
  return { ...diagnoseFile(binaryFile, path), message: `the file is not SQL text, but ${way}` };
}

/** For a folder that holds no script. */
export function archiveIn(folder: string): Diagnostic | undefined {
  const names = statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(folder) : [];
  return names.map((name) => archiveFinding(join(folder, name))).find(Boolean);
}
