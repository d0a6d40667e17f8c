/** What each statement provides and needs, read from the target tree alone. */
import { printObjectName, printType } from '../../postgres/print/index.js';
import type * as pg from '../../postgres/tree/index.js';
import { contains, walk } from '../../syntax/walk.js';
import { partKey, referenceKey, relationKey, routineKey, schemaKey, uniqueKey } from './keys.js';
import { declaredTypes, usesOf, type Uses } from './uses.js';

export interface Summary {
  /** The first object that it defines or changes, for messages. */
  subject?: string;
  provides: string[];
  /** Tells one overload of a routine from another. */
  signature?: string;
  drops: string[];
  /** PostgreSQL demands these, though the source may define them further down. */
  needs: string[];
  /** Like `needs`, for foreign keys, which can be added later. */
  references: string[];
  /** The source needed these too, so a definition further down the same file is not what was meant. */
  presumes: string[];
  columns: Set<string>;
  /** The tables that behave differently afterwards. */
  alters: string[];
  /** What the provided routine or view, or the altered table, needs each time that it is used. */
  whenUsed?: () => Set<string>;
  /** It reads, writes or prints, so it keeps its place among others that do. */
  runs: boolean;
}

type Node = pg.Statement | pg.PlStatement;

function add(list: string[], uses: Uses, summary: Summary): void {
  for (const key of uses.keys) list.push(key);
  for (const column of uses.columns) summary.columns.add(column);
}

function define(summary: Summary, name: pg.ObjectName, ...keys: string[]): void {
  summary.subject ??= printObjectName(name);
  summary.provides.push(...keys);
  if (name.schema !== undefined) summary.needs.push(schemaKey(name.schema));
}

function change(summary: Summary, table: pg.ObjectName): void {
  summary.subject ??= printObjectName(table);
  summary.presumes.push(relationKey(table));
  summary.alters.push(relationKey(table));
}

export function foreignKeyNeeds(rule: Extract<pg.Constraint['rule'], { kind: 'foreignKey' }>): string[] {
  return [relationKey(rule.table), uniqueKey(rule.table, rule.referenced)];
}

function addConstraint(
  summary: Summary,
  table: pg.ObjectName,
  { name, rule }: pg.Constraint,
  owner?: string,
): void {
  if (name !== undefined) summary.provides.push(partKey(relationKey(table), 'constraint', name));
  if (rule.kind === 'check') return;
  const columns = owner === undefined ? rule.columns : [owner];
  for (const column of columns) summary.columns.add(column);
  if (rule.kind === 'foreignKey') summary.references.push(...foreignKeyNeeds(rule));
  else summary.provides.push(uniqueKey(table, columns));
  if (rule.kind === 'primaryKey') summary.provides.push(uniqueKey(table));
}

function addColumn(summary: Summary, table: pg.ObjectName, column: pg.ColumnDefinition): void {
  summary.provides.push(partKey(relationKey(table), 'column', column.name));
  for (const constraint of column.constraints ?? []) addConstraint(summary, table, constraint, column.name);
}

function addTableAction(summary: Summary, table: pg.ObjectName, action: pg.TableAction): void {
  const part = action.kind.endsWith('Column') ? 'column' : 'constraint';
  const key = (name: string): string => partKey(relationKey(table), part, name);
  if (action.kind === 'addColumn') addColumn(summary, table, action.column);
  else if (action.kind === 'addConstraint') addConstraint(summary, table, action.constraint);
  else if (action.kind === 'switchTrigger')
    summary.presumes.push(partKey(relationKey(table), 'trigger', action.name ?? ''));
  else if ('column' in action) summary.columns.add(action.column);
  else summary.drops.push(key(action.name));
  if ('to' in action) summary.provides.push(key(action.to));
}

function addRoutine(summary: Summary, node: pg.CreateRoutine): void {
  const passed = node.parameters.filter(({ mode }) => mode !== 'out' || node.routine === 'procedure');
  const required = passed.filter((parameter) => !parameter.default).length;
  const counts = Array.from({ length: passed.length - required + 1 }, (_, extra) => required + extra);
  define(summary, node.name, routineKey(node.name), ...counts.map((count) => routineKey(node.name, count)));
  summary.signature = passed.map(({ type }) => printType(type)).join();
  const { body } = node;
  add(summary.needs, usesOf([node.parameters, node.returns, body.kind === 'query' && body]), summary);
  if (body.kind === 'block') summary.needs.push(...declaredTypes(body));
  summary.whenUsed = () => usesOf(body).keys;
}

function addTable(summary: Summary, node: pg.CreateTable): void {
  define(summary, node.name, relationKey(node.name));
  for (const column of node.columns) addColumn(summary, node.name, column);
  for (const constraint of node.constraints) addConstraint(summary, node.name, constraint);
  for (const model of [node.ofType, node.partitionOf?.table])
    if (model) summary.needs.push(relationKey(model));
  if (node.partitionOf) summary.alters.push(relationKey(node.partitionOf.table));
  add(node.query ? summary.presumes : summary.needs, usesOf(node), summary);
  summary.runs ||= node.query !== undefined && !node.withNoData;
}

