/**
 * An Oracle script seldom says which user runs it, so `hr.jobs` is mostly the `jobs` that it creates. It is another table
 * where one statement of the script writes under one spelling and also uses the other, as code that fills an archive does.
 */
import type * as source from '../../syntax/index.js';
import { WRITES } from '../../syntax/plsql-statements.js';
import { walkKinds } from '../../syntax/walk.js';

export interface Owners {
  /** Those under whose name the input defines something or calls its own code, or as whom it says that it runs. */
  known: ReadonlySet<string>;
  /** Those who are not the user who runs the scripts. */
  others: ReadonlySet<string>;
}

const KINDS = new Set(['table', 'truncate', ...WRITES]);

function ownersNamedBy(node: source.TopLevelStatement): string[] {
  if (node.kind === 'clientCommand')
    return node.command === 'connect' ? node.text.toLowerCase().split(/[\s/@]/, 1) : [];
  if (node.kind === 'other') return ['create user', 'alter session'].includes(node.keywords) ? node.rest : [];
  const isDefinition =
    node.kind.startsWith('create') || ['package', 'packageBody', 'trigger'].includes(node.kind);
  const owner =
    isDefinition && 'name' in node && node.name && 'schema' in node.name ? node.name.schema?.name : undefined;
  return owner && node.kind !== 'createSynonym' ? [owner] : [];
}

function ownersSetApart(statement: source.TopLevelStatement): string[] {
  const [used, written]: [source.ObjectName[], Set<string>] = [[], new Set()];
  walkKinds<source.TableReference | source.Insert | source.Truncate>(statement, KINDS, (node) => {
    if (node.kind === 'table') used.push(node.name);
    else if (node.kind === 'truncate') used.push(node.table);
    else if ('target' in node && node.target.kind === 'table') written.add(node.target.name.name.name);
  });
  const bare = new Set(used.flatMap(({ schema, name }) => (schema ? [] : name.name)));
  return used.flatMap(({ schema, name }) =>
    schema && bare.has(name.name) && written.has(name.name) ? schema.name : [],
  );
}

function ownersOfOwnCode(statements: source.TopLevelStatement[]): string[] {
  const own = new Set(
    statements.flatMap((node) =>
      (node.kind === 'createSubprogram' || node.kind === 'package') && !node.name.schema
        ? node.name.name.name
        : [],
    ),
  );
  const owners = new Set<string>();
  walkKinds<source.Call>(statements, ['call'], ({ name: [first, second] }) => {
    if (first && second && own.has(second.name)) owners.add(first.name);
  });
  return [...owners];
}

export function ownersOf(statements: source.TopLevelStatement[]): Owners {
  const known = new Set([...statements.flatMap(ownersNamedBy), ...ownersOfOwnCode(statements)]);
  return { known, others: new Set(statements.flatMap(ownersSetApart).filter((owner) => !known.has(owner))) };
}
