/** Tables, and what belongs to them: columns, constraints, indexes and sequences. */
import type * as pg from '../tree/index.js';
import { commented, stacked } from './comments.js';
import { expression } from './expressions.js';
import {
  clauses,
  commaSeparated,
  concat,
  enclosed,
  filledList,
  hanging,
  lines,
  words,
  type Doc,
} from './layout.js';
import { identifier, nameList, objectName, routineName } from './names.js';
import { bracketed, operand } from './operators.js';
import { LEVEL } from './precedence.js';
import { afterKeyword, orderItem, query } from './queries.js';
import { typeName } from './types.js';

type SequenceOptions = pg.Sequence['options'];

function sequenceOptions({
  start,
  restart,
  increment,
  minimum,
  maximum,
  cache,
  cycle,
}: SequenceOptions): string[] {
  const bound = (keyword: string, value: string | null | undefined): string | undefined =>
    value === null ? `NO ${keyword}` : value && `${keyword} ${value}`;
  return [
    start && `START WITH ${start}`,
    restart === true ? 'RESTART' : restart && `RESTART WITH ${restart}`,
    increment && `INCREMENT BY ${increment}`,
    bound('MINVALUE', minimum),
    bound('MAXVALUE', maximum),
    cache === null ? 'CACHE 1' : cache && `CACHE ${cache}`,
    cycle === undefined ? undefined : cycle ? 'CYCLE' : 'NO CYCLE',
  ].filter((option): option is string => Boolean(option));
}

export function sequence(node: pg.Sequence): Doc {
  const verb = node.kind === 'createSequence' ? 'CREATE' : 'ALTER';
  return hanging(
    words(verb, 'SEQUENCE', objectName(node.name)),
    node.type && `AS ${typeName(node.type)}`,
    ...sequenceOptions(node.options),
  );
}

function identity({ always, options, sequence: name }: NonNullable<pg.ColumnDefinition['identity']>): Doc {
  const listed = [...(name ? [`SEQUENCE NAME ${identifier(name)}`] : []), ...sequenceOptions(options)].join(
    ' ',
  );
  return words('GENERATED', always ? 'ALWAYS' : 'BY DEFAULT', 'AS IDENTITY', listed && `(${listed})`);
}

function ruleParts(rule: pg.Constraint['rule'], onColumn: boolean): (Doc | false | undefined)[] {
  const columns = !onColumn && rule.kind !== 'check' && nameList(rule.columns);
  switch (rule.kind) {
    case 'primaryKey':
      return [words('PRIMARY KEY', columns)];
    case 'unique':
      return [words('UNIQUE', rule.nullsNotDistinct && 'NULLS NOT DISTINCT', columns)];
    case 'check':
      return [concat('CHECK ', bracketed(rule.condition))];
    case 'foreignKey':
      return [
        columns && concat('FOREIGN KEY ', columns),
        words(
          'REFERENCES',
          objectName(rule.table),
          nameList(rule.referenced),
          rule.onDelete && `ON DELETE ${rule.onDelete.toUpperCase()}`,
          rule.onUpdate && `ON UPDATE ${rule.onUpdate.toUpperCase()}`,
        ),
      ];
  }
}

function constraint(node: pg.Constraint, onColumn: boolean): Doc {
  const rule = clauses([
    ...ruleParts(node.rule, onColumn),
    node.deferrable && (node.deferrable === 'deferred' ? 'DEFERRABLE INITIALLY DEFERRED' : 'DEFERRABLE'),
    node.notValid && !onColumn && 'NOT VALID',
  ]);
  return node.name === undefined ? rule : hanging(`CONSTRAINT ${identifier(node.name)}`, rule);
}

function column(node: pg.ColumnDefinition): Doc {
  return hanging(
    words(
      identifier(node.name),
      typeName(node.type),
      node.notNull && 'NOT NULL',
      node.default && concat('DEFAULT ', operand(node.default, LEVEL.sign)),
    ),
    node.identity && identity(node.identity),
    node.generated && concat('GENERATED ALWAYS AS ', bracketed(node.generated), ' STORED'),
    ...(node.constraints ?? []).map((rule) => commented(rule, constraint(rule, true))),
  );
}

