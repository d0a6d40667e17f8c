/**
 * `MERGE`. PostgreSQL 15's own has no `RETURNING`, no `NOT MATCHED BY SOURCE` and no target but a table. Where one is
 * needed, clauses become writes of their own in one statement, which all see the rows as they were before it.
 */
import type { BoundTable } from '../../../analyze/scope.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import { excerptOf } from '../../../diagnostics/span.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { identifier } from '../../../syntax/names.js';
import { sourceNumber } from '../../../syntax/parts.js';
import { fail, withTables, type Context } from '../../shared/context.js';
import type { ExpressionRule, QueryResult } from '../../shared/dialect.js';
import { typed } from '../../shared/expressions/values.js';
import { convertCommonTables, isRecursive } from '../../shared/queries/common-tables.js';
import { convertFrom } from '../../shared/queries/from.js';
import { convertSelectList } from '../../shared/queries/select.js';
import { commonColumns, fitBranch } from '../../shared/queries/set-operation.js';
import { findRelation } from '../../shared/relations.js';
import { convertMerge } from '../../shared/writes/statements.js';
import { exposedName } from '../queries/members.js';
import type { Changes } from './index.js';
import { convertInsert } from './insert.js';
import { joinedBy, noMatchIn, selecting, sourceAs, withoutTop, withSourceReadOnce } from './merge-source.js';
import { absent, readsTable, returning, type SingleWrite } from './output.js';
import { keyColumns, rowKey } from './row-key.js';
import { writeToBaseTable, type BaseTable } from './updatable-queries.js';
import { convertFiltered } from './update-delete.js';

/** The version of PostgreSQL that brought `NOT MATCHED BY SOURCE`. */
export const BY_SOURCE_VERSION = 17;

export function mergeChanges(merge: source.Merge, items: source.SelectItem[], outer: Context): Changes {
  const { node: limited, context: seeing, through } = writeToBaseTable(withoutTop(merge), outer);
  const isView = limited.target.kind === 'table' && findRelation(limited.target.name, outer)?.kind === 'view';
  const isApart = (clause: source.MergeClause): boolean =>
    items.length > 0 ||
    through !== undefined ||
    isView ||
    limited.with.some(isRecursive) ||
    (clause.when === 'not matched by source' && outer.project.options.target < BY_SOURCE_VERSION);
  const node =
    limited.clauses.length > 1 && limited.clauses.some(isApart) ? withSourceReadOnce(limited) : limited;
  const { tables, context } = convertCommonTables(node.with, seeing);
  const own = node.clauses.every(isApart)
    ? undefined
    : convertMerge({ ...node, clauses: node.clauses.filter((clause) => !isApart(clause)) }, context);
  const converted = node.clauses
    .filter(isApart)
    .map((clause, index) => convertClause(node, clause, items, index + 1, context, through));
  const last = own ?? converted.at(-1)?.single ?? fail(unsupportedConstruct, node, excerptOf(node.span));
  const all = [...tables, ...converted.flatMap((each) => each.tables)];
  const results = converted.flatMap(({ rows }) => rows ?? []);
  if (results.length === 0) return { ...last, tables: own ? all : all.slice(0, -1), context };
  return { ...last, tables: all, rows: unionOfOutputs(results, context), context };
}

function unionOfOutputs(results: QueryResult[], context: Context): QueryResult | undefined {
  if (results.length === 1) return results[0];
  const { open } = results[0] ?? {};
  const columns = open ? [] : commonColumns(results, false, context);
  const branches = results.map((result) => fitBranch(result, columns, 'operand', context));
  return {
    query: make.query(make.unionAll(branches)),
    columns,
    open,
  };
}

/** What must hold, beside the match, for a row to come to this clause. */
export function conditionsOf(
  node: source.Merge,
  clause: source.MergeClause,
): (source.Expression | undefined)[] {
  const earlier = node.clauses
    .slice(0, node.clauses.indexOf(clause))
    .filter(({ when }) => when === clause.when);
  const failed = earlier.flatMap(({ condition: when, span }): source.Expression[] => {
    const left: source.Expression | undefined = when && {
      kind: 'case',
      span,
      branches: [{ when, then: sourceNumber('1', node) }],
    };
    return left ? [{ kind: 'isNull', span, operand: left, negated: false }] : [];
  });
  return [...failed, clause.condition];
}

interface ConvertedClause {
  single: SingleWrite;
  /** The last is the write, or what reads it. */
  tables: pg.CommonTable[];
  rows?: QueryResult;
}

