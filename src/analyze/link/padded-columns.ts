/** A `char(n)` that is copied into a `varchar` column keeps its padding there, which comparisons must then ignore. */

import type * as source from '../../syntax/index.js';
import { lastName } from '../../syntax/names.js';
import { firstSelect } from '../../syntax/parts.js';
import type * as tsql from '../../syntax/tsql.js';
import { walkKinds } from '../../syntax/walk.js';
import { setClausesOf, writtenTable } from '../index/writes.js';
import { Catalog } from './catalog.js';

type Write = source.Insert | source.Update | source.Merge;

function isPadded(type: source.TypeName | undefined): boolean {
  return (
    type?.kind === 'namedType' &&
    /^(?:n|national )?char(?:acter)?$/.test(type.name) &&
    Number(type.arguments[0]) > 1
  );
}

/** Each column that a write fills, with the value that it is given. */
function copiesOf(node: Write, own: source.Identifier[]): [string | undefined, source.Expression][] {
  const pairs = (
    columns: source.Identifier[] | undefined,
    values: source.Expression[] = [],
  ): [string | undefined, source.Expression][] =>
    values.map((value, index) => [(columns ?? own)[index]?.name, value]);
  const set = setClausesOf(node).flatMap(({ columns: [parts], value }) =>
    pairs(parts?.slice(-1) ?? [], [value]),
  );
  if (node.kind === 'merge')
    return [
      ...set,
      ...node.clauses.flatMap(({ action }) =>
        action.kind === 'mergeInsert' ? pairs(action.columns, action.values) : [],
      ),
    ];
  if (node.kind === 'update' || node.source.kind !== 'query') return set;
  const { body } = node.source;
  return pairs(
    node.columns,
    body.kind === 'values' ? body.rows[0] : firstSelect(body)?.items.map(({ value }) => value),
  );
}

/** `table.column` for each. Only plain copies of a column or a variable are followed. */
export function paddedColumns(statements: source.TopLevelStatement[], catalog: Catalog): Set<string> {
  const columnsOf = (table: string): source.ColumnDefinition[] =>
    catalog.named(['table'], table).at(-1)?.columns ?? [];
  const padded = new Set<string>();
  for (const statement of statements) {
    if (
      statement.kind === 'insert' &&
      statement.source.kind === 'query' &&
      statement.source.body.kind === 'values'
    )
      continue;
    const [variables, tableVariables] = [new Set<string>(), new Map<string, source.ColumnDefinition[]>()];
    const kinds = [
      'parameter',
      'variableDeclaration',
      'tableVariableDeclaration',
      'insert',
      'update',
      'merge',
    ];
    walkKinds<Write | tsql.Parameter | tsql.Declare['variables'][number]>(statement, kinds, (node) => {
      if (node.kind === 'tableVariableDeclaration')
        return void tableVariables.set(node.name.name, node.table.columns);
      if (node.kind === 'parameter' || node.kind === 'variableDeclaration')
        return void (isPadded(node.type) && variables.add(node.name.name));
      const target = writtenTable(node) ?? '';
      const own = (tableVariables.get(target) ?? columnsOf(target)).filter(
        ({ identity, computed }) => !identity && !computed,
      );
      const read: string[] = [];
      walkKinds<source.TableReference>(
        node,
        ['table'],
        (table) => void (table !== node.target && read.push(table.name.name.name)),
      );
      const isCopy = (value: source.Expression): boolean =>
        value.kind === 'variable'
          ? variables.has(value.name.name)
          : value.kind === 'name' &&
            read.some(
              (table) =>
                padded.has(`${table}.${lastName(value) ?? ''}`) ||
                (tableVariables.get(table) ?? columnsOf(table)).some(
                  ({ name, type }) => name.name === lastName(value) && isPadded(type),
                ),
            );
      for (const [column, value] of copiesOf(
        node,
        own.map(({ name }) => name),
      ))
        if (column && isCopy(value)) padded.add(`${target}.${column}`);
      return false;
    });
  }
  return padded;
}
