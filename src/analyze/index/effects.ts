/** What a node does by itself. */
import type * as source from '../../syntax/index.js';
import { calledName } from '../../syntax/names.js';
import type * as oracle from '../../syntax/oracle.js';

/** What running a routine may do, itself or through the routines that it calls. State is a package's variables. */
export type Effect = 'reads' | 'writes' | 'changesState';

export type Visited =
  | source.TopLevelStatement
  | source.Expression
  | source.TableReference
  | source.Select
  | oracle.Statement
  | oracle.Subprogram;

/** A routine's own `#table` ends with it, so no caller sees what is done to its definition. */
function writesTo({ name }: source.ObjectName): Effect | undefined {
  return /^#(?!#)/.test(name.name) ? undefined : 'writes';
}

export function effectOf(node: Visited): Effect | undefined {
  switch (node.kind) {
    case 'table':
      return 'reads';
    case 'insert':
    case 'update':
    case 'delete':
    case 'merge':
    case 'multiInsert':
    case 'truncate':
    case 'createTable':
    case 'executeImmediate':
    case 'executeString':
      return 'writes';
    case 'select':
      return node.intoTable && writesTo(node.intoTable);
    case 'alterTable':
      return writesTo(node.name);
    case 'createIndex':
      return writesTo(node.table);
    case 'drop':
      return node.targets.map(({ name, table }) => writesTo(table ?? name)).find(Boolean);
    case 'call':
      return node.name.at(-2)?.name === 'dbms_sql' ? 'writes' : undefined;
    case 'execute':
      return calledName(node)?.name.name === 'sp_executesql' ? 'writes' : undefined;
    default:
      return undefined;
  }
}
