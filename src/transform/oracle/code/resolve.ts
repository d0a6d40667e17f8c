/** What a dotted name stands for. */
import type * as source from '../../../syntax/index.js';
import type { Context } from '../../shared/context.js';
import { packageOf } from './dispatch.js';
import { storedType } from './objects/hierarchy.js';
import { standaloneRoutine } from './routines/declaration.js';
import { scopes, symbolKey, type Symbol } from './symbols.js';

/** The symbol that the first parts name, and the parts that are left: its fields, or a method. */
export function resolve(
  parts: source.Identifier[],
  context: Context,
): { symbol: Symbol; rest: source.Identifier[] } | undefined {
  const [first, second, third] = parts;
  if (!first) return undefined;
  const scope = scopes.get(context);
  const qualified = (qualifier: source.Identifier, name: source.Identifier): Symbol | undefined =>
    scope?.qualified(qualifier.name, symbolKey(name)) ?? scope?.qualified(qualifier.name, name.name);
  const member = second && qualified(first, second);
  // `package.subprogram.parameter`, from inside that subprogram.
  const own = second && third && member?.kind === 'routines' && qualified(second, third);
  if (own) return { symbol: own, rest: parts.slice(3) };
  if (member) return { symbol: member, rest: parts.slice(2) };
  const local = scope?.find(symbolKey(first)) ?? scope?.find(first.name);
  const stored = local ?? storedSymbol({ name: first }, context);
  const symbol = stored ?? (second && storedSymbol({ schema: first, name: second }, context));
  const [next, ...rest] = parts.slice(stored ? 1 : 2);
  if (symbol?.kind !== 'namespace') return symbol && { symbol, rest: next ? [next, ...rest] : [] };
  const inside = next && (symbol.scope.symbols.get(symbolKey(next)) ?? symbol.scope.symbols.get(next.name));
  const later =
    next && !local
      ? laterMember(stored ? { name: first } : { schema: first, name: second ?? first }, next, context)
      : undefined;
  if (inside?.kind === 'routines' && later?.kind === 'routines' && later !== inside)
    return { symbol: { kind: 'routines', overloads: [...inside.overloads, ...later.overloads] }, rest };
  const found = inside ?? later;
  return found && { symbol: found, rest };
}

/** Oracle compiles stored code again when a package that it uses is replaced, so it also sees the last form of that. */
function laterMember(
  name: Pick<source.ObjectName, 'schema' | 'name'>,
  member: source.Identifier,
  context: Context,
): Symbol | undefined {
  const { catalog } = context.project;
  const found = context.routine && catalog.find(['package'], name, context);
  const last = found && catalog.history(['package'], found).at(-1);
  return last && last !== found ? packageOf(last.node, context).scope.symbols.get(member.name) : undefined;
}

function storedSymbol(
  name: Pick<source.ObjectName, 'schema' | 'name'>,
  context: Context,
): Symbol | undefined {
  const found = context.project.catalog.find(['package', 'packageBody', 'subprogram', 'type'], name, context);
  if (!found) return undefined;
  if (found.kind === 'subprogram')
    return { kind: 'routines', overloads: [standaloneRoutine(found.node, context)] };
  return found.kind === 'type'
    ? { kind: 'type', type: storedType(found.node, context) }
    : { kind: 'namespace', scope: packageOf(found.node, context).scope };
}
