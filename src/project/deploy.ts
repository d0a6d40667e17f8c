import { printStatements } from '../postgres/print/index.js';
import { searchPath } from '../postgres/print/routines.js';
import type * as pg from '../postgres/tree/index.js';
import { SET_ENCODING } from './pipeline.js';
import { MUTE, UNMUTE } from './suppress-notices.js';

export interface DeployStep {
  path: string;
  /** The file prints nothing of its own, so PostgreSQL's notices can be turned off around it. */
  isMuted: boolean;
}

const HEADING = `-- Builds the converted database: psql -d DATABASE -f deploy.sql
-- Add -v ON_ERROR_STOP=1 to stop at the first error.
`;

/** Only the database can give Oracle's order: a `COLLATE "C"` on a query forgoes indexes, and on a column, accented capitals. */
const ORDER_CHECK = `DO $$
BEGIN
  IF 'a' < 'B' THEN
    RAISE WARNING 'this database sorts and compares text by a language, where Oracle does so by code'
      USING HINT = 'For the same results, create it with TEMPLATE template0 LOCALE_PROVIDER libc LC_COLLATE ''C''.';
  END IF;
END;
$$;

`;

/** psql's command to run a file, by its path from the one that holds the command. */
export function include(path: string): pg.Verbatim {
  const quoted = /^[\w.][\w./-]*$/.test(path) ? path : `'./${path.replaceAll("'", "''")}'`;
  return { kind: 'verbatim', text: `\\ir ${quoted}`, standsFor: [] };
}

/** The text of `deploy.sql`. Its search path starts with `public`, in which extensions are then created. */
export function deployScript(steps: DeployStep[], schemas: string[], hasOracle: boolean): string {
  const lines = steps.map(({ path, isMuted }, index) => {
    const opens = isMuted && !steps[index - 1]?.isMuted;
    const closes = isMuted && !steps[index + 1]?.isMuted;
    return (
      (opens ? printStatements([MUTE]) : '') +
      printStatements([include(path)]) +
      (closes ? printStatements([UNMUTE]) : '')
    );
  });
  return `${HEADING}${SET_ENCODING}SET search_path = ${searchPath(['public', ...schemas])};\n\n${hasOracle ? ORDER_CHECK : ''}${lines.join('')}`;
}
