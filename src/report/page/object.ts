/** All about one object. */
import { SEVERITIES } from '../../diagnostics/diagnostic.js';
import type { Finding, ReportObject } from '../model.js';
import { counted, duration } from '../wording.js';
import { callChange } from './calls.js';
import { causesById, findingsByObject, listingOf, objectsById, report } from './data.js';
import { card, element, link, remark, table, type Content } from './elements.js';
import { address, badge, objectLinks, statusBadge, verdictBadge } from './links.js';
import { sideBySide } from './listing.js';

const FINDINGS_AT_FIRST = 6;

function adviceOf({ advice, cause }: Finding): string {
  return advice ?? causesById.get(cause)?.advice ?? '';
}

function codeLink({ severity, code, cause }: Finding): Content {
  return link(address('work', { cause }), badge(severity, `${severity} ${code}`));
}

function onItsLine(finding: Finding): HTMLElement {
  return element(
    'div',
    `finding ${finding.severity}`,
    codeLink(finding),
    ' ',
    finding.message,
    element('div', 'remark', adviceOf(finding)),
  );
}

function facts(object: ReportObject): HTMLElement {
  const { id, kind, file, line, lines, minutes, uses } = object;
  const users = report.objects.filter((other) => other.uses.includes(id)).map((other) => other.id);
  const missing = report.missing.filter(({ objects }) => objects.includes(id)).map(({ name }) => name);
  const fact = (term: string, value: Content): Content =>
    value && [element('dt', '', term), element('dd', '', value)];
  return element(
    'dl',
    'card',
    fact('Status', statusBadge(object)),
    fact('Verification', report.totals.verdicts ? verdictBadge(object) : 'Not run'),
    object.tested !== undefined &&
      fact('Tested', object.tested ? 'A passing test ran it' : 'No passing test ran it'),
    fact('Source', `${kind}, ${counted(lines, 'line')}, at ${file}:${line}`),
    fact('Estimated effort', minutes > 0 && duration(minutes)),
    fact('Calls and uses', uses.length > 0 ? objectLinks(uses) : 'Nothing in the input'),
    fact('Called and used by', users.length > 0 ? objectLinks(users) : 'Nothing in the input'),
    fact('Missing from the input', missing.join(', ')),
  );
}

function findingTable({ id }: ReportObject, findings: Finding[], code: HTMLElement): HTMLElement {
  const drawnLines = new Set(
    Array.from(code.querySelectorAll<HTMLElement>('.source .line:has(+ .finding)'), ({ dataset }) =>
      Number(dataset['line']),
    ),
  );
  const place = ({ file, line }: Finding): Content =>
    drawnLines.has(line)
      ? link(address('object', { id, line: String(line) }), String(line))
      : `${file}:${line}`;
  const rows = table<Finding>(
    [
      { heading: 'Line', cell: place },
      { heading: 'Code', cell: codeLink },
      {
        heading: 'Message',
        cell: (finding) => [
          finding.message,
          !drawnLines.has(finding.line) && element('div', 'remark', adviceOf(finding)),
        ],
      },
    ],
    findings.toSorted(
      (left, right) => SEVERITIES.indexOf(left.severity) - SEVERITIES.indexOf(right.severity),
    ),
    FINDINGS_AT_FIRST,
  );
  return card('Diagnostics', rows);
}

export function objectTitle(parameters: URLSearchParams): string {
  return objectsById.get(parameters.get('id') ?? '')?.name ?? 'Unknown object';
}

export function objectDetail(parameters: URLSearchParams): Content {
  const object = objectsById.get(parameters.get('id') ?? '');
  if (!object)
    return remark('This report has no such object. ', link(address('objects'), 'Show all objects'));
  const findings = findingsByObject.get(object.id) ?? [];
  const listing = listingOf(object);
  const code = element(
    'section',
    'card',
    listing ? sideBySide(listing, findings, onItsLine) : remark('The code was left out of this report.'),
  );
  const line = CSS.escape(parameters.get('line') ?? '');
  code.querySelector(`.source [data-line="${line}"]`)?.classList.add('chosen');
  return [
    element('div', 'columns', facts(object), findings.length > 0 && findingTable(object, findings, code)),
    code,
    object.call && card('Calling it from an application', callChange(object.name, object.call)),
  ];
}
