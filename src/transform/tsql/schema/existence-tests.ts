/** The `IF` with which a script asks whether an object exists, before it creates or drops it. */
import type * as source from '../../../syntax/index.js';
import { conjuncts } from '../../../syntax/parts.js';
import { flatten } from '../../../syntax/tsql-statements.js';
import type * as tsql from '../../../syntax/tsql.js';
import { walk } from '../../../syntax/walk.js';
import type { Project } from '../../shared/context.js';
import { membersOf } from '../queries/members.js';
import { isCatalogView } from './catalog-views.js';

/** The object that a test should be about. `table` is the one that an index is on. */
interface Sought {
  object: source.DroppedObject;
  name: source.ObjectName;
  table?: source.ObjectName;
}

/** For each kind of object: the catalogue views that list it, and the codes and properties that stand for the kind. */
const KINDS: Partial<Record<source.DroppedObject, [views: string, marks: string]>> = {
  table: ['tables', 'u,user_table,base table,isusertable,istable,3'],
  view: ['views tables', 'v,view,isview,2'],
  procedure: ['procedures routines', 'p,sql_stored_procedure,procedure,isprocedure,4'],
  function: ['routines', 'fn,if,tf,function,isscalarfunction,istablefunction,isinlinefunction'],
  trigger: ['triggers', 'tr,sql_trigger,istrigger,8'],
  sequence: ['sequences', 'so,sequence_object'],
  index: ['indexes sysindexes', ''],
  type: ['types systypes table_types', ''],
  schema: ['schemata', ''],
};
const VIEWS_OF_ANY_KIND = ['objects', 'all_objects', 'sysobjects', 'schemas'];

function textOf(node: source.Expression | undefined): string | undefined {
  return node?.kind === 'literal' ? node.value.toLowerCase().trim() : undefined;
}

function schemaOf({ name, table }: Sought): string {
  return (table ?? name).schema?.name ?? 'dbo';
}

function marksKind(node: source.Expression | undefined, { object }: Sought): boolean {
  const text = textOf(node);
  return Boolean(text && KINDS[object]?.[1].split(',').includes(text));
}