function tableElements(node: pg.CreateTable): Doc | undefined {
  const elements: (pg.Commented & { doc: Doc })[] = [
    ...node.columns.map((item) => ({ comments: item.comments, doc: column(item) })),
    ...node.constraints.map((item) => ({ comments: item.comments, doc: constraint(item, false) })),
  ];
  if (elements.length === 0) return node.ofType ? undefined : '()';
  const contents = stacked(elements, (element) => commented(element, element.doc), ',');
  return enclosed(contents, '(', ')', node.columns.length > 0);
}

function partitionBounds({ from, values }: NonNullable<pg.CreateTable['partitionOf']>): Doc {
  if (!values) return 'DEFAULT';
  const listed = filledList(values.map(expression));
  return from
    ? words('FOR VALUES FROM', filledList(from.map(expression)), 'TO', listed)
    : words('FOR VALUES IN', listed);
}

export function createTable(node: pg.CreateTable): Doc {
  const { partitionBy, partitionOf } = node;
  if (partitionOf)
    return hanging(
      words('CREATE TABLE', objectName(node.name), 'PARTITION OF', objectName(partitionOf.table)),
      partitionBounds(partitionOf),
    );
  const head = words(
    'CREATE',
    node.persistence?.toUpperCase(),
    'TABLE',
    node.ifNotExists && 'IF NOT EXISTS',
    objectName(node.name),
    node.ofType && `OF ${routineName(node.ofType)}`,
    node.query ? nameList(node.columns.map(({ name }) => name)) : tableElements(node),
    partitionBy && words('PARTITION BY', partitionBy.method.toUpperCase(), nameList(partitionBy.columns)),
    node.onCommit && `ON COMMIT ${node.onCommit.toUpperCase()}`,
  );
  return node.query ? lines([head, ' AS'], query(node.query), node.withNoData && 'WITH NO DATA') : head;
}

function alterColumn(name: string, ...change: (Doc | undefined)[]): Doc {
  return words('ALTER COLUMN', identifier(name), ...change);
}

function tableAction(node: pg.TableAction): Doc {
  switch (node.kind) {
    case 'addColumn':
      return commented(node.column, concat('ADD COLUMN ', column(node.column)));
    case 'addConstraint':
      return commented(node.constraint, concat('ADD ', constraint(node.constraint, false)));
    case 'dropColumn':
    case 'dropConstraint':
      return words(
        node.kind === 'dropColumn' ? 'DROP COLUMN' : 'DROP CONSTRAINT',
        node.ifExists && 'IF EXISTS',
        identifier(node.name),
        node.cascade && 'CASCADE',
      );
    case 'setType':
      return alterColumn(node.column, `TYPE ${typeName(node.type)}`, afterKeyword('USING', node.using));
    case 'setNotNull':
      return alterColumn(node.column, node.notNull ? 'SET NOT NULL' : 'DROP NOT NULL');
    case 'setDefault':
      return alterColumn(node.column, afterKeyword('SET DEFAULT', node.value) ?? 'DROP DEFAULT');
    case 'addIdentity':
      return alterColumn(node.column, 'ADD', identity(node));
    case 'renameColumn':
    case 'renameConstraint':
      return `RENAME ${node.kind === 'renameColumn' ? 'COLUMN' : 'CONSTRAINT'} ${identifier(node.name)} TO ${identifier(node.to)}`;
    case 'switchTrigger':
      return `${node.enable ? 'ENABLE' : 'DISABLE'} TRIGGER ${node.name === undefined ? 'USER' : identifier(node.name)}`;
  }
}

export function alterTable(node: pg.AlterTable): Doc {
  const head = words('ALTER TABLE', objectName(node.name));
  return hanging(head, commaSeparated(node.actions.map(tableAction)));
}

function indexKey(key: pg.OrderItem): Doc {
  const { value } = key;
  return orderItem(
    key,
    value.kind === 'column' || value.kind === 'call' ? expression(value) : bracketed(value),
  );
}

export function createIndex(node: pg.CreateIndex): Doc {
  const included = nameList(node.include);
  const name = node.name !== undefined && identifier(node.name);
  return hanging(
    words('CREATE', node.unique && 'UNIQUE', 'INDEX', name),
    words(
      'ON',
      objectName(node.table),
      node.method && `USING ${node.method}`,
      filledList(node.keys.map(indexKey)),
    ),
    included && concat('INCLUDE ', included),
    node.nullsNotDistinct && 'NULLS NOT DISTINCT',
    afterKeyword('WHERE', node.where),
  );
}
