/** The statements of a list in the order in which they run. */
import type * as source from './index.js';
import type * as tsql from './tsql.js';
import { contains, walkKinds } from './walk.js';

/** What the next statement evaluates first: it alone can read this one's `@@ROWCOUNT` and `@@ERROR`. */
export type Next = tsql.Statement | source.Expression | undefined;

export function headOf(node: Next): unknown {
  if (node?.kind === 'if' || node?.kind === 'while') return node.condition;
  return node?.kind === 'block' || node?.kind === 'tryCatch' ? headOfList(node.body) : node;
}

export function headOfList(list: tsql.Statement[]): unknown {
  return headOf(list.find((each) => !isInert(each)));
}

/** It leaves `@@ROWCOUNT` and `@@ERROR` as they are. */
export function isInert(node: tsql.Statement): boolean {
  return (
    node.kind === 'empty' ||
    node.kind === 'label' ||
    (node.kind === 'declare' && node.variables.every((variable) => !('value' in variable && variable.value)))
  );
}

export function flatten(list: tsql.Statement[]): tsql.Statement[] {
  return list.flatMap((node): tsql.Statement[] => {
    if (node.kind !== 'block') return [node];
    const { leading = [], trailing = [], following = [], blankBefore } = node.comments ?? {};
    // A carrier has no extent, so that no statement of the block seems to lie inside it.
    const carrying = (texts: string[], at: number): tsql.Statement[] =>
      texts.length > 0
        ? [
            {
              kind: 'empty',
              span: { ...node.span, start: at, end: at },
              comments: { leading: texts, blankBefore },
            },
          ]
        : [];
    return [
      ...carrying(leading, node.span.start),
      ...flatten(node.body),
      ...carrying([...trailing, ...following], node.span.end),
    ];
  });
}

export function nameRead(node: source.Expression): string | undefined {
  return node.kind === 'variable' ? node.name.name : node.kind === 'call' ? node.name[0]?.name : undefined;
}

/** Whether these nodes read one of these variables, or call one of these functions. */
export function reads(root: unknown, ...names: string[]): boolean {
  return contains<source.Expression>(root, (node) => {
    const name = nameRead(node);
    return name !== undefined && names.includes(name);
  });
}

/** The name of a transaction or a savepoint, or of the variable that holds it. */
export function transactionName({ name }: tsql.Transaction): string | undefined {
  return (name?.kind === 'variable' ? name.name : name?.parts[0])?.name;
}

export function setsXactAbort(body: readonly tsql.Statement[] | undefined): boolean {
  let isSet = false;
  walkKinds<tsql.SetOption>(
    body,
    ['setOption'],
    ({ options, value }) => void (isSet ||= options.includes('xact_abort') && value === 'on'),
  );
  return isSet;
}

/** These tie the statements of a batch to each other. */
const SHARED_STATE = ['declare', 'declareCursor', 'open', 'label', 'return'];

/** Whether the statements of a batch must run as one body. */
export function sharesState(batch: tsql.Statement[]): boolean {
  const inserts = batch.some(({ kind }) => kind === 'insert');
  const read = ['@@rowcount', '@@error', ...(inserts ? ['scope_identity'] : [])];
  return batch.some((statement) =>
    contains<tsql.Statement | source.Expression>(
      statement,
      (node) =>
        SHARED_STATE.includes(node.kind) ||
        (node.kind === 'transaction' && node !== statement) ||
        ((node.kind === 'variable' || node.kind === 'call') && read.includes(nameRead(node) ?? '')),
    ),
  );
}

/** The languages whose dates have the month or the year first. */
const MONTH_BEFORE_DAY =
  /^(?:us_english|english|japanese|korean|swedish|svenska|hungarian|magyar|croatian|lithuanian|latvian|.*chinese)$/;

/** The order of a date's fields that a `SET DATEFORMAT` or a `SET LANGUAGE` gives, where it is written out. */
export function dateOrderOf({ options: [option], value }: tsql.SetOption): string | undefined {
  if (typeof value !== 'string') return undefined;
  const word = value.replace(/[[\]]/g, '');
  return option === 'dateformat'
    ? word
    : option === 'language'
      ? MONTH_BEFORE_DAY.test(word)
        ? 'mdy'
        : 'dmy'
      : undefined;
}

export function putsDayFirst(node: tsql.SetOption): boolean {
  return node.options[0] === 'dateformat' && typeof node.value !== 'string'
    ? true
    : /d.*m/.test(dateOrderOf(node) ?? '');
}

/** What `ENABLE TRIGGER` or `DISABLE TRIGGER` does, in either spelling. All of a table's are named `ALL ON table`. */
export function triggerSwitchOf(
  node: tsql.Statement | source.Expression | source.Values,
): { table: string; names: string[]; enable: boolean } | undefined {
  const action = node.kind === 'alterTable' ? node.actions[0] : undefined;
  const [table, names = [], enable = false] =
    node.kind === 'switchTrigger'
      ? [node.table, node.names.map(({ name }) => name), node.enable]
      : node.kind === 'alterTable' && action?.kind === 'switchTriggers'
        ? [node.name, action.names, action.enable]
        : [];
  return (
    table && {
      table: table.name.name,
      names: names.length > 0 ? names.map(({ name }) => name) : [`ALL ON ${table.name.name}`],
      enable,
    }
  );
}
