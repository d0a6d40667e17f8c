/** The columns, constraints and indexes of a table. */
import type * as source from '../../syntax/index.js';
import * as tree from '../generated/tsql/TsqlParser.js';
import { identifierOf, required, spanOf, wordsOf } from '../shared/nodes.js';
import { climb } from '../shared/operators.js';
import { expression, optional, orderBy, term } from './expressions.js';
import { nameList, objectName, optionsOf, plainName, typeName } from './names.js';

export function storage(contexts: (tree.StorageContext | tree.ConstraintStorageContext)[]): source.Option[] {
  return contexts.flatMap((each) =>
    each.WITH() && each.group() ? optionsOf(each.group()) : [{ span: spanOf(each), name: 'storage' }],
  );
}

function keyColumns(context: tree.IndexKeysContext | undefined): source.Identifier[] | undefined {
  return (
    context && orderBy(context).flatMap(({ value }) => (value.kind === 'name' ? value.parts.slice(-1) : []))
  );
}

function defaultValue(context: tree.DefaultValueContext): source.Expression {
  const [first, ...rest] = context.term().map(term);
  return climb(
    required(first),
    0,
    rest.map((operand, index) => ({
      words: wordsOf(required(context._operators[index])),
      negations: 0,
      operand,
    })),
  );
}

function referentialAction(
  rule: tree.ForeignRuleContext,
  event: string,
): source.ReferentialAction | undefined {
  const words = rule
    .referentialAction()
    .map(wordsOf)
    .find((each) => each.startsWith(`on ${event} `));
  return words?.slice(`on ${event} `.length) as source.ReferentialAction | undefined;
}

/** `own` is the column that the constraint is written on. */
function constraint(context: tree.ConstraintContext, own: source.Identifier[]): source.Constraint[] {
  const [parsed, name] = [context.constraintRule(), context.name()];
  const made = (rule: source.ConstraintRule, options: source.Option[] = []): source.Constraint[] => [
    {
      kind: 'constraint',
      span: spanOf(context),
      name: name && identifierOf(name),
      rule,
      options: context.NOT_ENFORCED() ? [...options, { span: spanOf(context), name: 'disable' }] : options,
    },
  ];
  if (parsed instanceof tree.KeyRuleContext) {
    return made(
      { kind: parsed.UNIQUE() ? 'unique' : 'primaryKey', columns: keyColumns(parsed.indexKeys()) ?? own },
      storage(parsed.constraintStorage()),
    );
  }
  if (parsed instanceof tree.CheckRuleContext)
    return made({ kind: 'check', condition: expression(parsed.expression()) });
  if (parsed instanceof tree.ForeignRuleContext) {
    return made({
      kind: 'foreignKey',
      columns: parsed._columns ? nameList(parsed._columns) : own,
      table: objectName(parsed.objectName()),
      referenced: parsed._referenced && nameList(parsed._referenced),
      onDelete: referentialAction(parsed, 'delete'),
      onUpdate: referentialAction(parsed, 'update'),
    });
  }
  const column = parsed instanceof tree.DefaultRuleContext ? parsed.name() : undefined;
  return column
    ? made({
        kind: 'defaultFor',
        column: identifierOf(column),
        value: defaultValue((parsed as tree.DefaultRuleContext).defaultValue()),
      })
    : [];
}

export function column(context: tree.ColumnContext | tree.AlterActionContext): source.ColumnDefinition {
  const [name, type] = [identifierOf(context.name()), context.typeName()];
  const built: source.ColumnDefinition = {
    kind: 'column',
    span: spanOf(context),
    name,
    type: type && typeName(type),
    constraints: [],
    options: [],
  };
  for (const clause of context.columnClause()) {
    const [constrained, collation, word] = [clause.constraint(), clause.name(), clause.WORD()[0]];
    const [rule, ruleName] = [constrained?.constraintRule(), constrained?.name()];
    if (rule instanceof tree.NullRuleContext) built.nullable = !rule.NOT();
    else if (rule instanceof tree.DefaultRuleContext) {
      built.default = {
        value: defaultValue(rule.defaultValue()),
        constraintName: ruleName && identifierOf(ruleName),
        withValues: rule.WITH() !== undefined,
      };
    } else if (constrained) built.constraints.push(...constraint(constrained, [name]));
    else if (collation) built.collation = identifierOf(collation);
    else if (word)
      built.options.push({
        span: spanOf(clause),
        name: clause.ROW() ? `row ${wordsOf(required(clause.stop))}` : wordsOf(word),
      });
    else if (clause.IDENTITY()) {
      const [start, increment] =
        clause
          .expressions()
          ?.expression()
          .map((each) => wordsOf(each).replaceAll(' ', '')) ?? [];
      built.identity = { generated: 'by default', options: { start, increment } };
    }
  }
  const value = context instanceof tree.ColumnContext ? optional(context.expression()) : undefined;
  return value
    ? {
        ...built,
        computed: { value, persisted: built.options.some((option) => option.name === 'persisted') },
      }
    : built;
}

export function index(
  context: tree.InlineIndexContext | tree.IndexBodyContext,
  own: source.OrderItem[],
): Omit<source.IndexDefinition, 'name' | 'unique'> {
  const included = context.nameList();
  return {
    span: spanOf(context),
    keys: context.indexKeys() ? orderBy(context.indexKeys()) : own,
    include: included ? nameList(included) : [],
    where: optional(context.expression()),
    options: storage(context.constraintStorage()),
  };
}

export function tableElements(elements: tree.TableElementContext[]): source.TableElements {
  const inline = (
    context: tree.InlineIndexContext | undefined,
    own: source.OrderItem[],
  ): source.IndexDefinition[] =>
    context
      ? [{ ...index(context, own), name: identifierOf(context.name()), unique: context.UNIQUE().length > 0 }]
      : [];
  const columns = elements.flatMap((element) => element.column() ?? []);
  const onColumns = columns.flatMap((each) => {
    const key: source.OrderItem = {
      value: plainName(each.name(), spanOf(each)),
      descending: false,
    };
    return each.columnClause().flatMap((clause) => inline(clause.inlineIndex(), [key]));
  });
  return {
    columns: columns.map(column),
    constraints: elements.flatMap((element) => element.constraint()).flatMap((each) => constraint(each, [])),
    indexes: [...onColumns, ...elements.flatMap((element) => inline(element.inlineIndex(), []))],
  };
}

export function periods(elements: tree.TableElementContext[]): source.Option[] {
  return elements.flatMap((element) => {
    const objects = element.nameList()?.objectName().map(objectName);
    return objects ? [{ span: spanOf(element), name: 'period', objects }] : [];
  });
}
