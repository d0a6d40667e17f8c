import { userSpan, type SourceFile, type Span } from '../../diagnostics/span.js';
import type * as source from '../../syntax/index.js';
import type * as oracle from '../../syntax/oracle.js';
import type * as tsql from '../../syntax/tsql.js';
import type { QualifiedName } from '../types.js';
import { Databases } from './databases.js';
import type { Owners } from './owners.js';

interface Entry<Kind extends string, Node> extends QualifiedName {
  kind: Kind;
  node: Node;
  /** The routine whose body holds the definition, as it does a temporary table's. */
  owner?: Span;
}

/** A table or a view, as it stands after one statement. `ALTER TABLE` makes a further one. */
export interface Relation extends Entry<
  'table' | 'view',
  source.CreateTable | source.CreateView | source.Select | source.CreateTableType
> {
  /** Declared columns. Those of a `query` come before any that were added. */
  columns: source.ColumnDefinition[];
  /** For a view, `CREATE TABLE ... AS` and `SELECT ... INTO`. */
  query?: source.Query;
  /** The names that the definition gives to the query's columns. */
  queryColumns?: source.Identifier[];
  /** Those of the query's columns that have been dropped. */
  droppedColumns?: string[];
  temporary: boolean;
  /** Shared by all states of the table, from its creation to its drop. */
  keys: {
    constraints: source.Constraint[];
    indexes: source.IndexDefinition[];
    /** Where each constraint that does not last is dropped. */
    dropped?: Map<source.Constraint, Span>;
  };
}

export type Definition =
  | Relation
  | Entry<'sequence', source.SequenceDefinition>
  | Entry<'synonym', source.CreateSynonym>
  | Entry<'aliasType', source.CreateAliasType>
  | Entry<'tableType', source.CreateTableType>
  | Entry<'procedure', tsql.Procedure>
  | Entry<'function', tsql.FunctionDefinition>
  | Entry<'tsqlTrigger', tsql.Trigger>
  | Entry<'subprogram', oracle.CreateSubprogram>
  | Entry<'package', oracle.Package>
  | Entry<'packageBody', oracle.Package>
  | Entry<'type', oracle.CreateType>
  | Entry<'typeBody', oracle.TypeBody>
  | Entry<'oracleTrigger', oracle.Trigger>;

export type DefinitionKind = Definition['kind'];
type DefinitionOf<Kind extends DefinitionKind> = Definition & { kind: Kind };

/** Where a name is used from. A script may define one name several times, and each use sees its own. */
export interface Viewpoint {
  span: Span;
  /** The schema of the enclosing object, which is searched before the default one. */
  schema?: string;
  /** The enclosing routine. Its body runs later, so it sees tables as later statements leave them. */
  routine?: Span;
}

/** A name that has no place of its own stands where it is looked for from. */
type WrittenName = Pick<source.ObjectName, 'schema' | 'name'> & Partial<source.ObjectName>;

interface State {
  definition: Definition;
  position: number;
}

/** One object from its creation to its drop. */
interface Life {
  states: [State, ...State[]];
  droppedAt?: number;
}

function firstOf(life: Life): Definition {
  return life.states[0].definition;
}

const POSITIONS_PER_FILE = 2 ** 32;

/** Every definition in the input, with the place from which it holds. */
export class Catalog {
  /** The name of every declared column and alias: a variable with another name is never taken for one. */
  readonly columnNames = new Set<string>();
  private readonly lives = new Map<string, Life[]>();
  private readonly fileOrder = new Map<SourceFile, number>();

  constructor(
    readonly dialect: source.Dialect,
    files: SourceFile[],
    readonly databases: Databases,
    readonly owners: Owners,
  ) {
    files.forEach((file, index) => this.fileOrder.set(file, index));
  }

  /** The schema and name that `name` spells, with the default schema left out. */
  spelled(name: WrittenName): QualifiedName {
    const schema = name.name.name.startsWith('#')
      ? undefined
      : this.spelledSchema(name.schema, name.span, name.database);
    return { schema, name: name.name.name };
  }

  /** The converted schema for one that is written at a place; nothing for the default schema. */
  spelledSchema(
    written: source.Identifier | undefined,
    at: Span | undefined,
    database?: source.Identifier,
  ): string | undefined {
    const schema = written?.name;
    const isDefault = !schema || schema === 'public' || (this.dialect === 'tsql' && schema === 'dbo');
    const home = this.databases.homeOf(database, at);
    if (isDefault) return home;
    return home && schema !== home && !schema.startsWith(`${home}_`) ? `${home}_${schema}` : schema;
  }

  /** Orders places across files, as the scripts run. An application's statement runs after them all. */
  position(span: Span): number {
    const { file, start } = userSpan(span);
    return (this.fileOrder.get(file) ?? this.fileOrder.size) * POSITIONS_PER_FILE + start;
  }

