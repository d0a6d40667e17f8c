/** Questions about the parts of a source node that both dialects ask. */
import type { Span } from '../diagnostics/span.js';
import type * as source from './index.js';
import type * as oracle from './oracle.js';
import type * as tsql from './tsql.js';

/** The leftmost `SELECT` of a query: the one that names its columns and holds its `INTO`. */
export function firstSelect(body: source.QueryBody): source.Select | undefined {
  switch (body.kind) {
    case 'select':
      return body;
    case 'query':
      return firstSelect(body.body);
    case 'setOperation':
      return firstSelect(body.left);
    case 'values':
      return undefined;
  }
}

/** The conditions that `AND` joins. */
export function conjuncts(node: source.Expression | undefined): source.Expression[] {
  if (!node) return [];
  return node.kind === 'logical' && node.operator === 'and' ? node.operands.flatMap(conjuncts) : [node];
}

/** A name that has no qualifier. */
export function bareName(node: source.Expression): string | undefined {
  return node.kind === 'name' && node.parts.length === 1 ? node.parts[0]?.name : undefined;
}

export function encloses(outer: Span | undefined, inner: Span): boolean {
  return outer?.file === inner.file && outer.start <= inner.start && inner.end <= outer.end;
}

export function sourceNumber(value: string, { span }: source.Node): source.Literal {
  return { kind: 'literal', span, type: 'number', value };
}

/** The argument for a parameter, whether it is passed by name or by place. */
export function argumentOf<Given extends { name?: source.Identifier }>(
  name: string,
  index: number,
  given: Given[],
): Given | undefined {
  return given.find((argument, at) => (argument.name ? argument.name.name === name : at === index));
}

const SCHEMA_KINDS: Record<source.SchemaStatement['kind'], true> = {
  createTable: true,
  alterTable: true,
  createIndex: true,
  createView: true,
  createSequence: true,
  alterSequence: true,
  createSchema: true,
  createSynonym: true,
  createAliasType: true,
  createTableType: true,
  drop: true,
  truncate: true,
  rename: true,
  commentOn: true,
  permission: true,
  switchTrigger: true,
};

export function isSchemaStatement(node: { kind: string }): node is source.SchemaStatement {
  return node.kind in SCHEMA_KINDS;
}

export function objectTypeName({
  node,
}: {
  node: source.TopLevelStatement | source.Select;
}): source.ObjectName | undefined {
  return node.kind === 'createTable'
    ? node.ofType
    : node.kind === 'createView'
      ? node.object?.type
      : undefined;
}

export type Module = tsql.Procedure | tsql.FunctionDefinition | tsql.Trigger;

export function executesAs({ options }: Module): source.Option | undefined {
  return options.find(({ name, value }) => name === 'execute as' && value !== 'caller');
}

export function asQuery(body: source.QueryBody): source.Query {
  return body.kind === 'query' ? body : { kind: 'query', span: body.span, with: [], body, orderBy: [] };
}

export function hasOption({ options }: oracle.Subprogram | oracle.Package, option: string): boolean {
  return options.some(({ name }) => name === option);
}
