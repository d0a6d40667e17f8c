/** What the code of one top-level statement defines, names and does by itself. */
import { spanKey } from '../../diagnostics/span.js';
import type * as source from '../../syntax/index.js';
import { cursorName, lastName, namesOf } from '../../syntax/names.js';
import type * as oracle from '../../syntax/oracle.js';
import type * as tsql from '../../syntax/tsql.js';
import { contains, walk, walkKinds } from '../../syntax/walk.js';
import { effectOf, type Effect, type Visited } from './effects.js';

/** The scope of all methods, and the qualifier of a call of one: only a value's type tells whose method is meant. */
export const METHODS = '%';

/** Names are dotted paths as they are written, such as `billing.post`. */
export interface RoutineIndex {
  name: string;
  /** `nested` and `method` may be out of reach of other code in their scope. A constructor is in reach of all. */
  place: 'standalone' | 'member' | 'nested' | 'method' | 'constructor';
  hasBody: boolean;
  effects: Set<Effect>;
  /** All that may name a routine or a package's variable. */
  references: Set<string>;
  /** Those among them that are stored into. */
  stores: Set<string>;
  /** The procedures that it runs with `EXEC`; the empty name stands for one that a variable names. */
  executes: Set<string>;
  traits: Set<Trait>;
}

/** `asksAboutError` outside its own handlers, and so about its caller's. `fetches` from a cursor that it is passed. */
export type Trait = 'hasOutputs' | 'asksAboutError' | 'fetches';

export interface CodeIndex {
  /** Where its unqualified names are looked up first: a package, a T-SQL schema, or a name of its own. */
  scope: string;
  routines: RoutineIndex[];
  /** The variables of a package, or those that the sections of a trigger share. */
  variables: string[];
  /** What it names outside its routines. */
  references: Set<string>;
}

export const ORACLE_ERROR_FUNCTIONS = [
  'sqlcode',
  'sqlerrm',
  'format_error_stack',
  'format_error_backtrace',
  'error_depth',
  'error_number',
  'error_msg',
];
export const TSQL_ERROR_FUNCTIONS = ['number', 'severity', 'state', 'message', 'line', 'procedure'].map(
  (name) => `error_${name}`,
);

function dotted(parts: source.Identifier[]): string {
  return parts.length === 1 ? (parts[0]?.name ?? '') : parts.map(({ name }) => name).join('.');
}

/** The path by which a node may name a routine. PL/SQL calls one that has no arguments by its bare name. */
export function pathOf(node: { kind: string }): string | undefined {
  const named = node as source.Expression | tsql.Execute;
  switch (named.kind) {
    case 'call':
    case 'name':
      return dotted(namesOf(named));
    case 'member':
      return `${METHODS}.${named.name.name}`;
    case 'execute': {
      const { procedure } = named;
      if ('kind' in procedure) return undefined;
      return dotted(procedure.schema?.name ? [procedure.schema, procedure.name] : [procedure.name]);
    }
    default:
      return undefined;
  }
}

function noteStores(node: Visited, stores: Set<string>): void {
  const into = node.kind === 'select' || node.kind === 'fetch' ? node.into : undefined;
  const target = node.kind === 'assignment' ? node.target : node.kind === 'callStatement' ? node.call : into;
  // The first call or name is the target itself; those after it are its indexes or arguments.
  walk<source.Expression>(target, (each) => {
    if (each.kind === 'name' || each.kind === 'call') stores.add(dotted(namesOf(each)));
    return each.kind !== 'call';
  });
}

