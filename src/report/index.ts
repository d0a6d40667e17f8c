import { createRequire } from 'node:module';
import type { Diagnostic, Severity } from '../diagnostics/diagnostic.js';
import { titleOf } from '../diagnostics/guides/index.js';
import type { Listing, Survey, SurveyedObject } from '../project/survey/model.js';
import { groupBy } from '../syntax/group-by.js';
import type { TestRun } from '../testing/model.js';
import type { Verdict, Verification } from '../verify/model.js';
import { causeIdOf, causesOf, effortOf, rounded } from './causes.js';
import { Findings, type Placed } from './findings.js';
import { mayQuoteSource } from './messages.js';
import type { Finding, Report, ReportObject, Status, Totals } from './model.js';
import { needsOf } from './needs.js';
import { withProgress } from './progress.js';
import type { ReportSettings } from './settings.js';
import { holdsError } from './wording.js';

export interface ReportInput {
  survey: Survey;
  diagnostics: Diagnostic[];
  silenced: number;
  verified?: { verification: Verification; folder: string; tests?: TestRun };
  baseline?: Report;
}

/** A report, and what some formats show beside it. */
export interface Assessment {
  report: Report;
  /** In the order of the objects. Empty when the source is left out. */
  listings: Listing[];
  /** The absolute path of the folder from which the report names files. */
  root: string;
}

import { countOf as countOfTests, isBad } from '../testing/formats.js';

const SYSTEM_NAMES = { tsql: 'SQL Server', oracle: 'Oracle' };

function countOf(findings: Pick<Placed, 'severity'>[], severity: Severity): number {
  return findings.filter((each) => each.severity === severity).length;
}

function statusOf(findings: Placed[]): Status {
  const errors = findings.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) return errors.every(({ isFromVerify }) => isFromVerify) ? 'failed' : 'unconverted';
  return countOf(findings, 'warning') > 0 ? 'review' : 'converted';
}

/** An object that left nothing to load has had no verdict. */
function verdictOf({ listing, isTest }: SurveyedObject, findings: Placed[]): Verdict | undefined {
  if (isTest) return undefined;
  if (countOf(findings, 'error') > 0) return 'failed';
  if (findings.some(({ isFromVerify, severity }) => isFromVerify && severity === 'warning'))
    return 'unchecked';
  return listing.converted.length > 0 ? 'verified' : undefined;
}

function totalsOf(objects: ReportObject[], findings: Finding[], input: ReportInput): Totals {
  const having = (value: Status | Verdict, field: 'status' | 'verdict'): number =>
    objects.filter((object) => object[field] === value).length;
  const linesOf = (some: ReportObject[]): number => some.reduce((sum, { lines }) => sum + lines, 0);
  const converted = objects.filter((object) => !holdsError(object));
  const results = input.verified?.tests?.results;
  return {
    files: input.survey.files.size,
    objects: objects.length,
    converted: converted.length,
    statuses: {
      converted: having('converted', 'status'),
      review: having('review', 'status'),
      failed: having('failed', 'status'),
      unconverted: having('unconverted', 'status'),
    },
    verdicts: input.verified && {
      verified: having('verified', 'verdict'),
      unchecked: having('unchecked', 'verdict'),
      failed: having('failed', 'verdict'),
    },
    tests: results && {
      objects: objects.filter(({ tested }) => tested).length,
      passed: countOfTests(results, 'passed'),
      failed: results.filter(isBad).length,
      skipped: countOfTests(results, 'skipped'),
    },
    lines: linesOf(objects),
    convertedLines: linesOf(converted),
    errors: countOf(findings, 'error'),
    warnings: countOf(findings, 'warning'),
    notes: countOf(findings, 'note'),
    silenced: input.silenced,
  };
}

/** A pure function: the same input and settings give the same report, on any machine and at any time. */
export function assess(input: ReportInput, settings: ReportSettings = {}): Assessment {
  const { survey, verified } = input;
  const found = new Findings(survey);
  found.addConversion(input.diagnostics);
  if (verified) found.addVerification(verified.verification, verified.folder);
  const digests = new Map<string, string>();
  const placed = found.all.map((finding) => Object.assign(finding, { cause: causeIdOf(finding, digests) }));
  const causes = causesOf(
    groupBy(placed, ({ cause }) => cause),
    settings,
  );
  const causeById = new Map(causes.map((cause) => [cause.id, cause]));
  const byObject = groupBy(placed, ({ object }) => object);

  const surveyed = [...found.objects.values()];
  const effort = effortOf(causes, surveyed.filter(({ call }) => call?.changes.length).length, settings);
  const { callMinutes = 0 } = effort;
  const passed = verified?.tests?.results.filter(({ status }) => status === 'passed');
  const tested = passed && new Set(passed.flatMap(({ ran }) => ran.map((place) => found.at(place))));
  const objects = surveyed.map((object): ReportObject => {
    const { id, kind, name, schema, file, line, lines, uses, call } = object;
    const own = byObject.get(id) ?? [];
    const shares = own.map(({ cause }) => {
      const { minutes = 0, occurrences = 1 } = causeById.get(cause) ?? {};
      return minutes / occurrences;
    });
    return {
      id,
      kind,
      name,
      schema,
      status: statusOf(own),
      verdict: verified && verdictOf(object, own),
      tested: object.isTest ? undefined : tested?.has(id),
      file,
      line,
      lines,
      errors: countOf(own, 'error'),
      warnings: countOf(own, 'warning'),
      notes: countOf(own, 'note'),
      minutes: rounded(shares.reduce((sum, share) => sum + share, call?.changes.length ? callMinutes : 0)),
      uses,
      call,
    };
  });
  const findings = placed.map(
    ({
      code,
      severity,
      message,
      advice,
      object,
      cause,
      file,
      line,
      column,
      sourceLine,
      converted,
    }): Finding => ({
      code,
      severity,
      message: settings.omitSource && mayQuoteSource(code) ? titleOf(code) : message,
      advice: advice === causeById.get(cause)?.advice ? undefined : advice,
      object,
      cause,
      file,
      line,
      column,
      sourceLine: settings.omitSource ? undefined : sourceLine,
      converted,
    }),
  );

  const { version } = createRequire(import.meta.url)('plport/package.json') as { version: string };
  const systems = survey.dialects.map((dialect) => SYSTEM_NAMES[dialect]).join(' and ');
  const report: Report = {
    version: 1,
    plportVersion: version,
    title: settings.title ?? `${systems} to PostgreSQL`,
    includesSource: !settings.omitSource,
    postgresVersion: verified?.verification.postgresVersion,
    totals: totalsOf(objects, findings, input),
    effort,
    causes,
    ...needsOf(placed, survey),
    objects,
    findings,
  };
  return {
    report: input.baseline ? withProgress(report, input.baseline) : report,
    listings: settings.omitSource ? [] : surveyed.map(({ listing }) => listing),
    root: survey.root,
  };
}
