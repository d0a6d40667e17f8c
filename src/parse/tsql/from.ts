/** The members of a `FROM` clause. */
import { Token } from 'antlr4ts';
import type * as source from '../../syntax/index.js';
import * as tree from '../generated/tsql/TsqlParser.js';
import { parseUnit } from '../shared/driver.js';
import { retyped } from '../shared/lexeme.js';
import { identifier, identifierOf, joinSpans, required, spanOf, tokensOf, wordsOf } from '../shared/nodes.js';
import { called, expression, term } from './expressions.js';
import { grammar } from './grammar.js';
import { nameList, objectName, optionsOf, stringValue, typeName, variable, variableName } from './names.js';
import { query } from './queries.js';
import { write } from './writes.js';

const HINTS = new Set(
  'nolock readuncommitted readcommitted holdlock updlock xlock rowlock paglock tablock tablockx readpast serializable index'.split(
    ' ',
  ),
);

/** Where the `ON` of a `MERGE`, which follows its source, is put. */
export interface Leftover {
  on?: source.Expression;
}

export function from(context: tree.FromContext | undefined): source.TableSource[] {
  return context?.tableSource().map((each) => tableSource(each)) ?? [];
}

export function tableSource(context: tree.TableSourceContext, leftover: Leftover = {}): source.TableSource {
  const waiting: { left: source.TableSource; join: tree.JoinContext }[] = [];
  let current = table(context.table());
  const joined = (
    left: source.TableSource,
    join: tree.JoinContext,
    right: source.TableSource,
    on?: source.Expression,
  ): source.Join => {
    const first =
      join.JOIN() && !(join.LEFT() ?? join.RIGHT() ?? join.FULL() ?? join.CROSS())
        ? 'inner'
        : wordsOf(join.start);
    const hint = join.JOIN_HINT();
    const type = (join.APPLY() ? `${first} apply` : first) as source.Join['type'];
    return {
      kind: 'join',
      span: joinSpans(left.span, (on ?? right).span),
      type,
      left,
      right,
      on,
      hint: hint && { span: spanOf(hint), name: wordsOf(hint) },
    };
  };
  for (const part of context.children ?? []) {
    if (part instanceof tree.ReshapingContext) current = reshaped(current, part);
    else if (part instanceof tree.JoinContext && (part.APPLY() ?? part.CROSS()))
      current = joined(current, part, table(part.table()));
    else if (part instanceof tree.JoinContext) {
      waiting.push({ left: current, join: part });
      current = table(part.table());
    } else if (part instanceof tree.ExpressionContext) {
      const open = waiting.pop();
      if (open) current = joined(open.left, open.join, current, expression(part));
      else leftover.on = expression(part);
    }
  }
  return waiting.reduceRight((right, { left, join }) => joined(left, join, right), current);
}

function aliasOf(context: tree.TableAliasContext | undefined): {
  alias?: source.Identifier;
  columnAliases?: source.Identifier[];
} {
  const columns = context?.nameList();
  return { alias: context && identifierOf(context.name()), columnAliases: columns && nameList(columns) };
}

export function tableName(context: tree.TablePrimaryContext | tree.WriteTargetContext): source.ObjectName {
  const name = context.objectName();
  return name ? objectName(name) : { span: spanOf(context.start), name: variableName(context.start) };
}

function table(context: tree.TableContext): source.TableSource {
  const span = spanOf(context);
  const primary = context.tablePrimary();
  const aliased = { span, ...aliasOf(context.tableAlias()) };
  const [inner, nested, list] = [primary.subquery()?.query(), primary.tableSource(), primary.argumentList()];
  if (nested) return aliased.alias ? { ...tableSource(nested), ...aliased } : tableSource(nested);
  const written = inner?.write();
  if (inner)
    return {
      kind: 'derivedTable',
      ...aliased,
      query: query(inner),
      write: written && write(written, undefined),
    };
  // `t (NOLOCK)` and `t alias (NOLOCK)` are old spellings of a hint.
  const oldHints = [...(list?.expression() ?? []), ...(context.tableAlias()?.nameList()?.objectName() ?? [])];
  const hinted = oldHints.length > 0 && oldHints.every((each) => HINTS.has(wordsOf(each.start)));
  if (list && !hinted)
    return {
      kind: 'tableFunction',
      ...aliased,
      value: called(callee(primary), list, spanOf(primary)),
      columns: context._before && pathColumns(context._before),
    };
  const hints = [...optionsOf(context._before), ...optionsOf(context._after)];
  if (hinted) hints.push(...oldHints.map((each) => ({ span: spanOf(each), name: wordsOf(each.start) })));
  hints.push(
    ...optionsOf(context._sample).map((size) => ({
      ...size,
      name: 'tablesample',
      value: `${size.name} ${size.value?.toLowerCase() ?? ''}`.trim(),
    })),
  );
  const when = context.systemTime();
  return {
    kind: 'table',
    ...aliased,
    columnAliases: hinted ? undefined : aliased.columnAliases,
    name: tableName(primary),
    hints,
    systemTime: when && systemTime(when),
  };
}

function systemTime(context: tree.SystemTimeContext): source.TableReference['systemTime'] {
  const form = context.AS() ? 'as of' : context.IN() ? 'contained in' : (wordsOf(context.start) as 'all');
  return { form, bounds: context.term().map(term) };
}

function callee(context: tree.TablePrimaryContext): source.Expression {
  const [span, method] = [spanOf(context), context.name()];
  if (method) return { kind: 'member', span, object: variable(context.start), name: identifierOf(method) };
  const { database, schema, name } = tableName(context);
  return {
    kind: 'name',
    span,
    parts: [database, schema ?? (database && identifier('dbo')), name].filter((part) => part !== undefined),
  };
}

function pathColumns(group: tree.GroupContext): source.PathColumn[] | undefined {
  const tokens = tokensOf(group).map((token) => retyped(token.type, token));
  const end = retyped(Token.EOF, required(tokens.at(-1)));
  const build = (context: tree.PathColumnsContext): source.PathColumn[] =>
    context.pathColumn().map((column) => {
      const path = column.STRING();
      return {
        span: spanOf(column),
        name: identifierOf(column.name(0)),
        type: typeName(column.typeName()),
        path: path && stringValue(path),
        asJson: column.AS() !== undefined,
      };
    });
  const { result } = parseUnit(grammar, [...tokens, end], (parser) => parser.pathColumns(), build);
  return Array.isArray(result) ? result : [];
}

function reshaped(inner: source.TableSource, context: tree.ReshapingContext): source.TableSource {
  const span = joinSpans(inner.span, spanOf(context));
  const common = { span, source: inner, ...aliasOf(context.tableAlias()) };
  const names = nameList(context.nameList());
  const parts = context.objectName().name().map(identifierOf);
  const aggregate = context.expression();
  if (!aggregate) {
    const groups = names.map((name) => ({ columns: [name] }));
    return {
      kind: 'unpivot',
      ...common,
      includeNulls: false,
      valueColumns: [identifierOf(required(context.name()))],
      nameColumns: parts,
      groups,
    };
  }
  const groups = names.map((alias) => ({
    alias,
    values: [{ kind: 'literal' as const, span, type: 'string' as const, value: alias.written }],
  }));
  return {
    kind: 'pivot',
    ...common,
    aggregates: [{ value: expression(aggregate) }],
    by: [{ kind: 'name', span, parts }],
    groups,
  };
}
