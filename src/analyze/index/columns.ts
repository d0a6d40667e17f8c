/** The names that a variable of PL/pgSQL must not have, since SQL in its reach has them for a column or a row. */
import type * as source from '../../syntax/index.js';
import { namesOf } from '../../syntax/names.js';
import type * as oracle from '../../syntax/oracle.js';
import { bareName, firstSelect, objectTypeName } from '../../syntax/parts.js';
import { SQL } from '../../syntax/plsql-statements.js';
import { walk, walkKinds } from '../../syntax/walk.js';

type Node = source.Expression | source.TableSource | source.Query | oracle.Statement;

/** What stands for a whole row in some code: the aliases of tables, and the names of those that have none. */
export function rowNames(code: unknown): Set<string> {
  const names = new Set<string>();
  walk<Node>(code, (node) => {
    const name =
      ('alias' in node ? node.alias : undefined) ?? (node.kind === 'table' ? node.name.name : undefined);
    if (name && (node.kind as string) !== 'selectItem') names.add(name.name);
  });
  return names;
}

/** A variable that a subquery in `FROM` selects names a column too. These are the names that are then read outside it. */
function passedThrough(statement: Node): string[] {
  const [selected, read] = [new Set<string | undefined>(), new Set<string>()];
  walk<Node>(statement, (node) => {
    if (node.kind === 'derivedTable')
      for (const item of firstSelect(node.query)?.items ?? [])
        if (!item.alias) selected.add(bareName(item.value));
    if (node.kind === 'name') read.add(bareName(node) ?? '');
    return node.kind !== 'derivedTable';
  });
  return [...read].filter((name) => selected.has(name));
}

/** `reads` has the keys of the definitions whose names are in reach too. */
interface Names {
  names: string[];
  reads: string[];
}

export interface ColumnIndex extends Names {
  /** What it adds for code that reads the key: a relation's name, `package NAME` for the cursors, or `types` for attributes. */
  offers: (Names & { key: string })[];
  /** The names that it uses both for a value and for a table or a subquery's column. */
  ambiguous: string[];
  /** The names of the rows in its package's cursors. */
  cursorRows: string[];
}

function ambiguousIn(code: unknown): string[] {
  const names = new Set<string>();
  walkKinds<Node>(code, SQL, (statement) => {
    const rows = rowNames(statement);
    walk<Node>(statement, (node) => {
      const name = node.kind === 'name' && bareName(node);
      if (name && rows.has(name)) names.add(name);
      if (node.kind === 'query' || node === statement)
        for (const each of passedThrough(node)) names.add(each);
    });
    return false;
  });
  return [...names];
}

type Naming =
  | Node
  | source.ColumnDefinition
  | source.SelectItem
  | source.CommonTable
  | source.TableAction
  | source.CreateView;

function namesIn(code: unknown): Names {
  const [names, reads, words] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const note = (found: (source.Identifier | undefined)[] = []): void =>
    found.forEach((each) => each && names.add(each.name));
  let isDynamic = false as boolean;
  walk<Naming>(code, (node) => {
    if (node.kind === 'column') note([node.name]);
    else if (node.kind === 'selectItem') note([node.alias]);
    else if (node.kind === 'renameColumn') note([node.to]);
    else if (node.kind === 'commonTable' || node.kind === 'createView') note(node.columns);
    else if (node.kind === 'derivedTable') note(node.columnAliases);
    else if (node.kind === 'table') reads.add(node.name.name.name);
    else if (node.kind === 'tableFunction') reads.add('types');
    else if (node.kind === 'literal' && node.type === 'string') words.add(node.value);
    else if (node.kind === 'executeImmediate' || node.kind === 'openFor') isDynamic = true;
    else if (node.kind === 'name' || node.kind === 'call')
      for (const { name } of namesOf(node).slice(0, -1)) reads.add(`package ${name}`);
  });
  // A dynamic text may become a plain statement, and any word of it may be a table.
  for (const text of isDynamic ? words : [])
    for (const word of text.toLowerCase().match(/[\p{L}\d_$#]+/gu) ?? []) reads.add(word);
  return { names: [...names], reads: [...reads] };
}

function offersOf(node: source.TopLevelStatement, own: Names): ColumnIndex['offers'] {
  const offer = ({ name }: source.Identifier, ...reads: string[]): ColumnIndex['offers'][number] => ({
    key: name,
    names: own.names,
    reads: [...own.reads, ...reads],
  });
  switch (node.kind) {
    case 'createTable':
    case 'createView':
      return [offer(node.name.name, ...(objectTypeName({ node }) ? ['types'] : []))];
    case 'alterTable':
      return [
        offer(node.name.name),
        ...node.actions.flatMap((action) =>
          action.kind === 'renameTable' ? offer(action.to, node.name.name.name) : [],
        ),
      ];
    case 'rename':
      return [offer(node.to, node.name.name.name)];
    case 'createSynonym': {
      const { name, target } = node;
      return [
        offer(name.name, target.name.name),
        { key: `package ${name.name.name}`, names: [], reads: [`package ${target.name.name}`] },
      ];
    }
    case 'createType': {
      const fields = 'fields' in node.definition ? node.definition.fields : [];
      return [{ key: 'types', names: fields.map(({ name }) => name.name), reads: [] }];
    }
    default:
      return [];
  }
}

export function indexColumns(node: source.TopLevelStatement): ColumnIndex {
  const [own, ambiguous] = [namesIn(node), ambiguousIn(node)];
  const offers = offersOf(node, own);
  // A block may create a table.
  walkKinds<source.CreateTable>(
    'handlers' in node ? node : undefined,
    ['createTable', 'alterTable'],
    (each) => offers.push(...offersOf(each, own)),
  );
  if (node.kind !== 'package' && node.kind !== 'packageBody')
    return { names: [...own.names, ...ambiguous], reads: own.reads, offers, ambiguous, cursorRows: [] };
  // Whatever opens a package's cursor runs its query.
  const key = `package ${node.name.name.name}`;
  const cursors = node.declarations.filter(({ kind }) => kind === 'cursorDeclaration');
  const [{ names, reads }, cursorRows] = [namesIn(cursors), [...rowNames(cursors)]];
  offers.push({ key, names: [...names, ...cursorRows, ...ambiguousIn(cursors)], reads });
  return { names: [...own.names, ...ambiguous], reads: [...own.reads, key], offers, ambiguous, cursorRows };
}
