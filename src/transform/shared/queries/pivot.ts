/** `PIVOT` as filtered aggregates, and `UNPIVOT` as a lateral list of values. */
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import type * as source from '../../../syntax/index.js';
import { identifier } from '../../../syntax/names.js';
import { asQuery, sourceNumber } from '../../../syntax/parts.js';
import { walk } from '../../../syntax/walk.js';
import { fail, withTables, type Context } from '../context.js';
import type { BoundSource } from '../dialect.js';
import { convertSource } from '../dispatch.js';

export function convertReshaping(node: source.Pivot | source.Unpivot, context: Context): BoundSource {
  const { span, alias, columnAliases } = node;
  const { tables } = convertSource(node.source, withTables({ ...context, silent: true }, []));
  if (tables.some((table) => table.open))
    fail(unsupportedConstruct, node, `${node.kind.toUpperCase()} of a table whose columns are not known`);
  const used = new Set(
    node.kind === 'unpivot' ? node.groups.flatMap((group) => group.columns.map(({ name }) => name)) : [],
  );
  if (node.kind === 'pivot')
    walk<source.Expression>(
      [node.aggregates, node.by],
      (each) => void (each.kind === 'name' && used.add(each.parts.at(-1)?.name ?? '')),
    );
  const named = (name: source.Identifier): source.Expression => ({ kind: 'name', span, parts: [name] });
  const kept = tables
    .flatMap((table) => table.columns)
    .filter(({ name }) => !used.has(name))
    .map(({ written }) => named(identifier(written)));
  const item = (value: source.Expression, name?: source.Identifier): source.SelectItem => ({
    kind: 'selectItem',
    span,
    value,
    alias: name,
  });
  const select: source.Select = {
    kind: 'select',
    span,
    distinct: false,
    items: kept.map((value) => item(value)),
    from: [node.source],
    groupBy: [],
  };
  if (node.kind === 'pivot') {
    select.groupBy = kept;
    for (const group of node.groups) {
      const operands = node.by.map((left, index): source.Expression => ({
        kind: 'comparison',
        span,
        operator:
          group.values[index]?.kind === 'literal' && group.values[index].type === 'null'
            ? 'is not distinct from'
            : '=',
        left,
        right: group.values[index] ?? left,
      }));
      const label =
        group.alias?.written ??
        group.values
          .map((value) =>
            value.kind === 'literal' ? (value.type === 'string' ? `'${value.value}'` : value.value) : '',
          )
          .join('_');
      for (const { value, alias: suffix } of node.aggregates) {
        select.items.push(
          item(
            filtered(value, { kind: 'logical', span, operator: 'and', operands }),
            identifier(suffix ? `${label}_${suffix.written}` : label),
          ),
        );
      }
    }
  } else {
    const label = (group: (typeof node.groups)[number]): string =>
      group.columns
        .map((column) =>
          context.project.dialect.traits.foldsNamesToUpperCase && !column.quoted
            ? column.name.toUpperCase()
            : column.written,
        )
        .join('_');
    const rows = node.groups.map((group) => [
      ...(group.labels ?? [{ kind: 'literal' as const, span, type: 'string' as const, value: label(group) }]),
      ...group.columns.map(named),
    ]);
    const names = [...node.nameColumns, ...node.valueColumns];
    const own = (name: source.Identifier): source.Expression => ({
      kind: 'name',
      span,
      parts: [identifier('unpivoted'), name],
    });
    select.from.push({
      kind: 'derivedTable',
      span,
      lateral: true,
      query: asQuery({ kind: 'values', span, rows }),
      alias: identifier('unpivoted'),
      columnAliases: names,
    });
    select.items.push(
      ...(context.project.dialect.traits.unpivotsValuesFirst ? names.toReversed() : names).map((name) =>
        item(own(name)),
      ),
    );
    const present = node.valueColumns.map((name): source.Expression => ({
      kind: 'isNull',
      span,
      operand: own(name),
      negated: true,
    }));
    if (!node.includeNulls) select.where = { kind: 'logical', span, operator: 'or', operands: present };
  }
  return convertSource({ kind: 'derivedTable', span, query: asQuery(select), alias, columnAliases }, context);
}

/** An aggregate over only the rows that meet a condition. */
export function filtered(aggregate: source.Expression, when: source.Expression): source.Expression {
  const [first] = aggregate.kind === 'call' ? aggregate.arguments : [];
  if (aggregate.kind !== 'call' || !first)
    return fail(unsupportedConstruct, aggregate, 'PIVOT of an expression');
  const { span } = aggregate;
  const then: source.Expression = first.value.kind === 'star' ? sourceNumber('1', { span }) : first.value;
  return {
    ...aggregate,
    arguments: [
      { value: { kind: 'case', span, branches: [{ when, then }] } },
      ...aggregate.arguments.slice(1),
    ],
  };
}
