/** In Oracle, a sequence advances once for a row, however often and in whichever form the row names it. */
import { resultDiffers } from '../../../diagnostics/catalogue/values.js';
import type * as source from '../../../syntax/index.js';
import { identifier } from '../../../syntax/names.js';
import { contains, rewrite, walk } from '../../../syntax/walk.js';
import { report, type Context } from '../../shared/context.js';
import { findRelation, shapeOf } from '../../shared/relations.js';

function sequenceOf({ parts }: source.NameReference): string {
  return parts.at(-2)?.name ?? '';
}

/** Each `NEXTVAL` and `CURRVAL` of the sequences that a row advances. */
function uses(row: unknown): source.NameReference[] {
  const found: source.NameReference[] = [];
  walk<source.Expression | source.Query>(row, (node) => {
    if (
      node.kind === 'name' &&
      node.parts.length > 1 &&
      ['nextval', 'currval'].includes(node.parts.at(-1)?.name ?? '')
    )
      found.push(node);
    return node.kind !== 'query';
  });
  const advanced = new Set(found.filter(({ parts }) => parts.at(-1)?.name === 'nextval').map(sequenceOf));
  return found.filter((use) => advanced.has(sequenceOf(use)));
}

function replacing<Row>(
  row: Row,
  found: source.NameReference[],
  replace: (use: source.NameReference) => source.Expression,
): Row {
  return rewrite<source.Expression, Row>(row, (node) =>
    node.kind === 'name' && found.includes(node) ? replace(node) : undefined,
  );
}

function withEnding(use: source.NameReference, ending: string): source.NameReference {
  return { ...use, parts: [...use.parts.slice(0, -1), identifier(ending)] };
}

const CONDITIONAL = ['coalesce', 'decode', 'nvl', 'nvl2'];

function isInBranch(use: source.NameReference, row: unknown): boolean {
  return contains<source.Expression>(
    row,
    (node) =>
      (node.kind === 'case' || (node.kind === 'call' && CONDITIONAL.includes(node.name[0]?.name ?? ''))) &&
      contains(node, (each) => each === use),
  );
}

/** For a row that PostgreSQL computes from left to right: the first use advances, and the others read. */
export function advancingOnce<Row>(row: Row, context: Context): Row {
  const found = uses(row);
  if (found.length < 2) return row;
  return replacing(row, found, (use) => {
    const [first, second] = found.filter((each) => sequenceOf(each) === sequenceOf(use));
    if (use !== first) return withEnding(use, 'currval');
    if (second && isInBranch(use, row))
      report(
        context,
        resultDiffers,
        use,
        'this sequence',
        'it advances only where this branch is taken, and the row uses it again',
      );
    return withEnding(use, 'nextval');
  });
}

/** PostgreSQL computes what it writes in the order of the table's columns, whichever order the statement has. */
function inColumnOrder<Cell>(
  cells: Cell[],
  columns: (source.Identifier | undefined)[] | undefined,
  target: source.WriteTarget,
  context: Context,
): Cell[] {
  const [, repeated] = uses(cells);
  if (!repeated || !columns) return advancingOnce(cells, context);
  const relation = target.kind === 'table' ? findRelation(target.name, context) : undefined;
  const known = relation?.kind === 'table' ? shapeOf(relation, context).columns : [];
  if (known.length === 0)
    report(
      context,
      resultDiffers,
      repeated,
      'this sequence',
      'it advances once for the row only if the columns are listed in the order that their table has',
    );
  const placeOf = (index: number): number => known.findIndex(({ name }) => name === columns[index]?.name);
  const order = [...cells.keys()].sort((left, right) => placeOf(left) - placeOf(right));
  const advancing = advancingOnce(
    order.map((index) => cells[index]),
    context,
  );
  return cells.map((cell, index) => advancing[order.indexOf(index)] ?? cell);
}

type Write = source.Insert | source.Update | source.Delete | source.Merge;

export function advancingOnceInWrite(node: Write, context: Context): Write {
  const inSet = (set: source.SetClause[]): source.SetClause[] =>
    inColumnOrder(
      set,
      set.map(({ columns }) => columns[0]?.at(-1)),
      node.target,
      context,
    );
  if (node.kind === 'update') return { ...node, set: inSet(node.set) };
  if (node.kind === 'merge') {
    const inAction = (action: source.MergeClause['action']): source.MergeClause['action'] => {
      if (action.kind === 'mergeUpdate') return { ...action, set: inSet(action.set) };
      return action.kind === 'mergeInsert' && action.values
        ? { ...action, values: inColumnOrder(action.values, action.columns, node.target, context) }
        : action;
    };
    return {
      ...node,
      clauses: node.clauses.map((clause) => ({ ...clause, action: inAction(clause.action) })),
    };
  }
  if (node.kind !== 'insert' || node.source.kind !== 'query' || node.source.body.kind !== 'values')
    return node;
  const { body } = node.source;
  // Several rows are computed as they are written.
  const columns = body.rows.length === 1 ? node.columns : undefined;
  const rows = body.rows.map((row) => inColumnOrder(row, columns, node.target, context));
  return { ...node, source: { ...node.source, body: { ...body, rows } } };
}

/** For the targets of a multi-table insert: the next values become columns of the rows that all of them read. */
export function withSharedValues(node: source.MultiInsert): source.MultiInsert {
  const found = uses([node.branches, node.otherwise]);
  if (found.length < 2) return node;
  const { span } = node;
  const column = (use: source.NameReference): source.Identifier => identifier(`next_${sequenceOf(use)}`);
  const items = [...new Map(found.map((use) => [sequenceOf(use), use])).values()].map(
    (use): source.SelectItem => ({
      kind: 'selectItem',
      span,
      value: withEnding(use, 'nextval'),
      alias: column(use),
    }),
  );
  const body: source.Select = {
    kind: 'select',
    span,
    distinct: false,
    items: [{ kind: 'selectItem', span, value: { kind: 'star', span, qualifier: [] } }, ...items],
    from: [{ kind: 'derivedTable', span, query: node.query }],
    groupBy: [],
  };
  return {
    ...replacing(node, found, (use) => ({ kind: 'name', span: use.span, parts: [column(use)] })),
    query: { kind: 'query', span, with: [], body, orderBy: [] },
  };
}
