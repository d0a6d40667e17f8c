/** The objects of the input, and which of them each stretch of the source belongs to. */
import { lastLineOf, positionOf, userSpan, type SourceFile, type Span } from '../../diagnostics/span.js';
import { groupBy } from '../../syntax/group-by.js';
import type { Dialect, TopLevelStatement, Unit } from '../../syntax/index.js';
import { partOf, type Definition, type Name, type Part } from './parts.js';
import { boundaryAt, keyOf, scriptOf } from './places.js';

export interface Source {
  file: SourceFile;
  /** What the survey calls it. */
  name: string;
  dialect: Dialect;
  units: Unit<TopLevelStatement>[];
  /** The lines that have a warning or an error. */
  flaggedLines: Set<number>;
}

export interface Entry {
  id: string;
  kind: string;
  name: string;
  schema: string;
  file: string;
  line: number;
  keys: Set<string>;
  /** The one that stands last. */
  definition?: Definition;
}

export interface Stretch {
  entry: Entry;
  line: number;
  column: number;
  lastLine: number;
}

function dotted(...names: (string | undefined)[]): string {
  return names.filter(Boolean).join('.');
}

/** A data script has a statement for each row, and they need no part each. */
function partsOf({ units }: Source): Part[] {
  const parts: Part[] = [];
  const add = (part: Part): void => {
    const last = parts.at(-1);
    if (part.role === 'other' && last?.role === 'other' && !part.inner && !last.inner)
      last.span = { ...last.span, end: part.span.end };
    else parts.push(part);
  };
  for (const unit of units) {
    if (unit.parseLater) add({ role: 'other', span: unit.span });
    for (const statement of unit.statements) add(partOf(statement));
  }
  return parts;
}

function isFlagged({ span }: Part, { flaggedLines }: Source): boolean {
  const lastLine = lastLineOf(span);
  for (let { line } = positionOf(span); line <= lastLine; line++) if (flaggedLines.has(line)) return true;
  return false;
}

export class Inventory {
  readonly entries: Entry[] = [];
  /** By the path of each file, in order. */
  readonly stretches = new Map<string, Stretch[]>();
  private readonly byIdentity = new Map<string, Entry>();
  private readonly byPart = new Map<Part, Entry>();
  private readonly idCounts = new Map<string, number>();
  private readonly schemaSpellings = new Map<string, string>();
  private readonly offered = new Map<string, string[]>();
  private readonly byBareName: Map<string | undefined, Entry[]>;

  constructor(sources: Source[]) {
    const parted = sources.map((source) => ({ source, parts: partsOf(source) }));
    for (const { source, parts } of parted) this.define(parts, source);
    this.byBareName = groupBy(this.entries, ({ definition }) =>
      definition?.parent ? undefined : definition?.name.toLowerCase(),
    );
    for (const { source, parts } of parted) this.stretches.set(source.file.path, this.divide(parts, source));
  }

  at(span: Span): Entry | undefined {
    const place = userSpan(span);
    const { line, column } = positionOf(place);
    return boundaryAt(this.stretches.get(place.file.path) ?? [], line, column)?.entry;
  }

  /** Whether it is a member that its package's specification does not offer. */
  isPrivate({ parent = '', name }: Definition): boolean {
    return this.offered.get(parent.toLowerCase())?.includes(name.toLowerCase()) === false;
  }

  /** Overloads share an id but for a number. */
  private entry(facts: Omit<Entry, 'keys'>, signature = ''): Entry {
    const identity = `${facts.id} ${signature.toLowerCase()}`;
    const known = this.byIdentity.get(identity);
    if (known) return known;
    const count = (this.idCounts.get(facts.id) ?? 0) + 1;
    this.idCounts.set(facts.id, count);
    const entry = { ...facts, id: count === 1 ? facts.id : `${facts.id}:${count}`, keys: new Set<string>() };
    this.byIdentity.set(identity, entry);
    this.entries.push(entry);
    return entry;
  }

  private schemaOf({ kind, parent, schema, name }: Definition, dialect: Dialect): string {
    const written = kind === 'package' ? name : (parent ?? schema ?? (dialect === 'tsql' ? 'dbo' : ''));
    const spelling = this.schemaSpellings.get(written.toLowerCase()) ?? written;
    this.schemaSpellings.set(written.toLowerCase(), spelling);
    return spelling;
  }

  private define(parts: Part[], source: Source): void {
    for (const part of parts) {
      if (part.role === 'defines') {
        const { kind, parent, schema, signature, offers } = part;
        const key = keyOf(dotted(parent ?? schema, part.name));
        const place = { file: source.name, line: positionOf(part.span).line };
        const naming = {
          name: dotted(schema, parent, part.name),
          schema: this.schemaOf(part, source.dialect),
        };
        const entry = this.entry({ id: `${kind}:${key}`, kind, ...naming, ...place }, signature);
        Object.assign(entry, place, { definition: part });
        entry.keys.add(key);
        this.byPart.set(part, entry);
        if (offers) this.offered.set(part.name.toLowerCase(), offers);
      }
      if (part.role !== 'amends') this.define(part.inner ?? [], source);
    }
  }

  /** An Oracle script may name a table with its owner in one place, and without in another. */
  private amended({ schema, name }: Name, dialect: Dialect): Entry | undefined {
    const namesakes = this.byBareName.get(name.toLowerCase()) ?? [];
    const [only] = dialect === 'oracle' && namesakes.length === 1 ? namesakes : [];
    const key = keyOf(dotted(schema, name));
    return namesakes.find(({ keys }) => keys.has(key)) ?? only;
  }

  /** Housekeeping joins what follows it, unless it has a warning or an error of its own. */
  private divide(parts: Part[], source: Source): Stretch[] {
    const stretches: Stretch[] = [];
    const script = (span: Span): Entry =>
      this.entry({ ...scriptOf(source.name), line: positionOf(span).line });
    const ownerOf = (part: Part): Entry | undefined =>
      part.role === 'amends' ? this.amended(part, source.dialect) : this.byPart.get(part);
    const extend = (stretch: Stretch): void => {
      const last = stretches.at(-1);
      if (last?.entry === stretch.entry) last.lastLine = Math.max(last.lastLine, stretch.lastLine);
      else stretches.push(stretch);
    };
    const add = (part: Part, entry: Entry, opening = part.span): void => {
      let { line, column } = positionOf(opening);
      for (const inner of (part.role !== 'amends' && part.inner) || []) {
        const innerLine = positionOf(inner.span).line;
        if (line <= innerLine) extend({ entry, line, column, lastLine: innerLine - 1 });
        add(inner, ownerOf(inner) ?? entry);
        [line, column] = [lastLineOf(inner.span) + 1, 0];
      }
      const lastLine = lastLineOf(part.span);
      if (line <= lastLine) extend({ entry, line, column, lastLine });
    };

    let waiting: Span | undefined;
    for (const part of parts) {
      const owner = ownerOf(part);
      const isHousekeeping = part.role === 'amends' ? part.isHousekeeping : part.role === 'housekeeping';
      if (!owner && isHousekeeping && !isFlagged(part, source))
        waiting = { ...(waiting ?? part.span), end: part.span.end };
      else {
        add(part, owner ?? script(waiting ?? part.span), waiting);
        waiting = undefined;
      }
    }
    if (waiting) add({ role: 'other', span: waiting }, stretches.at(-1)?.entry ?? script(waiting));
    return stretches;
  }
}
