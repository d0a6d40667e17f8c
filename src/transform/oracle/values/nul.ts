/** No text holds a NUL in PostgreSQL. Where `CHR(0)` is only looked for, a character that Unicode keeps out of text stands for it. */
import type * as source from '../../../syntax/index.js';
import { builtinName, identifier, lastName } from '../../../syntax/names.js';
import { sourceNumber } from '../../../syntax/parts.js';
import { contains, rewrite } from '../../../syntax/walk.js';

const NONCHARACTER = '65535';

/** The functions whose second argument is looked for in the first. */
const SEARCHING = /^(?:replace|translate|instr[bc24]?|[lr]?trim|regexp_\w+)$/;

function withStandIn<Root extends source.Expression | source.Expression[]>(root: Root): Root {
  // The lower end of a range in a pattern is the lowest character that there is.
  const startsRange = (): boolean =>
    contains<source.Expression>(root, (each) => each.kind === 'literal' && each.value.startsWith('-'));
  const replace = (node: source.Expression): source.Expression | undefined => {
    const [code] = node.kind === 'call' && builtinName(node.name) === 'chr' ? node.arguments : [];
    if (node.kind !== 'call' || code?.value.kind !== 'literal' || code.value.value !== '0')
      return node.kind === 'binary' ? undefined : node;
    return {
      ...node,
      name: [identifier('nchr')],
      arguments: [{ value: sourceNumber(startsRange() ? '1' : NONCHARACTER, node) }],
    };
  };
  return rewrite(root, replace);
}

/** The very same node where it looks for no NUL. */
export function withoutSoughtNul(node: source.Expression): source.Expression {
  const changed = <Node extends source.Expression, Key extends keyof Node>(
    whole: Node,
    key: Key,
    value: Node[Key],
  ): Node => (value === whole[key] ? whole : { ...whole, [key]: value });
  switch (node.kind) {
    case 'comparison':
      return node.operator === '=' || node.operator === '<>'
        ? changed(node, 'right', withStandIn(node.right))
        : node;
    case 'inList':
      return changed(node, 'items', withStandIn(node.items));
    case 'like':
      return changed(node, 'pattern', withStandIn(node.pattern));
    case 'call': {
      const sought = SEARCHING.test(lastName(node) ?? '') ? node.arguments[1] : undefined;
      const value = sought && withStandIn(sought.value);
      return value && value !== sought.value
        ? { ...node, arguments: node.arguments.with(1, { ...sought, value }) }
        : node;
    }
    default:
      return node;
  }
}
