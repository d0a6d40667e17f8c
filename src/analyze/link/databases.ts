/**
 * SQL Server's databases, in a PostgreSQL that has one. They share its schemas for as long as their names differ. One that
 * has a name of another's, or that the user maps, gets schemas of its own: `archive` for its `dbo`, `archive_sales` for `sales`.
 */
import type { SourceFile, Span } from '../../diagnostics/span.js';
import type * as source from '../../syntax/index.js';
import type * as tsql from '../../syntax/tsql.js';
import { walk, walkKinds } from '../../syntax/walk.js';

type Script = source.Script<source.TopLevelStatement>;
type Name = Pick<source.ObjectName, 'database' | 'schema' | 'name'>;

/** Why a database was given schemas of its own. */
export interface Clash {
  span: Span;
  database: string;
  schema: string;
  object: string;
}

const DEFINING = [
  'createTable',
  'createView',
  'createSequence',
  'createAliasType',
  'createTableType',
  'procedure',
  'function',
];
/** Scripts pass through these, and ask them about the server. */
const SYSTEM = ['master', 'tempdb', 'msdb', 'model'];

function keyOf({ schema, name }: Name): string {
  return `${schema?.name || 'dbo'}.${name.name}`;
}

/** The name of another database's object that a node holds. */
function foreignNameOf(
  node: source.TopLevelStatement | source.TableReference | source.Call,
): source.ObjectName | undefined {
  if (node.kind === 'call') {
    const [database, schema, name] = node.name;
    return name && node.name.length === 3 ? { span: node.span, database, schema, name } : undefined;
  }
  const { name, table, target, procedure } = node as Partial<
    Record<'name' | 'table' | 'target' | 'procedure', Partial<source.ObjectName>>
  >;
  return [name, table, target, procedure].find((each) => each?.database && !each.server) as
    source.ObjectName | undefined;
}

interface Use {
  start: number;
  database: string;
}

/** A dynamic text has its own database in use, which ends with it. */
const usesOfTexts = new WeakMap<SourceFile, Use[]>();

function usesIn(statement: source.TopLevelStatement): tsql.Use[] {
  const uses: tsql.Use[] = [];
  if (['use', 'if', 'block', 'tryCatch', 'while'].includes(statement.kind))
    walkKinds<tsql.Use>(statement, ['use'], (use) => void uses.push(use));
  return uses;
}

function useOf({ span, database }: tsql.Use): Use {
  return { start: span.start, database: database.name };
}

/** Takes note of a dynamic text. `database` is the one whose `sp_executesql` runs it. */
export function noteDynamicText({ file, units }: Script, database: source.Identifier | undefined): void {
  const uses = units.flatMap(({ statements }) => statements.flatMap(usesIn)).map(useOf);
  usesOfTexts.set(file, database ? [{ start: 0, database: database.name }, ...uses] : uses);
}

export class Databases {
  /** For each database that has schemas of its own, that which stands for its `dbo`. */
  private readonly moved = new Map<string, string>();
  private readonly uses = new Map<SourceFile, Use[]>();
  private readonly nestedUses = new Set<tsql.Use>();
  /** The databases in which the input defines something, or that it says it runs in. */
  private readonly known = new Set(['tempdb']);
  readonly clashes: Clash[] = [];

  constructor(scripts: Script[], mapped: ReadonlyMap<string, string>) {
    for (const [database, schema] of mapped) {
      this.known.add(database);
      if (schema !== 'public' && schema !== 'dbo') this.moved.set(database, schema);
    }
    this.readUses(scripts);
    if (scripts.length > 0) this.separate(scripts, mapped);
  }

  private readUses(scripts: Script[]): void {
    const baseName = (path: string): string =>
      path.replaceAll('"', '').trim().split(/[\\/]/).at(-1)?.toLowerCase() ?? '';
    const inherited = new Map<string, string>();
    for (const { file, units } of scripts) {
      const first = inherited.get(baseName(file.path));
      const uses = first ? [{ start: 0, database: first }] : [];
      for (const node of units.flatMap(({ statements }) => statements)) {
        for (const use of usesIn(node)) {
          uses.push(useOf(use));
          if (use !== node) this.nestedUses.add(use);
        }
        const current = uses.at(-1)?.database;
        // An included script runs in the database of the one that includes it.
        if (node.kind === 'clientCommand' && node.command === 'include' && current)
          inherited.set(baseName(node.text), current);
      }
      this.uses.set(file, uses);
      for (const { database } of uses) this.known.add(database);
    }
  }

