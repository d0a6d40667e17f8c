/** Searches of source trees. A body is asked at many of its statements, so it is walked only once. */
import type * as source from '../../syntax/index.js';
import { nameRead } from '../../syntax/tsql-statements.js';
import type * as tsql from '../../syntax/tsql.js';
import { walk } from '../../syntax/walk.js';
import { memoize } from '../shared/memoize.js';

type Node = tsql.Statement | source.Expression | source.SelectItem;
type Body = readonly tsql.Statement[];

/** An answer about a body that is worked out when it is first asked for. */
export function perBody<Answer>(work: (body: Body) => Answer): (body: Body) => Answer {
  return memoize(work);
}

const nodesByKind = perBody((body) => {
  const found = new Map<string, Node[]>();
  walk<Node>(body, (node) => {
    const alike = found.get(node.kind);
    if (alike) alike.push(node);
    else found.set(node.kind, [node]);
  });
  return found;
});

/** The nodes of one kind in a body, at any depth, in the order written. */
export function allOfKind<Kind extends Node['kind']>(
  body: Body | undefined,
  kind: Kind,
): readonly (Node & { kind: Kind })[] {
  return ((body && nodesByKind(body).get(kind)) ?? []) as (Node & { kind: Kind })[];
}

const namesRead = perBody(
  (body) => new Set([...allOfKind(body, 'variable'), ...allOfKind(body, 'call')].map(nameRead)),
);

/** `reads`, for a whole body. */
export function bodyReads(body: Body, ...names: string[]): boolean {
  return names.some((name) => namesRead(body).has(name));
}

export const MODULES = ['procedure', 'function', 'trigger'];

export function isSetOnce({ name: { name } }: source.Variable, body: Body): boolean {
  const declared = allOfKind(body, 'declare').flatMap(({ variables }) =>
    variables.filter((each) => 'value' in each && each.value),
  );
  return [...declared, ...assignedVariables(body)].filter((each) => each.name.name === name).length === 1;
}

/** The variables that a body assigns, in the order written. */
export const assignedVariables = perBody((body) =>
  [
    ...allOfKind(body, 'setVariable').map(({ variable }) => variable),
    ...allOfKind(body, 'selectItem').flatMap(({ assign }) => assign?.variable ?? []),
    ...allOfKind(body, 'fetch').flatMap(({ into }) => into),
    ...allOfKind(body, 'update').flatMap(({ set }) => set.flatMap(({ variable }) => variable ?? [])),
    ...allOfKind(body, 'execute').flatMap(({ returnCode, arguments: given }) => [
      ...(returnCode ? [returnCode] : []),
      ...given.flatMap(({ output, value }) => (output && value.kind === 'variable' ? value : [])),
    ]),
  ].sort((left, right) => left.span.start - right.span.start),
);
