/** The families of PL/SQL's statements, and how they nest. */
import type * as source from './index.js';
import { lastName, namesOf } from './names.js';
import type * as oracle from './oracle.js';

export const WRITES = ['insert', 'update', 'delete', 'merge', 'multiInsert'];

/** The nodes inside which a name may be a column's. */
export const SQL = ['query', ...WRITES];

/** The lists of statements directly inside a statement. */
export function listsOf(node: oracle.Statement): oracle.Statement[][] {
  switch (node.kind) {
    case 'block':
      return [node, ...node.handlers].map(({ body }) => body);
    case 'if':
    case 'caseStatement':
      return [...node.branches.map(({ body }) => body), node.otherwise ?? []];
    case 'loop':
      return [node.body];
    default:
      return [];
  }
}

/** A block of these statements, for one that the source lacks. */
export function blockOf(
  { span }: oracle.Block | oracle.Trigger | oracle.Package,
  ...body: oracle.Statement[]
): oracle.Block {
  return { kind: 'block', span, declarations: [], body, handlers: [] };
}

/** Whether running the list may lead to what follows it. Where that is unclear, it may. */
export function mayReachEnd(list: oracle.Statement[]): boolean {
  const last = list.at(-1);
  switch (last?.kind) {
    case 'return':
    case 'raise':
    case 'goto':
      return false;
    case 'exit':
    case 'continue':
      return last.when !== undefined;
    case 'callStatement':
      return lastName(last.call) !== 'raise_application_error';
    case 'block':
    case 'if':
      return listsOf(last).some(mayReachEnd);
    case 'caseStatement':
      return (
        last.branches.some(({ body }) => mayReachEnd(body)) ||
        (last.otherwise !== undefined && mayReachEnd(last.otherwise))
      );
    default:
      return true;
  }
}

export function isImplicitCursor(
  node: oracle.Statement | oracle.Subprogram | source.Expression,
  ...attributes: string[]
): boolean {
  return (
    node.kind === 'attribute' &&
    namesOf(node.object)[0]?.name === 'sql' &&
    (attributes.length === 0 || attributes.includes(node.attribute))
  );
}

export function autonomyOf({ declarations }: oracle.Block): oracle.Declaration | undefined {
  return declarations.find((each) => each.kind === 'pragma' && each.name === 'autonomous_transaction');
}
