/** `SELECT @v = ...`. */
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { identifier } from '../../../syntax/names.js';
import { firstSelect } from '../../../syntax/parts.js';
import { reads } from '../../../syntax/tsql-statements.js';
import { rewrite, walk } from '../../../syntax/walk.js';
import type { Context } from '../../shared/context.js';
import { convertExpression, convertQuery } from '../../shared/dispatch.js';
import { hasAggregate } from '../../shared/expressions/calls.js';
import { columnName } from '../../shared/names.js';
import { coerceColumns } from '../../shared/queries/map-columns.js';
import { takesDatePart } from '../builtins/dates.js';
import { type Frame } from './frame.js';
import { addToRowCount, rowCountInto, setRowCount } from './rowcount.js';
import { givesAtMostOneRow, isStillNull } from './single-row.js';

export function assignedValue(
  { variable: left, operator }: { variable: source.Variable; operator?: source.BinaryOperator },
  right: source.Expression,
): source.Expression {
  return operator ? { kind: 'binary', span: right.span, operator, left, right } : right;
}

function columnNamed(value: source.Expression): string | undefined {
  return value.kind === 'name' ? value.parts.at(-1)?.name : undefined;
}

/** A field of the loop's row is named after its column, or else after the variable that it goes to. */
function fieldName(value: source.Expression, variable: source.Variable, taken: string[]): string {
  const name = columnNamed(value) ?? `new_${variable.name.name.replace(/\W/g, '')}`;
  return taken.includes(name) ? `${name}_${taken.length + 1}` : name;
}

/** With no row the variables keep their values; with several, each row assigns in turn. `count` is `@@ROWCOUNT`, if it is read. */
export function selectIntoVariables(
  node: source.Query,
  frame: Frame,
  context: Context,
  count?: pg.Expression,
): pg.PlStatement[] {
  const select = firstSelect(node) as source.Select;
  const pairs = select.items.flatMap(({ assign, value }) =>
    assign ? [{ variable: assign.variable, value: assignedValue(assign, value) }] : [],
  );
  const selecting = (values: source.Expression[], aliases: (string | undefined)[] = []): source.Query => {
    const items = values.map((value, index): source.SelectItem => ({
      kind: 'selectItem',
      span: value.span,
      value,
      alias: aliases[index] === undefined ? undefined : identifier(aliases[index]),
    }));
    return rewrite<source.Select, source.Query>(node, (each) =>
      each === select ? { ...select, items } : undefined,
    );
  };

  if (select.from.length === 0 && !select.where && node.with.length === 0) {
    return [
      ...pairs.map(({ variable, value }) =>
        frame.assign(variable, convertExpression(value, context), context),
      ),
      ...setRowCount(count, 1),
    ];
  }
  const names = pairs.map(({ variable }) => variable.name.name);
  const readsEarlier = pairs.some(({ value }, index) => reads(value, ...names.slice(0, index)));
  const hasOneRow =
    !readsEarlier && select.groupBy.length === 0 && !select.having && hasAggregate(select.items, context);
  const isPlainLookUp =
    frame.isOwnBody() &&
    pairs.every(
      ({ variable, value }) => isStillNull(variable, frame.statements) && !reads(value, ...names),
    ) &&
    givesAtMostOneRow(node, context);
  if (hasOneRow || isPlainLookUp) {
    const targets = pairs.map(({ variable }) => frame.variable(variable));
    const query = coerceColumns(
      convertQuery(selecting(pairs.map(({ value }) => value)), context),
      targets.map(({ type }) => type),
      'assign',
      context,
    );
    return [
      { kind: 'selectInto', source: query, into: { targets: targets.map(({ expression }) => expression) } },
      ...(hasOneRow ? setRowCount(count, 1) : rowCountInto(count)),
    ];
  }
  // The query computes what does not rest on the variables; the loop does the rest.
  const parts: source.Expression[] = [];
  const fields: string[] = [];
  for (const { variable, value } of pairs) {
    const keywords = new Set<source.Expression | undefined>();
    walk<source.Expression>(value, (each) => {
      if (keywords.has(each)) return false;
      if (each.kind === 'call' && takesDatePart(each)) keywords.add(each.arguments[0]?.value);
      const isPart = each === value || ['name', 'call', 'cast', 'subquery', 'case'].includes(each.kind);
      if (!isPart || reads(each, ...names)) return each.kind !== 'subquery';
      parts.push(each);
      fields.push(fieldName(each, variable, fields));
      return false;
    });
  }
  const aliases = parts.map((part, index) =>
    columnNamed(part) === fields[index] ? undefined : fields[index],
  );
  const result = convertQuery(selecting(parts, aliases), context);
  const row = frame.body.temporary('v_row', make.type('record'));
  const override: Context['override'] = (each) => {
    const column = result.columns[parts.indexOf(each)];
    return (
      column && {
        expression: column.type.kind === 'null' ? make.NULL : make.field(row, columnName(column.name)),
        type: column.type,
      }
    );
  };
  const body: pg.PlStatement[] = pairs.map(({ variable, value }) =>
    frame.assign(variable, convertExpression(value, { ...context, override }), context),
  );
  if (givesAtMostOneRow(node, context))
    return [
      { kind: 'selectInto', source: result.query, into: { targets: [row] } },
      ...rowCountInto(count),
      make.ifThen(make.keyword('found'), body),
    ];
  body.push(...addToRowCount(count));
  return [
    ...setRowCount(count, 0),
    { kind: 'loop', control: { kind: 'queryControl', targets: [row], query: result.query }, body },
  ];
}
