/** A dynamic statement whose text never changes, where a static one does better. */
import type * as source from '../../../../syntax/index.js';
import { lastName, namesOf } from '../../../../syntax/names.js';
import type * as oracle from '../../../../syntax/oracle.js';
import { firstSelect } from '../../../../syntax/parts.js';
import { contains, rewrite, walk } from '../../../../syntax/walk.js';
import type { Context } from '../../../shared/context.js';
import { constantTextOf } from '../../../shared/dynamic/index.js';
import { rootName } from '../../../shared/dynamic/read-text.js';
import { scopes, symbolKey } from '../symbols.js';
import { bindPositions, parseText, textSources } from './text.js';

/** A dynamic text sees none of the names of the code that runs it. */
function usesLocalName(statement: oracle.ScriptStatement, context: Context): boolean {
  return contains<source.Expression>(statement, (each) => {
    const [first] = namesOf(each);
    return first !== undefined && scopes.get(context)?.find(symbolKey(first)) !== undefined;
  });
}

/** A block's own names would hide the values that are bound, and its `RETURN` would leave the routine. */
function hidesOrLeaves(block: oracle.ScriptStatement, values: source.Expression[]): boolean {
  const given = new Set<string | undefined>();
  walk<source.Expression>(values, (each) => void given.add(namesOf(each)[0]?.name));
  return contains<oracle.Statement | oracle.Declaration>(block, (each) => {
    const control = each.kind === 'loop' ? each.control : undefined;
    const own =
      control && 'index' in control
        ? control.index
        : control && 'record' in control
          ? control.record
          : undefined;
    const name = each.kind === 'variableDeclaration' ? each.name : own;
    return each.kind === 'return' || (name !== undefined && given.has(name.name));
  });
}

/** Whether each input is the same wherever the block reads it: Oracle works it out once, before the block. */
function keepsValues({ using }: oracle.ExecuteImmediate, { project }: Context): boolean {
  const outputs = using.filter(({ mode }) => mode !== 'in').map(({ value }) => rootName(value));
  return !contains<source.Expression>(
    using.filter(({ mode }) => mode === 'in'),
    (each) => {
      const name = lastName(each);
      return (
        name !== undefined &&
        (name === 'nextval' ||
          project.callGraph.effectsOfCall(each) !== undefined ||
          outputs.includes(rootName(each)))
      );
    },
  );
}

export function asStaticStatement(
  node: oracle.ExecuteImmediate,
  context: Context,
): oracle.Statement | undefined {
  const text = constantTextOf(node.text, textSources(context), context);
  const statement = text === undefined ? undefined : parseText(text, node.text);
  if (!statement) return undefined;
  if (statement.kind === 'transaction') return statement;
  const positions = bindPositions(statement);
  const values = [...node.using.map(({ value }) => value), ...(node.returning?.targets ?? [])];
  const bound = rewrite<source.Expression, typeof statement>(
    statement,
    (each) => values[positions.get(each) ?? -1],
  );
  if (usesLocalName(statement, context)) return undefined;
  if (bound.kind === 'block')
    return positions.size > 0 && !hidesOrLeaves(statement, values) && keepsValues(node, context)
      ? bound
      : undefined;
  if (bound.kind === 'queryStatement' && node.into?.bulk && positions.size === 0) {
    const first = firstSelect(bound.query);
    return rewrite<source.Select, typeof bound>(bound, (each) =>
      each === first ? { ...each, into: node.into } : undefined,
    );
  }
  return undefined;
}
