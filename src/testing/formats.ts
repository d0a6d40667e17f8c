/** The results of a run, for a person, for a TAP harness and for a CI server. */
import { titleOf } from '../diagnostics/guides/index.js';
import { groupBy } from '../syntax/group-by.js';
import type { FileLine } from '../verify/model.js';
import type { TestResult, TestStatus } from './model.js';

const at = ({ file, line }: FileLine): string => `${file}:${line}`;
const fullName = ({ suite, name }: TestResult): string => `${suite}.${name}`;

export function countOf(results: TestResult[], status: TestStatus): number {
  return results.filter((each) => each.status === status).length;
}

export function isBad({ status }: TestResult): boolean {
  return status === 'failed' || status === 'error';
}

function detailsOf({ problems, warnings, place }: TestResult): string[] {
  return [
    ...problems.flatMap(({ message, places }) => [
      ...message.split('\n'),
      ...new Set((places.length > 0 ? places : [place]).map((each) => `  at ${at(each)}`)),
    ]),
    ...(warnings.length > 0 ? ['The conversion warned of the code that it ran:'] : []),
    ...warnings.map((each) => `  ${at(each)}: ${each.code}: ${titleOf(each.code)}`),
  ];
}

function text(results: TestResult[]): string[] {
  return Array.from(
    groupBy(results, ({ suite }) => suite),
    ([suite, own]) => [
      `${suite}: ${countOf(own, 'passed')} of ${own.length} passed`,
      ...own.flatMap((each) =>
        each.status === 'passed'
          ? []
          : [
              `  ${each.status.toUpperCase()} ${each.name} (${each.reason || at(each.place)})`,
              ...detailsOf(each).map((line) => `      ${line}`),
            ],
      ),
    ],
  ).flat();
}

function tap(results: TestResult[]): string[] {
  const lines = results.flatMap((each, index) => [
    `${isBad(each) ? 'not ok' : 'ok'} ${index + 1} - ${fullName(each).replaceAll('#', '\\#')}${each.status === 'skipped' ? ` # SKIP ${each.reason ?? ''}`.trimEnd() : ''}`,
    ...detailsOf(each).map((line) => `# ${line}`),
  ]);
  return ['TAP version 13', `1..${results.length}`, ...lines];
}

/** XML cannot hold a control character, even as a reference. */
function escaped(value: string | number): string {
  return String(value)
    .replace(/[&<>"]/g, (each) => `&#${each.charCodeAt(0)};`)
    .replace(/[^\P{Cc}\n\t]/gu, '?');
}

function tag(name: string, attributes: Record<string, string | number>): string {
  return `<${[name, ...Object.entries(attributes).map(([key, value]) => `${key}="${escaped(value)}"`)].join(' ')}`;
}

function totalsOf(results: TestResult[]): Record<string, string | number> {
  const time = results.reduce((sum, { seconds }) => sum + seconds, 0).toFixed(3);
  return {
    tests: results.length,
    failures: countOf(results, 'failed'),
    errors: countOf(results, 'error'),
    skipped: countOf(results, 'skipped'),
    time,
  };
}

function testCase(result: TestResult): string {
  const { suite, name, place, seconds, status, reason = '', problems } = result;
  const opening = `    ${tag('testcase', { classname: suite, name, ...place, time: seconds.toFixed(3) })}`;
  if (status === 'passed') return `${opening}/>`;
  const kind = status === 'failed' ? 'failure' : status;
  const message = problems[0]?.message.replace(/\s*\n\s*/g, ' ').slice(0, 500) ?? reason;
  return `${opening}>\n      ${tag(kind, { message })}>${escaped(detailsOf(result).join('\n'))}</${kind}>\n    </testcase>`;
}

function junit(results: TestResult[]): string[] {
  const suites = Array.from(
    groupBy(results, ({ suite }) => suite),
    ([name, own]) => [
      `  ${tag('testsuite', { name, ...totalsOf(own) })}>`,
      ...own.map(testCase),
      '  </testsuite>',
    ],
  );
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `${tag('testsuites', totalsOf(results))}>`,
    ...suites.flat(),
    '</testsuites>',
  ];
}

export const TEST_FORMATS = { text, tap, junit };