function spells(node: source.Expression | undefined, { schema, name }: source.ObjectName): boolean {
  const [last, before] =
    textOf(node)
      ?.replace(/[[\]"]/g, '')
      .split('.')
      .reverse() ?? [];
  return last === name.name && (before || 'dbo') === (schema?.name ?? 'dbo');
}

/** `OBJECT_ID('name')` or one of its like. */
function looksUp(node: source.Expression, sought: Sought): boolean {
  if (node.kind !== 'call') return false;
  const [name, kind] = node.arguments.map(({ value }) => value);
  const lookUp = sought.object === 'type' || sought.object === 'schema' ? sought.object : 'object';
  return (
    node.name[0]?.name === `${lookUp}_id` && spells(name, sought.name) && (!kind || marksKind(kind, sought))
  );
}

/** A condition of a catalogue query names the object, or holds of it whenever it exists; nothing for any other. */
function bearingOf(test: source.Expression, sought: Sought): 'names' | 'holds' | undefined {
  if (test.kind === 'logical' && test.operator === 'or')
    return test.operands.every((each) => bearingOf(each, sought) === 'holds') ? 'holds' : undefined;
  if (test.kind === 'like') {
    // SQL Server pads the name of a `#table`, so it is looked for with a pattern.
    const name = textOf(test.pattern)?.replace(/(\[_\]|_)*%$/, '');
    return !test.negated && name?.startsWith('#') && name === sought.name.name.name ? 'names' : undefined;
  }
  if (test.kind === 'inList' && !test.negated)
    return test.items.some((item) => equation(test.operand, item, sought) === 'holds') ? 'holds' : undefined;
  if (test.kind !== 'comparison' || test.operator !== '=') return undefined;
  return equation(test.left, test.right, sought) ?? equation(test.right, test.left, sought);
}

function equation(
  subject: source.Expression,
  value: source.Expression,
  sought: Sought,
): 'names' | 'holds' | undefined {
  const column = subject.kind === 'name' ? (subject.parts.at(-1)?.name ?? '') : '';
  const isNamed = column.endsWith('name') && textOf(value) === sought.name.name.name;
  if (isNamed || (column.endsWith('id') && looksUp(value, sought))) return 'names';
  if (column) return columnHolds(column, value, sought) ? 'holds' : undefined;
  // The oldest scripts ask `sysstat & 0xf = 3`.
  if (subject.kind === 'binary')
    return subject.operator === '&' && marksKind(value, sought) ? 'holds' : undefined;
  if (subject.kind !== 'call') return undefined;
  const [called = '', property] = [subject.name[0]?.name, subject.arguments[1]?.value];
  const holds = called.startsWith('objectproperty')
    ? textOf(value) === (marksKind(property, sought) ? '1' : textOf(property) === 'ismsshipped' && '0')
    : called.endsWith('schema_name') && textOf(value) === schemaOf(sought);
  return holds ? 'holds' : undefined;
}

function columnHolds(column: string, value: source.Expression, sought: Sought): boolean {
  const text = textOf(value);
  if (/^x?type$|_type$|^type_desc$/.test(column)) return marksKind(value, sought);
  if (column === 'name' || column.endsWith('_schema'))
    return text !== undefined && [schemaOf(sought), sought.table?.name.name].includes(text);
  if (column === 'is_ms_shipped') return text === '0';
  if (column === 'is_user_defined') return text === '1';
  if (!column.endsWith('id')) return false;
  if (value.kind !== 'call') return value.kind === 'name';
  if (sought.table && looksUp(value, { object: 'table', name: sought.table })) return true;
  const [owner] = value.arguments;
  return (
    ['schema_id', 'user_id'].includes(value.name[0]?.name ?? '') &&
    (owner ? textOf(owner.value) : 'dbo') === schemaOf(sought)
  );
}

function listsKind(member: source.TableSource, { object, table }: Sought): boolean {
  if (member.kind !== 'table' || !isCatalogView(member.name)) return false;
  const { schema, name } = member.name;
  // Only `INFORMATION_SCHEMA.TABLES` has views among its tables.
  if (object === 'view' && name.name === 'tables') return schema?.name !== 'sys';
  return [...VIEWS_OF_ANY_KIND, ...(KINDS[object]?.[0].split(' ') ?? []), table && 'tables'].includes(
    name.name,
  );
}

/** Whether the query finds a row just if the object exists. Any filter that is not understood may ask for more. */
function findsOnly({ body }: source.Query, sought: Sought): boolean {
  if (
    body.kind !== 'select' ||
    body.having ||
    !body.from.flatMap(membersOf).every((each) => listsKind(each, sought))
  )
    return false;
  const tests = conjuncts(body.where);
  walk<source.TableSource>(
    body.from,
    (each) => void (each.kind === 'join' && tests.push(...conjuncts(each.on))),
  );
  const bearings = tests.map((test) => bearingOf(test, sought));
  return bearings.includes('names') && !bearings.includes(undefined);
}

/** `EXISTS (... 'name' ...)` or `OBJECT_ID('name') IS NOT NULL`. */
function testsForPresence(condition: source.Expression, sought: Sought): boolean {
  if (condition.kind === 'exists') return findsOnly(condition.query, sought);
  return condition.kind === 'isNull' && condition.negated && looksUp(condition.operand, sought);
}

export function testsForAbsence(condition: source.Expression, sought: Sought): boolean {
  if (condition.kind === 'not') return testsForPresence(condition.operand, sought);
  return condition.kind === 'isNull' && !condition.negated && looksUp(condition.operand, sought);
}

/** The `DROP IF EXISTS` that a test for an object and its `DROP` come to; nothing for any other `IF`. */
export function guardedDrop(
  { condition, then, otherwise }: tsql.If,
  { catalog }: Project,
): tsql.Statement | undefined {
  const [only, second] = flatten([then]);
  if (second || otherwise) return undefined;
  // These are left out, whatever the test says.
  if (only?.kind === 'other') return only.keywords === 'drop database' ? only : undefined;
  if (only?.kind !== 'drop') return undefined;
  if (only.object === 'synonym') return only;
  const { object, targets } = only;
  // `DROP VIEW IF EXISTS` fails where a table has the name, and the other way round.
  const rival = object === 'table' ? 'view' : object === 'view' ? 'table' : undefined;
  if (rival && targets.some(({ name }) => catalog.history([rival], catalog.spelled(name)).length > 0))
    return undefined;
  return targets.every((target) => testsForPresence(condition, { ...target, object }))
    ? { ...only, ifExists: true }
    : undefined;
}
