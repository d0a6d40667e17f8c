import type { Span } from '../../diagnostics/span.js';
import type * as source from '../../syntax/index.js';
import type * as oracle from '../../syntax/oracle.js';
import { firstSelect } from '../../syntax/parts.js';
import { walk } from '../../syntax/walk.js';
import { Catalog, type Definition, type DefinitionKind, type Relation } from './catalog.js';
import { Databases } from './databases.js';
import { ownersOf } from './owners.js';
import { renameOf } from './renames.js';
import { alteredTable, declaredTable } from './table-history.js';

type Visited =
  | source.TopLevelStatement
  | oracle.Statement
  | source.Query
  | source.SelectItem
  | source.ColumnDefinition
  | source.CommonTable
  | source.DerivedTable
  | source.Values;

const DROPPED: Record<source.DroppedObject, DefinitionKind[]> = {
  table: ['table'],
  view: ['view'],
  'materialized view': ['view'],
  index: [],
  sequence: ['sequence'],
  schema: [],
  synonym: ['synonym'],
  type: ['aliasType', 'tableType', 'type'],
  'type body': ['typeBody'],
  procedure: ['procedure', 'subprogram'],
  function: ['function', 'subprogram'],
  trigger: ['tsqlTrigger', 'oracleTrigger'],
  package: ['package'],
  'package body': ['packageBody'],
};

/** Reads every definition, also those under an `IF` and inside routines, before anything is transformed. */
export function buildCatalog(
  dialect: source.Dialect,
  scripts: source.Script<source.TopLevelStatement>[],
  databases: ReadonlyMap<string, string>,
): Catalog {
  const catalog = new Catalog(
    dialect,
    scripts.map((script) => script.file),
    dialect === 'tsql' ? new Databases(scripts, databases) : new Databases([], new Map()),
    ownersOf(
      dialect === 'oracle'
        ? scripts.flatMap(({ units }) => units.flatMap(({ statements }) => statements))
        : [],
    ),
  );
  // A project of one object a file may alter a table in a file that comes before the table's own.
  const early: (() => void)[] = [];
  for (const script of scripts) {
    for (const unit of script.units) new Reader(catalog, early).read(unit.statements);
  }
  for (const change of early) change();
  return catalog;
}

class Reader {
  constructor(
    private readonly catalog: Catalog,
    private readonly early: (() => void)[],
    private readonly owner?: Span,
  ) {}

  read(root: unknown): void {
    walk<Visited>(root, (node) => this.visit(node));
  }

  private visit(node: Visited): boolean {
    const { catalog } = this;
    switch (node.kind) {
      case 'createTable':
        this.define(node.name, declaredTable(node));
        return true;
      case 'createView':
        this.defineFromQuery('view', node, node.name, node.query, node.columns);
        return true;
      case 'query': {
        const first = firstSelect(node);
        if (first?.intoTable) this.defineFromQuery('table', first, first.intoTable, node);
        return true;
      }
      case 'alterTable':
        this.changeTable(node.name, (table) => this.alter(table, node));
        return true;
      case 'execute': {
        const renaming = renameOf(node, catalog);
        return renaming && !this.owner ? this.visit(renaming) : false;
      }
      case 'createIndex':
        this.changeTable(node.table, (table) => table.keys.indexes.push(node));
        return false;
      case 'rename':
        this.changeTable(node.name, (table) => catalog.define({ ...table, name: node.to.name }, node.span));
        return false;
      case 'drop':
        this.drop(node);
        return false;
      case 'procedure':
      case 'function':
        this.define(node.name, { kind: node.kind, node });
        new Reader(catalog, this.early, node.span).read(
          node.kind === 'function' ? [node.returns, node.body] : node.body,
        );
        return false;
      case 'trigger':
        this.define(node.name, { kind: 'sections' in node ? 'oracleTrigger' : 'tsqlTrigger', node });
        new Reader(catalog, this.early, node.span).read('sections' in node ? node.sections : node.body);
        return false;
      case 'createSequence':
        return this.define(node.name, { kind: 'sequence', node });
      case 'createSynonym':
        return this.define(node.name, { kind: 'synonym', node });
      case 'createAliasType':
        return this.define(node.name, { kind: 'aliasType', node });
      case 'createTableType':
        return this.define(node.name, { kind: 'tableType', node });
      case 'createSubprogram':
        return this.define(node.name, { kind: 'subprogram', node });
      case 'createType':
        if (node.definition.kind === 'incompleteType') return false;
        if ('fields' in node.definition) this.noteColumns(node.definition.fields.map((field) => field.name));
        return this.define(node.name, { kind: 'type', node });
      case 'package':
      case 'packageBody':
      case 'typeBody':
        return this.define(node.name, { kind: node.kind, node });
      case 'column':
        this.noteColumns([node.name]);
        return false;
      case 'selectItem':
        if (node.alias) this.noteColumns([node.alias]);
        return true;
      case 'commonTable':
        this.noteColumns(node.columns ?? []);
        return true;
      case 'derivedTable':
        this.noteColumns(node.columnAliases ?? []);
        return true;
      case 'values':
        return false;
      default:
        return true;
    }
  }

  private noteColumns(names: source.Identifier[]): void {
    for (const { name } of names) this.catalog.columnNames.add(name);
  }

  private define(name: source.ObjectName, entry: Pick<Definition, 'kind' | 'node'>): true {
    const spelled = this.catalog.spelled(name);
    this.catalog.define({ ...entry, ...spelled, owner: this.owner } as Definition, entry.node.span);
    return true;
  }

  private defineFromQuery(
    kind: Relation['kind'],
    node: Relation['node'],
    name: source.ObjectName,
    query: source.Query,
    queryColumns?: source.Identifier[],
  ): void {
    this.noteColumns(queryColumns ?? []);
    const temporary = name.name.name.startsWith('#');
    const keys = { constraints: [], indexes: [] };
    const relation: Omit<Relation, 'name'> = {
      kind,
      node,
      columns: [],
      query,
      queryColumns,
      temporary,
      keys,
    };
    this.define(name, relation);
  }

  private changeTable(name: source.ObjectName, change: (table: Relation) => unknown): void {
    const find = (): Relation | undefined =>
      this.catalog.find(['table', 'view'], name, { span: name.span, routine: this.owner });
    const table = find();
    if (table) change(table);
    else {
      this.early.push(() => {
        const late = find();
        if (late) change(late);
      });
    }
  }

  private alter(table: Relation, node: source.AlterTable): void {
    const altered = alteredTable(table, node);
    if (altered.name !== table.name) this.catalog.define(altered, node.span);
    // The statement itself still sees the table as it was.
    else if (altered !== table) this.catalog.change(table, altered, { ...node.span, start: node.span.end });
  }

  private drop(node: source.Drop): void {
    if (this.owner) return;
    for (const { name } of node.targets) {
      const dropped = this.catalog.find(DROPPED[node.object], name, { span: name.span });
      if (dropped) this.catalog.drop(dropped, { ...node.span, start: node.span.end - 1 });
    }
  }
}
