import { createHash } from 'node:crypto';
import type { DefinitionKind } from '../../analyze/link/catalog.js';
import type { QualifiedName } from '../../analyze/types.js';
import {
  assumedOwner,
  nameChanged,
  otherDatabase,
  remoteObject,
} from '../../diagnostics/catalogue/shared.js';
import { textOf } from '../../diagnostics/span.js';
import { isBuiltinFunction, isBuiltinType } from '../../postgres/builtin-names.js';
import { printSettings } from '../../postgres/print/settings.js';
import type * as pg from '../../postgres/tree/index.js';
import type * as source from '../../syntax/index.js';
import { fail, report, reportFirst, type Context, type Located, type Project } from './context.js';

const NAME_BYTES = 63;
const DIGEST_LENGTH = 8;
const SYSTEM_COLUMNS = new Set(['tableoid', 'xmin', 'cmin', 'xmax', 'cmax', 'ctid']);

/** Conversion is synchronous, so the user's spellings are held for the time of one. */
let spellings: ReadonlyMap<string, string> | undefined;

export function withSpellings<Result>(chosen: typeof spellings, convert: () => Result): Result {
  spellings = chosen;
  try {
    return convert();
  } finally {
    spellings = undefined;
  }
}

function spelled(name: string): string {
  return spellings?.get(name) ?? name;
}

/** A lower-cased name as PostgreSQL can hold it. It would cut a long one, and two could then be the same. */
export function targetName(lowerCased: string): string {
  const name = spelled(lowerCased);
  if (name.length * 3 <= NAME_BYTES || Buffer.byteLength(name) <= NAME_BYTES) return name;
  const characters = Array.from(name);
  while (Buffer.byteLength(characters.join('')) > NAME_BYTES - DIGEST_LENGTH - 1) characters.pop();
  return `${characters.join('')}_${createHash('sha256').update(name).digest('hex').slice(0, DIGEST_LENGTH)}`;
}

export function columnName(name: string): string {
  return SYSTEM_COLUMNS.has(name) ? `${name}_` : targetName(name);
}

/** Notes at a definition that its name could not be kept. */
export function noteRenaming(context: Context, at: Located, name: string, target: string): void {
  if (spelled(name) !== target) report(context, nameChanged, at, name, target);
}

/** The PostgreSQL name of a table, view or sequence. `#t` gets a prefix, or it would hide a table `t`. */
export function relationName({ schema, name }: QualifiedName): pg.ObjectName {
  if (name.startsWith('##'))
    return { name: targetName(`tmp_global_${spelled(name.slice(2))}`), isTemporary: true };
  if (name.startsWith('#'))
    return { name: targetName(spellings?.get(name) ?? `tmp_${spelled(name.slice(1))}`), isTemporary: true };
  // The printer moves schemas, and can move the default one only where it is named.
  const named = schema ?? (printSettings.schemas.has('public') ? 'public' : undefined);
  return { schema: named && targetName(named), name: targetName(name) };
}

/** Whether names are other than the lower-cased ones that code may look for at run time. */
export function namesAreChanged({ catalog }: Project): boolean {
  return catalog.databases.areSeparated || spellings !== undefined || printSettings.schemas.size > 0;
}

/** The user's prefix for a parameter or a variable, before the name in the user's style. */
export function prefixed(kind: 'p_' | 'v_', name: string, { options }: Project): string {
  const prefix = kind === 'p_' ? options.names.parameterPrefix : options.names.variablePrefix;
  // No application names a variable, so none is quoted.
  const styled = kind === 'v_' && options.names.style === 'preserve' ? name : spelled(name);
  return name.startsWith(prefix) ? styled : prefix + styled;
}

/** The PostgreSQL name of a routine. One named like a built-in is qualified, since `pg_catalog` is searched first. */
export function routineName({ schema, name }: QualifiedName): pg.ObjectName {
  return relationName({
    schema: schema ?? (isBuiltinFunction(targetName(name)) ? 'public' : undefined),
    name,
  });
}

/** The PostgreSQL name of a type, qualified for the same reason as a routine's. */
export function typeName({ schema, name }: QualifiedName): pg.ObjectName {
  return relationName({ schema: schema ?? (isBuiltinType(targetName(name)) ? 'public' : undefined), name });
}

/** The name of a T-SQL alias or table type. SQL Server keeps types apart from tables, and PostgreSQL does not. */
export function userTypeName(type: QualifiedName, { catalog }: Project): pg.ObjectName {
  const isTaken = catalog.history(['table', 'view', 'sequence'], type).length > 0;
  return typeName(isTaken ? { schema: type.schema, name: `${spelled(type.name)}_type` } : type);
}

/** What a name that is used stands for: the definition's own name if the input has one, else the name as spelled. */
export function resolveName(
  name: source.ObjectName,
  kinds: readonly DefinitionKind[],
  context: Context,
): QualifiedName {
  const { catalog } = context.project;
  if (name.server) fail(remoteObject, name, textOf(name.span));
  const found = catalog.find(kinds, name, context);
  // A synonym for another database's object may lead to one of the same name in this one.
  const followed =
    found && found.name !== name.name.name ? catalog.find(['synonym'], name, context) : undefined;
  const database = name.database ?? followed?.node.target.database;
  if (database && !catalog.databases.isKnown(database.name))
    report(context, otherDatabase, name, database.written);
  const owner = found?.kind === 'table' && !found.schema && catalog.spelled(name).schema;
  if (owner && !followed && !catalog.owners.known.has(owner) && printSettings.schemas.get(owner) !== 'public')
    reportFirst(context, owner, assumedOwner, name, owner, textOf(name.span));
  if (found) return { schema: found.schema, name: found.name };
  const synonym = catalog.find(['synonym'], name, context)?.node.target;
  if (synonym?.server) fail(remoteObject, name, textOf(synonym.span));
  return catalog.spelled(
    synonym && (!synonym.database || catalog.databases.homeOf(synonym.database, undefined)) ? synonym : name,
  );
}

/** A dotted name of an expression, read as the name of a schema object. */
export function asObjectName(parts: source.Identifier[], at: source.Node): source.ObjectName | undefined {
  const [name, schema, database, server] = parts.toReversed();
  return name && { span: at.span, name, schema, database, server };
}
