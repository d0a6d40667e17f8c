/**
 * A view or a routine must begin its batch, so a script that first tests for it, as SSMS writes them, gives the
 * definition as a text to `EXEC`. Such a definition is taken out of its text, so that the rest of the input can see it.
 */
import type * as source from '../../../syntax/index.js';
import { calledName } from '../../../syntax/names.js';
import { flatten } from '../../../syntax/tsql-statements.js';
import type * as tsql from '../../../syntax/tsql.js';
import { walk } from '../../../syntax/walk.js';
import { parseQuoted } from '../quoted.js';
import { testsForAbsence } from './existence-tests.js';

type Definition = tsql.Procedure | tsql.FunctionDefinition | tsql.Trigger | source.CreateView;
type Script = source.Script<tsql.Statement>;

function isDefinition(node: tsql.Statement): node is Definition {
  return ['procedure', 'function', 'trigger', 'createView'].includes(node.kind);
}

function keyOf({ schema, name }: source.ObjectName): string {
  return `${schema?.name ?? 'dbo'}.${name.name}`;
}

function executedText(node: tsql.Statement): source.Expression | undefined {
  if (node.kind === 'executeString') return node.options.length === 0 ? node.text : undefined;
  if (node.kind !== 'execute' || node.returnCode) return undefined;
  return calledName(node)?.name.name === 'sp_executesql' && node.arguments.length === 1
    ? node.arguments[0]?.value
    : undefined;
}

function quotedDefinition(node: tsql.Statement): Definition | undefined {
  const text = executedText(node);
  if (text?.kind !== 'literal') return undefined;
  const [only, other] = parseQuoted(text.value, node) ?? [];
  return only && !other && isDefinition(only) ? only : undefined;
}

/** `defined` holds the objects that may exist by now. A test for one of those is kept, since it may fail. */
function unquoted(node: tsql.Statement, defined: Set<string>): tsql.Statement {
  const guard = node.kind === 'if' && !node.otherwise ? node : undefined;
  const [only, other] = flatten([guard?.then ?? node]);
  const definition = only && !other ? quotedDefinition(only) : undefined;
  if (!definition) return node;
  const { kind, name } = definition;
  const object = kind === 'createView' ? 'view' : kind;
  if (guard && (defined.has(keyOf(name)) || !testsForAbsence(guard.condition, { object, name }))) return node;
  const leading = [node, ...(only === node ? [] : [only]), definition].flatMap((each) => [
    ...(each?.comments?.leading ?? []),
    ...(each === definition ? [] : (each?.comments?.trailing ?? [])),
  ]);
  const following = [definition, node].flatMap(({ comments }) => comments?.following ?? []);
  return {
    ...definition,
    // The script could be run twice, and still can.
    mode: guard && definition.kind === 'createView' ? 'replace' : definition.mode,
    comments: { ...node.comments, leading, trailing: definition.comments?.trailing, following },
  };
}

export function withDefinitionsUnquoted(scripts: Script[]): Script[] {
  const defined = new Set<string>();
  const follow = (node: tsql.Statement): tsql.Statement => {
    const statement = unquoted(node, defined);
    walk<tsql.Statement>(statement, (each) => {
      if (each.kind === 'drop') for (const { name } of each.targets) defined.delete(keyOf(name));
      if (isDefinition(each)) defined.add(keyOf(each.name));
      return each.kind === 'if' || each.kind === 'block';
    });
    return statement;
  };
  return scripts.map((script) => ({
    ...script,
    units: script.units.map((unit) => ({ ...unit, statements: unit.statements.map(follow) })),
  }));
}
