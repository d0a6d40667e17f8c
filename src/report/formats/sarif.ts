/** SARIF 2.1.0, for code scanning. */
import { createHash } from 'node:crypto';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ArtifactLocation, Log, ReportingDescriptor, Result } from 'sarif';
import { CATALOGUE } from '../../diagnostics/catalogue/index.js';
import type { DiagnosticKind } from '../../diagnostics/diagnostic.js';
import { explanationOf } from '../../diagnostics/guides/index.js';
import { identitiesOf } from '../identities.js';
import type { Report } from '../model.js';

/** Scanners find a file from the root of the repository, which is taken to be the working folder. */
function located(root: string, file: string): ArtifactLocation {
  const path = relative('.', resolve(root, file));
  if (isAbsolute(path)) return { uri: pathToFileURL(path).href };
  return { uri: path.split(sep).map(encodeURIComponent).join('/') || '.', uriBaseId: '%SRCROOT%' };
}

/** In a message, square brackets make a link. */
function plain(text: string): string {
  return text.replace(/[[\]]/g, '\\$&');
}

function ruleOf(kind: DiagnosticKind): ReportingDescriptor {
  const { title, message = title, advice } = explanationOf(kind);
  return {
    id: kind.code,
    shortDescription: { text: title },
    fullDescription: { text: `${title}: ${message}. ${advice}` },
    help: { text: `${advice} For an example, run: plport explain ${kind.code}` },
    defaultConfiguration: { level: kind.severity },
  };
}

export function sarif(
  { findings, causes, objects, totals, effort, plportVersion }: Report,
  root: string,
): string {
  const kinds = CATALOGUE.filter(({ code }) => causes.some((cause) => cause.code === code));
  const advices = new Map(causes.map(({ id, advice }) => [id, advice]));
  const names = new Map(objects.map(({ id, name }) => [id, name]));
  const digests = identitiesOf(findings).map((identity) =>
    createHash('sha256').update(identity).digest('hex'),
  );
  const results = findings.map(
    ({ code, severity, message, advice, cause, object, file, line, column, isNew }, index): Result => ({
      ruleId: code,
      ruleIndex: kinds.findIndex((kind) => kind.code === code),
      level: severity,
      message: { text: plain(`${message}. ${advice ?? advices.get(cause) ?? ''}`) },
      locations: [
        {
          physicalLocation: {
            artifactLocation: located(root, file),
            region: { startLine: line, startColumn: column, endLine: line, endColumn: column + 1 },
          },
          logicalLocations: [{ fullyQualifiedName: names.get(object) }],
        },
      ],
      partialFingerprints: {
        'plportFinding/v1': digests[index]?.slice(0, 32) ?? '',
        // GitHub reads only this one.
        primaryLocationLineHash: `${digests[index]?.slice(0, 16)}:1`,
      },
      baselineState: isNew === undefined ? undefined : isNew ? 'new' : 'unchanged',
    }),
  );
  const log: Log = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'plport', version: plportVersion, rules: kinds.map(ruleOf) } },
        columnKind: 'utf16CodeUnits',
        results,
        properties: { totals, effort },
      },
    ],
  };
  return `${JSON.stringify(log, null, 2)}\n`;
}
