/** Stacked bars, each part of which leads to the objects that it counts. */
import { groupBy } from '../../syntax/group-by.js';
import type { ReportObject, Status } from '../model.js';
import { figure, holdsError, percent, STATUS_LABELS, VERDICT_LABELS } from '../wording.js';
import { report } from './data.js';
import { disclosure, element, link, medium, type Content } from './elements.js';
import { address } from './links.js';

interface Share {
  label: string;
  tone: string;
  count: number;
  href: string;
}

const MOST_BARS = 8;

function statusShares(objects: ReportObject[], filter: Record<string, string> = {}): Share[] {
  const byStatus = groupBy(objects, ({ status }) => status);
  return (Object.keys(STATUS_LABELS) as Status[]).map((status) => ({
    label: STATUS_LABELS[status],
    tone: status,
    count: byStatus.get(status)?.length ?? 0,
    href: address('objects', { ...filter, status }),
  }));
}

/** The keyboard reaches the same objects through the labels, so the parts of a bar are only for the mouse. */
function bar(shares: Share[], width = 1): HTMLElement {
  const present = shares.filter(({ count }) => count > 0);
  const words = ({ label, count }: Share): string => `${label}: ${figure(count)}`;
  const parts = present.map((share) => {
    const part = element('span', { class: share.tone, title: words(share) });
    part.style.flexGrow = String(share.count);
    part.addEventListener('click', () => location.assign(share.href));
    return part;
  });
  const made = element(
    'div',
    { class: 'bar', role: 'img', 'aria-label': present.map(words).join('; ') },
    parts,
  );
  made.style.width = `${Math.max(width * 100, 2)}%`;
  return made;
}

function barWithLegend(title: string, shares: Share[]): HTMLElement {
  const entries = shares.map(({ label, tone, count, href }) =>
    element('li', '', element('span', `swatch ${tone}`), link(href, label), element('b', '', figure(count))),
  );
  return element('div', 'stack', element('h4', '', title), bar(shares), element('ul', 'legend', entries));
}

export function statusChart(): Content {
  const { verdicts, objects } = report.totals;
  const statuses = statusShares(report.objects).filter(({ tone }) => verdicts || tone !== 'failed');
  if (!verdicts) return barWithLegend('Conversion', statuses);
  const share = (verdict: string, label: string, count: number): Share => ({
    label,
    tone: `verdict-${verdict}`,
    count,
    href: address('objects', { verdict }),
  });
  const shares = (['verified', 'unchecked', 'failed'] as const).map((each) =>
    share(each, VERDICT_LABELS[each], verdicts[each]),
  );
  const others = objects - shares.reduce((sum, { count }) => sum + count, 0);
  if (others > 0) shares.push(share('none', 'Nothing to load', others));
  return [barWithLegend('Conversion', statuses), barWithLegend('Verification', shares)];
}

export function chartBy(field: 'kind' | 'schema'): Content {
  const groups = [...groupBy(report.objects, (object) => object[field])].sort(
    ([, left], [, right]) => right.length - left.length,
  );
  const most = groups[0]?.[1].length ?? 1;
  const rows = (some: typeof groups): HTMLElement =>
    element(
      'div',
      'chart',
      some.map(([value, objects]) => [
        element('a', { href: address('objects', { [field]: value }), title: value }, value || '(no schema)'),
        element('div', '', bar(statusShares(objects, { [field]: value }), objects.length / most)),
        element('span', 'number', figure(objects.length)),
        element(
          'span',
          'number remark',
          percent(objects.filter((each) => !holdsError(each)).length, objects.length),
        ),
      ]),
    );
  const others = groups.length > MOST_BARS + 1 ? groups.splice(MOST_BARS) : [];
  return [
    element(
      'div',
      'chart remark',
      element('span', ''),
      element('span', ''),
      element('span', 'number', 'Objects'),
      element('span', 'number', 'Converted'),
    ),
    rows(groups),
    others.length > 0 && disclosure(`${figure(others.length)} more`, () => rows(others), medium.isPaper),
  ];
}