function traitsOfSubprogram({ parameters, body }: oracle.Subprogram): Set<Trait> {
  const traits = new Set<Trait>();
  if (parameters.some(({ mode }) => mode !== 'in')) traits.add('hasOutputs');
  walkKinds<source.NameReference | source.Call | oracle.Handler>(
    [parameters, body],
    ['name', 'call', 'handler'],
    (node) => {
      const name = node.kind === 'handler' ? '' : (lastName(node) ?? '');
      if (
        ORACLE_ERROR_FUNCTIONS.includes(name) &&
        (!name.startsWith('error_') || namesOf(node as source.Call).at(-2)?.name === 'utl_call_stack')
      )
        traits.add('asksAboutError');
      return node.kind !== 'handler';
    },
  );
  walkKinds<oracle.Statement>(body, ['fetch'], (node) => {
    if (node.kind === 'fetch' && parameters.some(({ name }) => name.name === cursorName(node.cursor)))
      traits.add('fetches');
  });
  return traits;
}

function asksOutsideCatch(root: unknown): boolean {
  return contains<tsql.Statement | source.Call>(
    root,
    (each) =>
      each.kind === 'tryCatch'
        ? asksOutsideCatch(each.body)
        : each.kind === 'call' && TSQL_ERROR_FUNCTIONS.includes(each.name[0]?.name ?? ''),
    ({ kind }) => kind === 'tryCatch',
  );
}

function scopeOf(node: source.TopLevelStatement): string {
  if (node.kind === 'package' || node.kind === 'packageBody') return node.name.name.name;
  if (node.kind === 'typeBody' || node.kind === 'createType') return METHODS;
  if (node.kind === 'createSubprogram' || (node.kind === 'trigger' && 'sections' in node))
    return `${node.name.name.name}()`;
  if (node.kind === 'procedure' || node.kind === 'function' || node.kind === 'trigger')
    return node.name.schema?.name.replace(/^dbo$/, '') ?? '';
  return 'handlers' in node || node.kind === 'queryStatement' ? spanKey(node.span) : '';
}

function placeOf(node: oracle.Subprogram, statement: source.TopLevelStatement): RoutineIndex['place'] {
  if (statement.kind === 'createSubprogram') return 'standalone';
  if (node.method) return node.method === 'constructor' ? 'constructor' : 'method';
  return statement.kind === 'package' || statement.kind === 'packageBody' ? 'member' : 'nested';
}

export function indexCode(statement: source.TopLevelStatement): CodeIndex {
  const routines: RoutineIndex[] = [];
  const readRoutine = (
    name: string,
    place: RoutineIndex['place'],
    body: unknown,
    traits: Set<Trait>,
  ): void => {
    const [effects, references, stores, executes] = [
      new Set<Effect>(),
      new Set<string>(),
      new Set<string>(),
      new Set<string>(),
    ];
    routines.push({
      name,
      place,
      hasBody: body !== undefined,
      effects,
      references,
      stores,
      executes,
      traits,
    });
    walk<Visited>(body, (node) => {
      if (node.kind === 'subprogram') {
        readRoutine(node.name.name, 'nested', node.body, traitsOfSubprogram(node));
        return false;
      }
      const [effect, path] = [effectOf(node), pathOf(node)];

      if (effect) effects.add(effect);
      if (path) references.add(path);
      if (node.kind === 'execute') executes.add(path ?? '');
      noteStores(node, stores);
      return true;
    });
  };
  const references = new Set<string>();
  walk<Visited>(statement.kind === 'insert' ? undefined : statement, (node) => {
    if (node.kind === 'subprogram')
      readRoutine(node.name.name, placeOf(node, statement), node.body, traitsOfSubprogram(node));
    else if (node.kind === 'procedure' || node.kind === 'function') {
      const body = node.kind === 'function' ? [node.returns, node.body] : node.body;
      readRoutine(
        node.name.name.name,
        'member',
        body,
        new Set(asksOutsideCatch(body) ? ['asksAboutError'] : []),
      );
    } else {
      const path = pathOf(node);
      if (path) references.add(path);
      return true;
    }
    return false;
  });
  const declarations =
    statement.kind === 'package' || statement.kind === 'packageBody' || 'sections' in statement
      ? statement.declarations
      : [];
  const variables = declarations.flatMap((each) =>
    each.kind === 'variableDeclaration' && !each.constant ? each.name.name : [],
  );
  return { scope: scopeOf(statement), routines, variables, references };
}
