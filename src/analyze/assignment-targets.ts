/** What the source names as a place to store into, and the parts of such a name. */
import type * as source from '../syntax/index.js';
import { builtinName, nameAt, namesOf, type CodeNode } from '../syntax/names.js';
import { walk, walkKinds } from '../syntax/walk.js';
import type { CallGraph } from './link/call-graph.js';

/** A field or an element. */
export interface Part {
  whole: source.Expression;
  field?: source.Identifier;
  index?: source.Expression;
}

export function partOf(node: source.Expression): Part | undefined {
  switch (node.kind) {
    case 'subscript':
      return { whole: node.object, index: node.index };
    case 'call':
      return { whole: nameAt(node, ...node.name), index: node.arguments[0]?.value };
    case 'member':
      return node.arguments
        ? { whole: { ...node, arguments: undefined }, index: node.arguments[0]?.value }
        : { whole: node.object, field: node.name };
    case 'name':
    case 'bind':
      return node.parts.length > 1
        ? { whole: { ...node, parts: node.parts.slice(0, -1) }, field: node.parts.at(-1) }
        : undefined;
    default:
      return undefined;
  }
}

/** A reference read as `object.name(given)`. */
export function methodCalled(
  node: source.Expression,
): { object: source.Expression; name: source.Identifier; given: source.Argument[] } | undefined {
  if (node.kind === 'member') return { object: node.object, name: node.name, given: node.arguments ?? [] };
  const parts = namesOf(node);
  const name = parts.length > 1 ? parts.at(-1) : undefined;
  return (
    name && {
      object: nameAt(node, ...parts.slice(0, -1)),
      name,
      given: node.kind === 'call' ? node.arguments : [],
    }
  );
}

/** The places of the outputs of Oracle's own procedures. */
const SUPPLIED_OUTPUTS = new Map<string, number[]>([
  ...[
    'append',
    'copy',
    'createtemporary',
    'freetemporary',
    'trim',
    'write',
    'writeappend',
    'converttoblob',
    'converttoclob',
    'erase',
  ].map((name): [string, number[]] => [`dbms_lob.${name}`, [0]]),
  ['dbms_lob.read', [1, 3]],
  ['dbms_application_info.read_module', [0, 1]],
  ['dbms_application_info.read_client_info', [0]],
  ['dbms_utility.comma_to_table', [1, 2]],
  ['dbms_utility.table_to_comma', [1, 2]],
  ['dbms_sql.close_cursor', [0]],
  ['dbms_job.submit', [0]],
  ['apex_string.push', [0]],
  ['utl_file.get_line', [1]],
  ['utl_file.fclose', [0]],
  ['utl_file.fgetattr', [2, 3, 4]],
  ...['', '_char', '_raw'].map((kind): [string, number[]] => [`dbms_sql.column_value${kind}`, [2]]),
  ...['', '2', '3'].map((kind): [string, number[]] => [`dbms_sql.describe_columns${kind}`, [1, 2]]),
]);

function outputsOf(node: source.Call | source.Member, callGraph: CallGraph): source.Expression[] {
  const given = node.arguments ?? [];
  const places = namesOf(node).length > 1 ? SUPPLIED_OUTPUTS.get(builtinName(namesOf(node))) : undefined;
  if (!places && !callGraph.calleeHas('hasOutputs', node)) return [];
  return given.flatMap(({ name, value }, index) => (!places || name || places.includes(index) ? value : []));
}

/** The kinds of node for which `targetsOf` may find something. */
export const STORING = [
  'assignment',
  'select',
  'fetch',
  'insert',
  'update',
  'delete',
  'executeImmediate',
  'openFor',
  'close',
  'call',
  'member',
];

/** What the node itself may store into. Any argument of a routine that has outputs counts. */
export function targetsOf(node: CodeNode, callGraph: CallGraph): source.Expression[] {
  switch (node.kind) {
    case 'assignment':
      return [node.target];
    case 'select':
    case 'fetch':
      return node.into?.targets ?? [];
    case 'insert':
    case 'update':
    case 'delete':
      return node.returning?.into.targets ?? [];
    case 'executeImmediate':
      return [
        ...(node.into?.targets ?? []),
        ...(node.returning?.targets ?? []),
        ...node.using.filter(({ mode }) => mode !== 'in').map(({ value }) => value),
      ];
    case 'openFor':
    case 'close':
      return [node.cursor];
    case 'call':
    case 'member':
      return outputsOf(node, callGraph);
    default:
      return [];
  }
}

/** Every name in something that the code stores into, or whose method a statement calls. */
export function namesChangedBy(code: unknown, callGraph: CallGraph): Set<string> {
  const names = new Set<string>();
  const note = (part: source.Expression): boolean => {
    for (const { name } of namesOf(part)) names.add(name);
    return part.kind !== 'call';
  };
  walkKinds<CodeNode>(code, [...STORING, 'callStatement'], (node) => {
    const receiver = node.kind === 'callStatement' && methodCalled(node.call)?.object;
    if (receiver) walk(receiver, note);
    for (const target of targetsOf(node, callGraph)) walk(target, note);
  });
  return names;
}
