/** A function that only returns a text made of its parameters is read as part of the statement that runs that text. */
import { Catalog } from '../../../analyze/link/catalog.js';
import type * as source from '../../../syntax/index.js';
import type * as oracle from '../../../syntax/oracle.js';
import { argumentOf, bareName, encloses } from '../../../syntax/parts.js';
import { flatten } from '../../../syntax/tsql-statements.js';
import type * as tsql from '../../../syntax/tsql.js';
import { contains, rewrite } from '../../../syntax/walk.js';

interface Callee {
  parameters: { name: source.Identifier }[];
  body: (oracle.Statement | tsql.Statement)[];
}

function calleeOf({ name, span }: source.Call, catalog: Catalog): Callee | undefined {
  const [own, owner] = name.toReversed();
  if (!own) return undefined;
  const packages = owner
    ? catalog.named(['packageBody'], owner.name).slice(-1)
    : catalog.all(['packageBody']).filter(({ node }) => encloses(node.span, span));
  const members = packages
    .flatMap(({ node }) => node.declarations)
    .filter((each) => each.kind === 'subprogram')
    .filter((each) => each.name.name === own.name && each.body);
  const stored = catalog.find(['subprogram', 'function'], { name: own, schema: owner }, { span })?.node;
  if (stored?.kind === 'function') return { parameters: stored.parameters, body: flatten(stored.body) };
  const [only, other] = members.length > 0 ? members : stored ? [stored.subprogram] : [];
  return only?.body && !other && only.body.handlers.length === 0
    ? { parameters: only.parameters, body: only.body.body }
    : undefined;
}

export function inlinedText(call: source.Call, catalog: Catalog): source.Expression | undefined {
  const callee = calleeOf(call, catalog);
  const [only, other] = callee?.body.filter(({ kind }) => kind !== 'empty') ?? [];
  if (!callee || only?.kind !== 'return' || other) return undefined;
  const given = new Map(
    callee.parameters.map(({ name }, index) => [
      name.name,
      argumentOf(name.name, index, call.arguments)?.value,
    ]),
  );
  const passedFor = (node: source.Expression): source.Expression | undefined =>
    given.get((node.kind === 'variable' ? node.name.name : bareName(node)) ?? '');
  // Anything else that it names could mean another thing where it is called.
  const isClosed = !contains<source.Expression | source.Query>(only.value, (node) =>
    node.kind === 'name' || node.kind === 'variable'
      ? !passedFor(node)
      : node.kind === 'query' || (node.kind === 'call' && calleeOf(node, catalog) !== undefined),
  );
  return isClosed ? rewrite(only.value, passedFor) : undefined;
}