  private separate(scripts: Script[], mapped: ReadonlyMap<string, string>): void {
    // By database; what stands before any `USE` is under the empty name.
    const defined = new Map<string, Map<string, Span>>();
    const named = new Map<string, Map<string, Span>>();
    const note = (into: typeof named, database: string, name: source.ObjectName): void => {
      const names = into.get(database) ?? new Map<string, Span>();
      if (!name.name.name.startsWith('#') && !names.has(keyOf(name)))
        into.set(database, names.set(keyOf(name), name.span));
    };
    const usedTogether = new Set<string>();
    for (const { statements, span } of scripts.flatMap(({ units }) => units)) {
      const foreign: source.ObjectName[] = [];
      walk<source.TopLevelStatement | source.TableReference | source.Call>(statements, (node) => {
        const name = foreignNameOf(node);
        if (name) foreign.push(name);
        if (DEFINING.includes(node.kind)) {
          const { name: own } = node as source.CreateTable;
          note(defined, own.database?.name ?? this.currentAt(own.span) ?? '', own);
        }
        return (node.kind as string) !== 'values';
      });
      for (const name of foreign) note(named, name.database?.name ?? '', name);
      if (foreign.length === 0 || this.currentAt(span)) continue;
      walkKinds<source.TableReference>(statements, ['table'], ({ name }) => {
        for (const each of foreign)
          if (!name.database && keyOf(each) === keyOf(name)) usedTogether.add(each.database?.name ?? '');
      });
    }
    const rank = (database: string): number =>
      SYSTEM.includes(database) ? 0 : (defined.get(database)?.size ?? 0);
    // Of two that define as much, the one that the scripts end in comes first.
    const byRank = [...defined.keys()]
      .filter(Boolean)
      .reverse()
      .sort((left, right) => rank(right) - rank(left));
    const others = [...named.keys()].filter(
      (database) => !defined.has(database) && !SYSTEM.includes(database),
    );
    // Scripts that never say where they run may still name their own database.
    const own =
      byRank.length > 0
        ? undefined
        : others.find(
            (database) =>
              !usedTogether.has(database) &&
              [...(named.get(database)?.keys() ?? [])].every((key) => defined.get('')?.has(key)),
          );
    const hasOwnName = byRank.length > 0 || others.some((database) => this.known.has(database));
    const taken = new Set(byRank.length > 0 ? [] : defined.get('')?.keys());
    for (const [index, database] of [...byRank, ...others].entries()) {
      if (this.moved.has(database) || (database === own && !hasOwnName)) continue;
      const names = new Map([...(named.get(database) ?? []), ...(defined.get(database) ?? [])]);
      const isMain =
        mapped.has(database) ||
        (index === 0 && defined.has(database)) ||
        (byRank.length === 0 && this.known.has(database));
      const [object, span] = (isMain ? undefined : [...names].find(([key]) => taken.has(key))) ?? [];
      if (object && span) {
        const keys = [...defined.values()].flatMap((each) => [...each.keys()]);
        const schema = keys.some((key) => key.startsWith(`${database}.`)) ? `${database}_db` : database;
        this.moved.set(database, schema);
        this.clashes.push({ span, database, schema, object });
      } else
        for (const key of [...names.keys(), ...(isMain ? (defined.get('')?.keys() ?? []) : [])])
          taken.add(key);
    }
    for (const database of defined.keys()) this.known.add(database);
  }

  /** The database that the last `USE` before a place names. */
  private currentAt({ file, start }: Span): string | undefined {
    const last = (this.uses.get(file) ?? usesOfTexts.get(file))?.findLast((use) => use.start <= start);
    return last?.database ?? (file.origin && this.currentAt(file.origin));
  }

  /** Whether only running the script tells if the statement changes the database. */
  isConditional(use: tsql.Use): boolean {
    return this.nestedUses.has(use);
  }

  /** The schema that stands for `dbo` of a database, by default of the one in use; nothing where that is the default schema. */
  homeOf(database: source.Identifier | undefined, at: Span | undefined): string | undefined {
    return this.moved.size === 0
      ? undefined
      : this.moved.get(database?.name ?? (at && this.currentAt(at)) ?? '');
  }

  /** Whether a converted schema is one of the database that is in use at a place. */
  holds(schema: string | undefined, at: Span): boolean {
    const isOf = (home: string): boolean => schema === home || schema?.startsWith(`${home}_`) === true;
    const home = this.homeOf(undefined, at);
    return home ? isOf(home) : ![...this.moved.values()].some(isOf);
  }

  /** Whether the input or the configuration says what the database is. */
  isKnown(database: string): boolean {
    return this.known.has(database) || this.moved.has(database);
  }

  get areSeparated(): boolean {
    return this.moved.size > 0;
  }
}
