/** `READTEXT`, `WRITETEXT` and `UPDATETEXT`, as the query or the update of the row whose `TEXTPTR` is given. */

import { TerminalNode } from 'antlr4ts/tree/TerminalNode.js';
import type * as source from '../../syntax/index.js';
import { identifier } from '../../syntax/names.js';
import { asQuery, sourceNumber } from '../../syntax/parts.js';
import * as tree from '../generated/tsql/TsqlParser.js';
import { required, spanOf } from '../shared/nodes.js';
import { atom } from './expressions.js';
import { objectName, variable } from './names.js';

export function textStatement(context: tree.TextStatementContext): source.QueryStatement | source.Update {
  const span = spanOf(context);
  const { name: column, schema: table, database: schema } = objectName(context.objectName());
  const [pointer, ...values] = (context.children ?? []).flatMap((each): source.Expression[] => {
    if (each instanceof tree.AtomContext) return [atom(each)];
    return each instanceof TerminalNode && each.symbol.type === tree.TsqlParser.VARIABLE
      ? [variable(each)]
      : [];
  });
  const own: source.Expression = { kind: 'name', span, parts: [column] };
  const call = (name: string, ...given: source.Expression[]): source.Call => ({
    kind: 'call',
    span,
    name: [identifier(name)],
    arguments: given.map((value) => ({ value })),
  });
  const target: source.TableReference = {
    kind: 'table',
    span,
    name: { span, schema, name: table ?? column },
    hints: [],
  };
  const where: source.Expression = {
    kind: 'comparison',
    span,
    operator: '=',
    left: call('textptr', own),
    right: required(pointer),
  };
  const empty: source.Expression = { kind: 'literal', span, type: 'string', value: '' };
  const [offset = empty, length = empty, added = empty] = values;
  if (context.READTEXT()) {
    const value = call(
      'substring',
      own,
      { kind: 'binary', span, operator: '+', left: offset, right: sourceNumber('1', { span }) },
      length,
    );
    const items: source.SelectItem[] = [{ kind: 'selectItem', span, value, alias: column }];
    return {
      kind: 'queryStatement',
      span,
      query: asQuery({ kind: 'select', span, distinct: false, items, from: [target], where, groupBy: [] }),
    };
  }
  const value = context.WRITETEXT()
    ? offset
    : { ...call('write', added, offset, length), name: [column, identifier('write')] };
  return {
    kind: 'update',
    span,
    with: [],
    target,
    output: [],
    from: [],
    where,
    set: [{ kind: 'setClause', span, columns: [[column]], value }],
  };
}
