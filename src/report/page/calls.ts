/** The changes for application code. */
import type { Call } from '../../project/survey/model.js';
import type { ReportObject } from '../model.js';
import { DRIVERS } from '../drivers/index.js';
import { usageOf } from '../drivers/usage.js';
import { CHANGE_LABELS, counted, figure } from '../wording.js';
import { report } from './data.js';
import {
  card,
  disclosure,
  element,
  link,
  medium,
  paged,
  remark,
  separated,
  type Content,
} from './elements.js';
import { codePair } from './highlight.js';
import { address, badge, objectLink } from './links.js';

const CALLS_AT_FIRST = 25;

function driverCode(name: string, { after, signature }: Call): Content {
  if (!signature || medium.isPaper) return undefined;
  const listing = (label: string, text: string): Content =>
    element('figure', '', element('figcaption', '', label), element('pre', { tabindex: '0' }, text));
  return element(
    'div',
    'drivers',
    DRIVERS.map(({ title, code, shared }) =>
      disclosure(
        title,
        () => [
          listing('For this routine', code(usageOf(name, after, signature))),
          listing('Once for all routines', shared),
        ],
        false,
      ),
    ),
  );
}

export function callChange(name: string, call: Call): Content {
  const { before, after, changes } = call;
  const items = changes.map(({ kind, text }) =>
    element('li', '', badge('note', CHANGE_LABELS[kind]), ' ', text),
  );
  return [
    codePair({ label: 'Before', text: before }, { label: 'After', text: after }),
    items.length > 0 && element('ul', 'changes', items),
    driverCode(name, call),
  ];
}

export function changedRoutines(): ReportObject[] {
  return report.objects.filter(({ call }) => call?.changes.length);
}

export function callChanges(parameters: URLSearchParams): Content {
  const changed = changedRoutines();
  const groups = [
    { key: '', label: 'All of these', objects: changed },
    ...Object.entries(CHANGE_LABELS).map(([key, label]) => ({
      key,
      label,
      objects: changed.filter(({ call }) => call?.changes.some(({ kind }) => kind === key)),
    })),
    {
      key: 'syntax',
      label: 'Others, where only the syntax changes',
      objects: report.objects.filter(({ call }) => call?.changes.length === 0),
    },
  ].filter(({ key, objects }) => key === '' || objects.length > 0);
  const chosen = groups.find(({ key }) => key === parameters.get('change')) ?? groups[0];
  const choices = groups.map((group) => {
    const choice = link(
      address('calls', group.key ? { change: group.key } : {}),
      `${group.label} (${figure(group.objects.length)})`,
    );
    if (group === chosen) choice.ariaCurrent = 'true';
    return choice;
  });
  const list = element('div', '');
  const draw = ({ id, name, call }: ReportObject): Content =>
    call && element('div', 'call', element('h4', '', objectLink(id)), callChange(name, call));
  const more = paged(list, chosen?.objects ?? [], draw, CALLS_AT_FIRST);
  return card(
    `${counted(changed.length, 'routine')} must be called or read in a new way`,
    remark(
      'Calls between converted routines are rewritten already. A ? stands for a value that the application binds. ',
      "Errors are listed for the routine that raises them, and also reach its callers. The database's own errors have PostgreSQL's SQLSTATE and wording.",
    ),
    !medium.isPaper && element('p', 'choices', separated(choices, ' ')),
    list,
    more,
  );
}