function convertClause(
  node: source.Merge,
  clause: source.MergeClause,
  items: source.SelectItem[],
  place: number,
  outer: Context,
  through?: BaseTable,
): ConvertedClause {
  const { action, when } = clause;
  const verb = action.kind === 'mergeInsert' ? 'insert' : action.kind === 'mergeUpdate' ? 'update' : 'delete';
  const override: ExpressionRule = (each, inner) =>
    each.kind === 'name' && each.parts[0]?.name === '$action'
      ? typed(make.string(verb.toUpperCase()), { kind: 'string', fixed: false, length: 10 }, true)
      : outer.override?.(each, inner);
  const context = items.length > 0 ? { ...outer, override } : outer;
  const name = `${verb}_${place}`;
  const finished = (single: SingleWrite): ConvertedClause => {
    const returned = items.length > 0 ? returning(single, items, name) : undefined;
    return {
      single,
      tables: [{ ...(returned?.table ?? { name, query: single.write }), comments: clause.comments }],
      rows: returned?.rows,
    };
  };
  const common = { span: clause.span, with: [], output: [] };
  const conditions = conditionsOf(node, clause);

  if (action.kind === 'mergeInsert') {
    const where = joinedBy('and', [noMatchIn(node.target, node), ...conditions], node);
    const paired = readsTable(items, exposedName(node.source))
      ? sourceAs('new_rows', node, where)
      : undefined;
    const { tables, context: inner } = convertCommonTables(paired ? [paired.table] : [], context);
    const values = action.values ?? fail(unsupportedConstruct, clause, 'DEFAULT VALUES in this MERGE');
    // A query cannot give DEFAULT, so those columns are left out.
    const isGiven = (_: unknown, index: number): boolean =>
      !action.columns || values[index]?.kind !== 'default';
    const query = selecting(
      values.filter(isGiven),
      [paired?.reference ?? node.source],
      paired ? undefined : where,
      clause,
    );
    const single = convertInsert(
      {
        ...common,
        kind: 'insert',
        target: node.target,
        columns: action.columns?.filter(isGiven),
        source: query,
      },
      inner,
      through,
    );
    if (!paired) return finished(single);
    const written: pg.CommonTable = {
      name,
      query: { ...single.write, returning: [{ value: make.STAR }] },
      comments: clause.comments,
    };
    return {
      single,
      tables: [...tables, written],
      rows: pairedWithSource(single.table, name, paired.reference, items, inner),
    };
  }

  const isMatched = when === 'matched';
  const filter = {
    ...common,
    target: {
      kind: 'table',
      span: node.span,
      name: { span: node.span, name: identifier(exposedName(node.target)) },
      hints: [],
    } satisfies source.TableReference,
    from: isMatched ? [node.target, node.source] : [node.target],
    where: joinedBy('and', [isMatched ? node.on : noMatchIn(node.source, node), ...conditions], node),
  };
  const single = convertFiltered(
    action.kind === 'mergeUpdate'
      ? { ...filter, kind: 'update', set: action.set }
      : { ...filter, kind: 'delete' },
    context,
    through,
  );
  if (isMatched) return finished({ ...single, write: refusingSecondMatch(single) });
  const unmatched = convertFrom([node.source], { ...context, silent: true }).context.scope?.tables ?? [];
  return finished({
    ...single,
    context: withTables(
      single.context,
      unmatched.map((table) => absent(table)),
    ),
  });
}

/** `UPDATE ... FROM` takes any one of several matches, where `MERGE` raises an error. */
function refusingSecondMatch({ write, table, context }: SingleWrite): SingleWrite['write'] {
  if (write.kind !== 'update' || table.relation?.kind === 'view') return write;
  const having = make.binary(make.call('count', make.STAR), '>', make.number(1));
  const query = make.select([make.number(1)], {
    from: [write.table, ...(write.from ?? [])],
    where: write.where,
    groupBy: keyColumns(rowKey(table, context), table.alias),
    having,
  });
  return {
    ...write,
    where: make.allOf([write.where, make.helper('refuse_second_match', { kind: 'exists', query })]),
  };
}

/** The `RETURNING` of an insert cannot see its source. It gives the rows in the source's order, so their places pair them. */
function pairedWithSource(
  target: BoundTable,
  written: string,
  reference: source.TableReference,
  items: source.SelectItem[],
  context: Context,
): QueryResult {
  const sources = convertFrom([reference], context).context.scope?.tables ?? [];
  const numbered = (name: string, alias: string): pg.TableSource => {
    const place: pg.Expression = { ...make.call('row_number'), over: { partitionBy: [], orderBy: [] } };
    return make.derivedTable(
      make.query({
        kind: 'select',
        items: [{ value: make.STAR }, { value: place, alias: 'row_place' }],
        from: [make.table(name)],
      }),
      alias,
    );
  };
  const tables = [{ ...target, name: 'inserted', alias: 'inserted' }, absent(target, 'deleted'), ...sources];
  const list = convertSelectList(items, withTables(context, tables, true));
  const join: pg.Join = {
    kind: 'join',
    type: 'inner',
    left: numbered(written, 'inserted'),
    right: numbered(reference.name.name.name, sources[0]?.alias ?? ''),
    using: ['row_place'],
  };
  return {
    query: make.query({ kind: 'select', items: list.items, from: [join] }),
    columns: list.outputs.map(({ column }) => column),
    open: list.open,
    values: list.open ? undefined : list.outputs.map(({ value }) => value),
  };
}