/** Adds a schema statement to the summary; false for any other. */
function addDefinition(summary: Summary, node: Node): boolean {
  switch (node.kind) {
    case 'createTable':
      addTable(summary, node);
      return true;
    case 'alterTable':
      change(summary, node.name);
      for (const action of node.actions) addTableAction(summary, node.name, action);
      break;
    case 'createIndex':
      change(summary, node.table);
      if (node.name !== undefined) summary.provides.push(relationKey({ ...node.table, name: node.name }));
      if (node.unique && !node.where)
        summary.provides.push(uniqueKey(node.table, [...usesOf(node.keys).columns]));
      for (const column of node.include ?? []) summary.columns.add(column);
      break;
    case 'createView':
      define(summary, node.name, relationKey(node.name));
      summary.whenUsed = () => usesOf(node.query).keys;
      break;
    case 'createSequence':
    case 'alterSequence':
      if (node.kind === 'createSequence') define(summary, node.name, relationKey(node.name));
      else change(summary, node.name);
      break;
    case 'createCompositeType':
    case 'createDomain':
      define(summary, node.name, relationKey(node.name));
      break;
    case 'createSchema':
      define(summary, { name: node.name }, schemaKey(node.name));
      break;
    case 'createRoutine':
      addRoutine(summary, node);
      return true;
    case 'createTrigger':
      change(summary, node.table);
      summary.provides.push(partKey(relationKey(node.table), 'trigger', node.name));
      summary.needs.push(relationKey(node.table), routineKey(node.function, 0));
      summary.whenUsed = () => new Set([routineKey(node.function, 0)]);
      break;
    case 'drop':
      summary.drops.push(...node.targets.map((target) => referenceKey(node.object, target)));
      return true;
    case 'rename': {
      const { target, to } = node;
      const name = { ...target.name, name: to };
      define(summary, name, referenceKey(node.object, { ...target, name }));
      summary.presumes.push(referenceKey(node.object, target));
      summary.drops.push(referenceKey(node.object, target));
      break;
    }
    case 'commentOn':
      summary.subject ??= printObjectName(node.target.name);
      summary.presumes.push(referenceKey(node.object, node.target));
      break;
    case 'permission':
      summary.presumes.push(referenceKey(node.on.object, node.on.target));
      break;
    default:
      return node.kind === 'commentOnly';
  }
  add(summary.needs, usesOf(node), summary);
  return true;
}

const ACTIONS = new Set<string>([
  'insert',
  'update',
  'delete',
  'merge',
  'raise',
  'callProcedure',
  'perform',
  'execute',
]);

/** The names that conditions look up in the catalogue: code guarded so does without the object. */
function probedRelations(body: pg.Block): Set<string> {
  const probed = new Set<string>();
  walk<Node>(body, (node) => {
    if (node.kind !== 'if') return;
    walk<pg.Expression>(
      node.branches.map(({ condition }) => condition),
      (part) => {
        if (part.kind === 'relationLiteral') probed.add(relationKey(part.name));
        if (part.kind !== 'string') return;
        const [name = '', schema] = part.value.replaceAll('"', '').toLowerCase().split('.').reverse();
        probed.add(relationKey({ schema, name }));
      },
    );
  });
  return probed;
}

function addBlock(summary: Summary, { body }: pg.Do): void {
  const isTemporary = (node: Node): boolean =>
    node.kind === 'createTable' && node.persistence === 'temporary';
  const uses = usesOf(body, (node) => !isTemporary(node as Node) && addDefinition(summary, node as Node));
  for (const key of probedRelations(body)) uses.keys.delete(key);
  add(summary.presumes, uses, summary);
  summary.needs.push(...declaredTypes(body));
  summary.runs ||= contains<Node>(
    body,
    (node) => ACTIONS.has(node.kind),
    (node) => node.kind === 'createRoutine',
  );
}

export function summarize(statement: pg.Statement): Summary {
  const summary: Summary = {
    provides: [],
    drops: [],
    needs: [],
    references: [],
    presumes: [],
    columns: new Set(),
    alters: [],
    runs: false,
  };
  for (const each of statement.kind === 'verbatim' ? statement.standsFor : [statement]) {
    if (each.kind === 'do') addBlock(summary, each);
    else if (!addDefinition(summary, each)) {
      add(summary.presumes, usesOf(each), summary);
      summary.runs = true;
      if (each.kind === 'callProcedure' && each.after) summary.presumes.push(relationKey(each.after));
    }
  }
  // Tearing down an earlier installation must not wait for the new one.
  if (summary.drops.length > 0 && summary.provides.length === 0 && !summary.runs) summary.presumes = [];
  return summary;
}
