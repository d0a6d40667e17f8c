/** What the code needs and does not bring: objects that the input lacks, and things outside the database. */
import { bodyNotInInput } from '../diagnostics/catalogue/plsql.js';
import { unknownFunction, unknownTable, unknownType } from '../diagnostics/catalogue/shared.js';
import type { Survey } from '../project/survey/model.js';
import { keyOf } from '../project/survey/places.js';
import { groupBy } from '../syntax/group-by.js';
import type { Placed } from './findings.js';
import { subjectOf } from './messages.js';
import type { Report } from './model.js';

const MISSING_KINDS: Record<string, string> = {
  [unknownTable.code]: 'table or view',
  [unknownFunction.code]: 'routine',
  [bodyNotInInput.code]: 'routine',
  [unknownType.code]: 'type',
};

/** The codes whose messages name a feature of the source system. */
const NAMES_FEATURE = ['PL2002', 'PL2031', 'PL2301', 'PL2302'];

const OUTSIDE: { feature: string; need: string; codes?: string[]; named?: RegExp }[] = [
  {
    feature: 'Other servers and databases',
    need: 'A foreign data wrapper, such as postgres_fdw, tds_fdw or oracle_fdw, and a login on the other side.',
    codes: ['PL2004', 'PL2005'],
    named: /\b(?:OPEN(?:QUERY|DATASOURCE)|sp_addlinked\w+|DATABASE LINK)\b/i,
  },
  {
    feature: 'Files',
    need: "psql's \\copy, or the application, to read and write them.",
    named:
      /\b(?:BULK INSERT|OPENROWSET|UTL_FILE|BFILE(?:NAME)?|FILESTREAM|CREATE DIRECTORY|external table)\b/i,
  },
  {
    feature: 'Mail and network calls',
    need: 'A service that sends what the database queues in a table.',
    named: /\b(?:UTL_(?:HTTP|TCP|SMTP|MAIL)|sp_send_dbmail|xp_sendmail|APEX_(?:MAIL|WEB_SERVICE))\b/i,
  },
  {
    feature: 'Scheduled jobs',
    need: 'A scheduler: pg_cron, or one outside the database.',
    named: /\b(?:DBMS_(?:JOB|SCHEDULER)|sp_\w+_job\w*|refreshing the view)\b/i,
  },
  {
    feature: 'Message queues',
    need: 'A queue table with a worker process, or a message broker.',
    named:
      /\b(?:DBMS_(?:AQ\w*|ALERT|PIPE)|(?:CREATE|ALTER) (?:QUEUE|SERVICE|CONTRACT)|DIALOG|CONVERSATION)\b/i,
  },
  {
    feature: 'Code in .NET, Java or C',
    need: 'A rewrite in a procedural language of PostgreSQL, or in the application.',
    named: /\b(?:CLR|ASSEMBLY|JAVA)\b/i,
  },
  {
    feature: 'Operating system commands',
    need: 'A script or a service beside the database.',
    named: /\b(?:xp_cmdshell|sp_OA\w+|xp_reg\w+)\b|^(?:host\b|!!)/i,
  },
  {
    feature: 'Backups',
    need: "PostgreSQL's own tools: pg_dump, or pg_basebackup with archived logs.",
    named: /\b(?:BACKUP|RESTORE) (?:DATABASE|LOG)\b/,
  },
  {
    feature: 'Logins and roles',
    need: 'An administrator to create them: they belong to the whole server.',
    codes: ['PL4000'],
    named: /\b(?:CREATE|ALTER) (?:USER|LOGIN|ROLE)\b/,
  },
  {
    feature: 'Autonomous transactions',
    need: 'The extension dblink, with a foreign server and a mapping for each user.',
    codes: ['PL4410'],
  },
  {
    feature: 'Spatial data',
    need: 'The extension PostGIS.',
    named: /\b(?:SDO_\w+|geography|geometry)\b/i,
  },
];

function objectsOf(findings: Placed[]): string[] {
  return [...new Set(findings.map(({ object }) => object))];
}

function missingIn(findings: Placed[]): Report['missing'] {
  const uses = findings.flatMap((finding) => {
    const { code, blocker } = finding;
    if (blocker?.cause === 'missing') return { finding, kind: blocker.kind, name: blocker.name };
    const [kind, name] = [MISSING_KINDS[code], subjectOf(finding).replace(/["[\]]/g, '')];
    // The type of a missing table's column is no object of its own.
    return kind && !name.includes('%') ? { finding, kind, name } : [];
  });
  return Array.from(groupBy(uses, ({ name }) => keyOf(name)).values())
    .flatMap((alike) => {
      const [first] = alike;
      return first
        ? { kind: first.kind, name: first.name, objects: objectsOf(alike.map(({ finding }) => finding)) }
        : [];
    })
    .sort((left, right) => right.objects.length - left.objects.length);
}

function outsideNeeds(findings: Placed[], extensions: string[]): Report['outside'] {
  const telling = new Set([...NAMES_FEATURE, ...OUTSIDE.flatMap(({ codes = [] }) => codes)]);
  const candidates = findings.filter(({ code }) => telling.has(code));
  const features = OUTSIDE.map(({ feature, need, codes, named }) => {
    const needing = candidates.filter(
      ({ code, message }) => codes?.includes(code) || (NAMES_FEATURE.includes(code) && named?.test(message)),
    );
    return { feature, need, objects: objectsOf(needing) };
  });
  return [
    ...features.filter(({ objects }) => objects.length > 0),
    ...extensions.map((name) => ({
      feature: `The extension ${name}`,
      need: "PostgreSQL's contributed modules on the server. deploy.sql creates the extension.",
      objects: [],
    })),
  ];
}

/** Oracle's own views and SQL Server's catalogue. A user's table may well be named `user_accounts`, so the subject counts. */
const DICTIONARY_SUBJECT =
  /(?:tab|col|cons|ind|part|subpart|lob|mview|scheduler|role|sys|audit|hist|plsql|java|queue|xml|type|coll|method|trigger|sdo|db|ts|temp|data|free|undo|rollback|log|network|stored|object|source|recycle|edition|nested|external|errors|waiters|blockers)(?:s|_\w+)?/;
const SYSTEM_VIEW = new RegExp(
  String.raw`^(?:sys(?:tem)?\.|(?:public\.)?(?:(?:dba|cdb|nls)_\w+|g?v_?\$\w+|(?:all|user)_(?!roles$|logs?$|types?_|data$)(?:${DICTIONARY_SUBJECT.source}|${'tables views objects indexes constraints sequences synonyms triggers procedures arguments dependencies directories jobs segments extents tablespaces users identifiers policies libraries catalog clusters recyclebin updatable_columns'.replaceAll(' ', '|')})|dict(?:ionary)?|dict_columns|session_privs|role_\w+_privs|product_component_version|database_properties|recyclebin)$)`,
  'i',
);

export function needsOf(
  findings: Placed[],
  { dialects, extensions }: Survey,
): Pick<Report, 'missing' | 'outside'> {
  const all = missingIn(findings);
  const own = dialects.includes('oracle') ? all.filter(({ name }) => SYSTEM_VIEW.test(name)) : [];
  const dictionary = {
    feature: "Oracle's own views and packages",
    need: `A query of pg_catalog, information_schema or the pg_stat views, in the place of ${own.map(({ name }) => name).join(', ')}.`,
    objects: [...new Set(own.flatMap(({ objects }) => objects))],
  };
  return {
    missing: all.filter((each) => !own.includes(each)),
    outside: [...(own.length > 0 ? [dictionary] : []), ...outsideNeeds(findings, extensions)],
  };
}
