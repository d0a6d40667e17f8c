/**
 * The sources resolve a routine's names in its own schema. PostgreSQL resolves them by the caller's search path, also the
 * operators of `citext`, and has no path during a restore. So a routine that depends on the path is given its own.
 */
import * as make from '../../postgres/build.js';
import { searchPath } from '../../postgres/print/routines.js';
import { printSettings } from '../../postgres/print/settings.js';
import { replaceStatements } from '../../postgres/statement-lists.js';
import type * as pg from '../../postgres/tree/index.js';
import { extensionOf } from '../../runtime/index.js';
import { contains, rewrite, sameTree } from '../../syntax/walk.js';
import type { Context } from './context.js';
import type { TransformOptions } from './conversion.js';
import { commits } from './rights/routines.js';

/** These look up a name that they are given as text, or give a `citext`. */
const FOLLOW_PATH = ['pg_get_serial_sequence', 'to_regclass', 'to_regtype', 'sql_object_name', 'unpadded'];

/** `ownSchema` is that of an Oracle owner, in which dynamic SQL finds what it does not qualify. Temporary tables come last. */
export function searchPathOf(
  { searchPath }: Pick<TransformOptions, 'searchPath'>,
  ownSchema?: string,
): string[] {
  const placed = (schema: string): string => printSettings.schemas.get(schema) ?? schema;
  return [placed('public'), 'public', ...(ownSchema ? [placed(ownSchema)] : []), ...searchPath, 'pg_temp'];
}

function dependsOnPath(routine: pg.CreateRoutine, hasCitext: boolean): boolean {
  const { parameters, returns, body } = routine;
  const isUnqualified = ({ schema }: pg.ObjectName): boolean => schema === undefined;
  if (
    routine.securityDefiner ||
    (hasCitext && returns?.kind === 'value' && sameTree(returns.type, make.type('trigger')))
  )
    return true;
  type Node = pg.Expression | pg.Type | pg.Table | pg.DynamicQuery | pg.PlStatement;
  return contains<Node>([hasCitext && [parameters, returns], body], (node) => {
    switch (node.kind) {
      case 'builtinType':
        return node.name === 'citext';
      case 'call':
      case 'callProcedure': {
        const { name, schema } = node.name;
        if (node.kind === 'callProcedure' && node.endsTransaction === 'forbidden') return true;
        if ('builtin' in node && node.builtin)
          return FOLLOW_PATH.includes(name) || extensionOf(`${name}(`) !== undefined;
        return schema === make.RUNTIME_SCHEMA
          ? FOLLOW_PATH.includes(name)
          : hasCitext || isUnqualified(node.name);
      }
      case 'table':
      case 'userType':
      case 'relationLiteral':
        return hasCitext || isUnqualified(node.name);
      case 'columnType':
      case 'truncate':
        return isUnqualified(node.table);
      default:
        return [
          'dynamicQuery',
          'lockTable',
          'maintenance',
          'createTable',
          'alterTable',
          'createIndex',
          'drop',
        ].includes(node.kind);
    }
  });
}

/** A routine with a `SET` clause cannot commit. This body sets the path itself, and puts the caller's back. */
function settingPath(body: pg.Block, path: string[], { project }: Context): pg.Block {
  const setTo = (value: pg.Expression): pg.Perform =>
    make.perform(make.call('set_config', make.string('search_path'), value, make.TRUE));
  const [enter, leave] = [setTo(make.string(searchPath(path))), setTo(make.variable('caller_search_path'))];
  // Types are looked up before the first statement runs.
  const declared = rewrite<pg.Type, pg.Block>(body, (node) => {
    if (node.kind === 'userType')
      return { ...node, name: { ...node.name, schema: node.name.schema ?? 'public' } };
    if (node.kind === 'columnType')
      return { ...node, table: { ...node.table, schema: node.table.schema ?? 'public' } };
    return undefined;
  });
  const declarations = declared.declarations.map((each) =>
    each.kind === 'variableDeclaration' &&
    project.options.searchPath.length === 0 &&
    sameTree(each.type, make.type('citext'))
      ? { ...each, type: make.type('public.citext') }
      : each,
  );
  const statements = replaceStatements(declared.body, (each) =>
    each.kind === 'return' ? [leave, each] : undefined,
  );
  const saved = make.declare(
    'caller_search_path',
    make.type('text'),
    make.call('current_setting', make.string('search_path')),
  );
  const startsWithWork = declarations.some(
    (each) =>
      each.kind === 'variableDeclaration' &&
      contains(each.value, ({ kind }) => ['call', 'cast', 'subquery'].includes(kind)),
  );
  return startsWithWork
    ? make.block([enter, { ...declared, declarations, body: statements }, leave], [saved])
    : { ...declared, declarations: [saved, ...declarations], body: [enter, ...statements, leave] };
}

/** The statements, with each routine among them made independent of its caller's search path. */
export function withSearchPaths(
  statements: pg.Statement[],
  context: Context,
  ownSchema?: string,
): pg.Statement[] {
  const { dialect, options } = context.project;
  const hasCitext = dialect.values.comparesCitext !== undefined && !options.caseSensitive;
  const pinned = <Node extends pg.Statement | pg.PlStatement>(node: Node): Node => {
    if (node.kind === 'do')
      return {
        ...node,
        body: {
          ...node.body,
          body: replaceStatements(node.body.body, (each) =>
            each.kind === 'createRoutine' ? [pinned(each)] : undefined,
          ),
        },
      };
    if (node.kind !== 'createRoutine' || node.name.schema === 'pg_temp' || !dependsOnPath(node, hasCitext))
      return node;
    const path = searchPathOf(options, ownSchema);
    return node.body.kind === 'block' && commits(node)
      ? { ...node, body: settingPath(node.body, path, context) }
      : { ...node, searchPath: path };
  };
  return statements.map(pinned);
}
