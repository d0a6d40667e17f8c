/** What the definitions of the scripts have done by the time that a statement runs. */
import type { Span } from '../../diagnostics/span.js';
import { addTo } from '../../syntax/group-by.js';
import type * as source from '../../syntax/index.js';
import { walkKinds } from '../../syntax/walk.js';
import { Catalog, type Relation } from './catalog.js';
import { constraintsOf } from './table-history.js';
import { viewReaders } from './view-readers.js';

type PartitionChange = source.TableAction & { kind: 'addPartition' | 'dropPartition' };

type Definition = source.AlterTable | source.CreateTable | source.CreateIndex | source.Drop;

/** Words with which a dynamic text may disable a constraint. */
const DISABLES = /\b(?:nocheck|disable)\b/i;

function indexNamesOf(node: Exclude<Definition, source.Drop>): source.Identifier[] {
  if (node.kind === 'createIndex') return [node.name];
  const constraints =
    node.kind === 'createTable'
      ? constraintsOf(node)
      : node.actions.flatMap((action) =>
          action.kind === 'addConstraint'
            ? action.constraint
            : 'column' in action
              ? action.column.constraints
              : [],
        );
  return [
    ...constraints.flatMap(({ name, rule }) =>
      name && (rule.kind === 'primaryKey' || rule.kind === 'unique') ? name : [],
    ),
    ...(node.kind === 'createTable' ? node.indexes.map(({ name }) => name) : []),
  ];
}

export class ScriptHistory {
  /** By the name of a table. */
  private readonly actions = new Map<string, source.TableAction[]>();
  /** By the name of an index or a key: the tables that have one of that name, in order. */
  private readonly indexed = new Map<string, source.ObjectName[]>();
  private readonly viewReaders: ReadonlyMap<string, source.CreateView[]>;
  private firstDisablingText?: Span;
  /** The first drop of a relation that views read. */
  private firstStranding?: Span;

  constructor(
    statements: source.TopLevelStatement[],
    private readonly catalog: Catalog,
  ) {
    this.viewReaders = viewReaders(statements);
    const kinds = ['alterTable', 'createTable', 'createIndex', 'drop', 'literal', 'values'];
    walkKinds<Definition | source.Literal | source.Values>(statements, kinds, (node) => {
      if (node.kind === 'literal')
        this.firstDisablingText ??= DISABLES.test(node.value) ? node.span : undefined;
      else if (node.kind === 'drop') this.noteDrop(node);
      else if (node.kind !== 'values') this.noteTable(node);
      return false;
    });
  }

  private noteDrop({ object, targets, span }: source.Drop): void {
    if (
      (object === 'table' || object === 'view') &&
      targets.some(({ name }) => this.isReadByView(name, span))
    )
      this.firstStranding ??= span;
  }

  private noteTable(node: Exclude<Definition, source.Drop>): void {
    const table = node.kind === 'createIndex' ? node.table : node.name;
    if (node.kind === 'alterTable')
      for (const action of node.actions) addTo(this.actions, table.name.name, action);
    if (!table.name.name.startsWith('#'))
      for (const { name } of indexNamesOf(node)) addTo(this.indexed, name, table);
  }

  private isBefore(earlier: Span | undefined, at: Span): boolean {
    return earlier !== undefined && this.catalog.position(earlier) < this.catalog.position(at);
  }

  private actionsBefore(table: string, at: Span): source.TableAction[] {
    return (this.actions.get(table) ?? []).filter(({ span }) => this.isBefore(span, at));
  }

  /** Whether the relation, and a view that reads it, are defined before a place. */
  isReadByView({ name }: source.ObjectName, at: Span): boolean {
    const isEarlier = ({ span }: source.Node): boolean => this.isBefore(span, at);
    return (
      (this.viewReaders.get(name.name) ?? []).some(isEarlier) &&
      this.catalog.named(['table', 'view'], name.name).some(({ node }) => isEarlier(node))
    );
  }

  /** Whether an earlier drop has left views without what they read. */
  hasStrandedViews(at: Span): boolean {
    return this.isBefore(this.firstStranding, at);
  }

  mayHaveDisabledConstraints(table: string, at: Span): boolean {
    return (
      this.isBefore(this.firstDisablingText, at) ||
      this.actionsBefore(table, at).some((action) => action.kind === 'switchConstraints' && !action.enable)
    );
  }

  /** Whether any later statement drops, renames or switches it, or a dynamic text may. */
  changesConstraint(table: string, { name, span }: source.Constraint): boolean {
    return (
      this.firstDisablingText !== undefined ||
      (this.actions.get(table) ?? []).some(
        (action) =>
          this.isBefore(span, action.span) &&
          (action.kind === 'switchConstraints'
            ? action.names[0]?.name === name?.name
            : (action.kind === 'dropConstraint' || action.kind === 'renameConstraint') &&
              action.name.name === name?.name),
      )
    );
  }

  /** In PostgreSQL, a key and its index have one name. */
  isKeyRenamed(from: string, to: string): boolean {
    return [...this.actions.values()]
      .flat()
      .some(
        (action) => action.kind === 'renameConstraint' && action.name.name === from && action.to.name === to,
      );
  }

  wasEnabled(table: string, constraint: source.Constraint, at: Span): boolean {
    return this.actionsBefore(table, at).some(
      (action) =>
        action.kind === 'switchConstraints' &&
        action.enable &&
        action.names[0]?.name === constraint.name?.name &&
        this.isBefore(constraint.span, action.span),
    );
  }

  /** Those since the table was created. */
  partitionChanges({ name, node }: Relation, at: Span): PartitionChange[] {
    return this.actionsBefore(name, at).filter(
      (action): action is PartitionChange =>
        (action.kind === 'addPartition' || action.kind === 'dropPartition') &&
        this.isBefore(node.span, action.span),
    );
  }

  /** The tables that are given an index or a key of this name, in the order of the scripts. */
  tablesWithIndex(name: string): source.ObjectName[] {
    return this.indexed.get(name) ?? [];
  }
}