  define(definition: Definition, at: Span): void {
    const lives = this.lives.get(definition.name) ?? [];
    lives.push({ states: [{ definition, position: this.position(at) }] });
    this.lives.set(definition.name, lives);
  }

  /** Records that from `at` on, the object stands as `changed`. */
  change(definition: Definition, changed: Definition, at: Span): void {
    this.lifeOf(definition)?.states.push({ definition: changed, position: this.position(at) });
  }

  drop(definition: Definition, at: Span): void {
    const life = this.lifeOf(definition);
    if (life) life.droppedAt ??= this.position(at);
  }

  /** The definition that a name means from a viewpoint, through synonyms unless one is asked for. */
  find<Kind extends DefinitionKind>(
    kinds: readonly Kind[],
    name: WrittenName,
    from: Viewpoint,
  ): DefinitionOf<Kind> | undefined {
    const followed: Definition[] = [];
    for (let wanted = name; !wanted.server;) {
      const found = this.findDirectly(kinds, wanted, from, followed);
      if (found?.kind !== 'synonym' || kinds.includes(found.kind as Kind)) {
        return found as DefinitionOf<Kind> | undefined;
      }
      followed.push(found);
      wanted = found.node.target;
    }
    return undefined;
  }

  /** Each time that an object of this name was created or redefined, in any schema, in order. */
  named<Kind extends DefinitionKind>(kinds: readonly Kind[], name: string): DefinitionOf<Kind>[] {
    return (this.lives.get(name) ?? [])
      .map(firstOf)
      .filter((each): each is DefinitionOf<Kind> => kinds.includes(each.kind as Kind));
  }

  /** Each time that any object of these kinds was created or redefined. */
  all<Kind extends DefinitionKind>(kinds: readonly Kind[]): DefinitionOf<Kind>[] {
    return [...this.lives.keys()].flatMap((name) => this.named(kinds, name));
  }

  /** As `named`, in one schema. */
  history<Kind extends DefinitionKind>(kinds: readonly Kind[], name: QualifiedName): DefinitionOf<Kind>[] {
    return this.named(kinds, name.name).filter((each) => each.schema === name.schema);
  }

  private lifeOf(definition: Definition): Life | undefined {
    return this.lives
      .get(definition.name)
      ?.find((life) => life.states.some((state) => state.definition === definition));
  }

  private findDirectly(
    kinds: readonly DefinitionKind[],
    name: WrittenName,
    from: Viewpoint,
    followed: Definition[],
  ): Definition | undefined {
    const named = this.lives.get(name.name.name);
    if (!named) return undefined;
    const ofKind = named.filter((life) => kinds.includes(firstOf(life).kind));
    const synonyms = named.filter(
      (life) => firstOf(life).kind === 'synonym' && !followed.includes(firstOf(life)),
    );
    const { schema } = this.spelled(name.span ? name : { ...name, span: from.span });
    for (const searched of (name.schema ?? name.database) ? [schema] : [from.schema ?? schema, schema]) {
      for (const lives of [ofKind, synonyms]) {
        const found = this.pick(
          lives.filter((life) => firstOf(life).schema === searched),
          from,
        );
        if (found) return found;
      }
    }
    // `hr.jobs` and `jobs` are taken for one table when the input has no other candidate.
    if (this.dialect !== 'oracle' || this.owners.others.has(name.schema?.name ?? '')) return undefined;
    const schemas = new Set(ofKind.map((life) => firstOf(life).schema));
    const unambiguous = schemas.size === 1 && (!name.schema || schemas.has(undefined));
    return unambiguous ? this.pick(ofKind, from) : undefined;
  }

  private pick(candidates: Life[], from: Viewpoint): Definition | undefined {
    const [only] = candidates;
    if (!only || (candidates.length === 1 && only.states.length === 1)) return only && firstOf(only);
    const position = this.position(from.span);
    const ownerOf = (life: Life): Span | undefined => firstOf(life).owner;
    const own = candidates.filter((life) => ownerOf(life) === from.routine);
    const scripted = candidates.filter((life) => !ownerOf(life));
    const lives = [own, scripted, candidates].find((group) => group.length > 0) ?? [];
    const earlier = lives.findLast((life) => life.states[0].position <= position);
    const later = lives.find((life) => life.states[0].position > position);
    const life = earlier && (earlier.droppedAt ?? Infinity) >= position ? earlier : (later ?? earlier);
    if (!life) return undefined;
    const runsLater = from.routine !== undefined && ownerOf(life) !== from.routine;
    return (life.states.findLast((state) => runsLater || state.position <= position) ?? life.states[0])
      .definition;
  }
}
