/** The names that source nodes hold. */
import type * as source from './index.js';
import type * as oracle from './oracle.js';
import type * as tsql from './tsql.js';

/** An identifier for a tree that conversion builds. */
export function identifier(name: string): source.Identifier {
  return { name: name.toLowerCase(), written: name, quoted: false };
}

export type CodeNode = oracle.Statement | source.Expression | source.Select;

export function nameAt({ span }: source.Node, ...parts: source.Identifier[]): source.NameReference {
  return { kind: 'name', span, parts };
}

/** The dotted name of a reference or a call. */
export function namesOf(node: source.Expression): source.Identifier[] {
  return node.kind === 'name' ? node.parts : node.kind === 'call' ? node.name : [];
}

/** The bare name of the routine, method or cursor that a node may name. */
export function lastName(node: CodeNode | source.Query | oracle.Subprogram): string | undefined {
  if (node.kind === 'member') return node.name.name;
  return node.kind === 'name' || node.kind === 'call' ? namesOf(node).at(-1)?.name : undefined;
}

export function declaredNames(nodes: (oracle.Declaration | oracle.Parameter)[]): source.Identifier[] {
  return nodes.flatMap((node) => (node.kind === 'pragma' || node.kind === 'unparsed' ? [] : [node.name]));
}

/** The name of the procedure that an `EXEC` calls, unless a variable holds it. */
export function calledName({ procedure }: tsql.Execute): source.ObjectName | undefined {
  return 'kind' in procedure ? undefined : procedure;
}

export function builtinName(parts: source.Identifier[]): string {
  return parts
    .map((part) => part.name)
    .filter((part, index) => index > 0 || !['sys', 'standard', 'mdsys', 'wmsys'].includes(part))
    .join('.');
}

export function cursorName(node: source.Expression): string {
  return lastName(node) ?? 'cursor';
}

/** The cursor that a node opens, reads, closes or asks about. */
export function cursorUsed(node: oracle.Statement | source.Expression): source.Expression | undefined {
  if (node.kind === 'attribute') return node.object;
  return node.kind === 'open' || node.kind === 'fetch' || node.kind === 'close' ? node.cursor : undefined;
}
