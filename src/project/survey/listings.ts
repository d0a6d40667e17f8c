/** Cuts the source and the converted files into the code of each object. */
import { positionOf, userSpan } from '../../diagnostics/span.js';
import type { PrintedStatement } from '../printed.js';
import type { Entry, Inventory, Stretch } from './inventory.js';
import type { Excerpt, Listing } from './model.js';

/** A file with its passwords masked. */
export interface Text {
  name: string;
  lines: string[];
}

interface Range {
  text: Text;
  first: number;
  last: number;
  /** Lines to show even past the limit. */
  wanted: number[];
}

interface Link {
  sourceName: string;
  sourceLine: number;
  outputName: string;
  outputLine: number;
}

interface Code {
  source: Range[];
  converted: Range[];
  links: Link[];
}

// A script may load millions of rows. Past its limit, a listing shows only the lines around diagnostics.
const MOST_LINES = { script: 300, object: 3000 };
const MOST_LINES_IN_ALL = 6000;
const CONTEXT_LINES = 3;
const LONGEST_LINE = 600;

const ADDED_BY_PLPORT = /^(?:re)?set client_|^\\/i;

/** The first line of the comments that stand above a line, at `least` at the earliest. */
function withComments(lines: string[], line: number, least: number, crossesBlanks: boolean): number {
  let first = line;
  let isInComment = false;
  for (let above = line - 1; above >= least; above--) {
    const text = lines[above - 1]?.trim() ?? '';
    isInComment ||= text.endsWith('*/');
    if (isInComment && !text.includes('/*')) continue;
    if (text === '' && crossesBlanks) continue;
    if (!/^(?:--|\/\*|rem\b)/i.test(text)) break;
    [first, isInComment] = [above, false];
  }
  return first;
}

function cut(line: string): string {
  return line.length > LONGEST_LINE
    ? `${line.slice(0, LONGEST_LINE)} [${line.length - LONGEST_LINE} more characters]`
    : line.trimEnd();
}

function lengthOf(ranges: Range[]): number {
  return ranges.reduce((sum, { first, last }) => sum + last - first + 1, 0);
}

/** The excerpts to show, and for each of their lines its place among them all. */
function shown(
  ranges: Range[],
  limit: number,
): { excerpts: Excerpt[]; placeOf: (file: string, line: number) => number | undefined; count: number } {
  const excerpts: Excerpt[] = [];
  const pieces: { file: string; start: number; end: number; place: number }[] = [];
  let count = 0;
  for (const { text, first, last, wanted } of ranges) {
    let next = first;
    const show = (from: number, to: number): void => {
      const [start, end] = [Math.max(from, next), Math.min(to, last)];
      if (start > end || count >= MOST_LINES_IN_ALL) return;
      const piece = text.lines
        .slice(start - 1, end)
        .map(cut)
        .join('\n');
      const open = start > first && start === next ? excerpts.at(-1) : undefined;
      if (open) open.text += `\n${piece}`;
      else excerpts.push({ file: text.name, line: start, text: piece });
      pieces.push({ file: text.name, start, end, place: count });
      count += end - start + 1;
      next = end + 1;
    };
    show(first, first + limit - count - 1);
    for (const line of wanted) show(line - CONTEXT_LINES, line + CONTEXT_LINES);
  }
  const placeOf = (name: string, line: number): number | undefined => {
    const piece = pieces.findLast(({ file, start, end }) => start <= line && line <= end && file === name);
    return piece && piece.place + line - piece.start;
  };
  return { excerpts, placeOf, count };
}

/** The longest run of pairs that rises on both sides, out of pairs that are in the order of the second. */
function longestRising(pairs: Listing['anchors']): Listing['anchors'] {
  interface Chain {
    pair: [number, number];
    before?: Chain;
  }
  const ends: Chain[] = [];
  for (const pair of pairs) {
    const length = ends.findLastIndex((end) => end.pair[0] < pair[0]) + 1;
    if (ends[length]?.pair[0] !== pair[0]) ends[length] = { pair, before: ends[length - 1] };
  }
  const rising: Listing['anchors'] = [];
  for (let chain = ends.at(-1); chain; chain = chain.before) rising.push(chain.pair);
  return rising.reverse();
}

export class Listings {
  private readonly code = new Map<Entry, Code>();

  constructor(private readonly inventory: Inventory) {}

  private codeOf(entry: Entry): Code {
    const code = this.code.get(entry) ?? { source: [], converted: [], links: [] };
    this.code.set(entry, code);
    return code;
  }

  /** The comments above a stretch go with it. */
  addSource(text: Text, stretches: Stretch[], flaggedLines: Set<number>): void {
    const firsts = stretches.map(({ line }, index) =>
      withComments(text.lines, line, stretches[index - 1]?.line ?? 1, true),
    );
    stretches.forEach(({ entry, lastLine }, index) => {
      const [following = Infinity, followingOwn] = [firsts[index + 1], stretches[index + 1]?.line];
      let first = firsts[index] ?? 1;
      let last = following === followingOwn ? lastLine : Math.min(lastLine, following - 1);
      while (first <= last && !text.lines[first - 1]?.trim()) first++;
      while (first <= last && !text.lines[last - 1]?.trim()) last--;
      const wanted: number[] = [];
      for (let line = first; line <= last; line++) if (flaggedLines.has(line)) wanted.push(line);
      if (first <= last) this.codeOf(entry).source.push({ text, first, last, wanted });
    });
  }

  /** `flaggedIn` gives the name and the flagged lines of a source, by its path. */
  addOutput(
    text: Text,
    statements: PrintedStatement[],
    flaggedIn: (path: string) => { name: string; flaggedLines: Set<number> } | undefined,
  ): void {
    let open: { entry: Entry; range: Range } | undefined;
    const reach = (entry: Entry, first: number, last: number): Range => {
      if (open?.entry !== entry) {
        if (open) open.range.last = Math.min(open.range.last, first - 1);
        open = { entry, range: { text, first, last, wanted: [] } };
        this.codeOf(entry).converted.push(open.range);
      }
      open.range.last = last;
      return open.range;
    };
    let previousEnd = 0;
    for (const statement of statements) {
      const last = statement.lastLine;
      let first: number | undefined = withComments(text.lines, statement.line, previousEnd + 1, false);
      previousEnd = last;
      for (const origin of statement.origins) {
        const span = userSpan(origin.span);
        const [entry, source] = [this.inventory.at(span), flaggedIn(span.file.path)];
        if (!entry || !source) continue;
        const range = reach(entry, first ?? origin.line, last);
        const sourceLine = positionOf(span).line;
        if (source.flaggedLines.has(sourceLine)) range.wanted.push(origin.line);
        const link = { sourceName: source.name, sourceLine, outputName: text.name, outputLine: origin.line };
        const { links } = this.codeOf(entry);
        if (links.length < MOST_LINES_IN_ALL) links.push(link);
        first = undefined;
      }
      // A statement with no origin is one of several that were printed together.
      if (first !== undefined && open && !ADDED_BY_PLPORT.test(statement.text)) open.range.last = last;
    }
  }

  of(entry: Entry): { lines: number; listing: Listing } {
    const { source, converted, links } = this.codeOf(entry);
    const limit = entry.kind === 'script' ? MOST_LINES.script : MOST_LINES.object;
    const [left, right] = [shown(source, limit), shown(converted, limit)];
    const pairs = new Map<number, [number, number]>();
    for (const { sourceName, sourceLine, outputName, outputLine } of links) {
      const from = left.placeOf(sourceName, sourceLine);
      const to = right.placeOf(outputName, outputLine);
      if (from !== undefined && to !== undefined && !pairs.has(to)) pairs.set(to, [from, to]);
    }
    const lines = lengthOf(source);
    const omittedLines = lines + lengthOf(converted) - left.count - right.count;
    const anchors = longestRising([...pairs.values()]);
    return { lines, listing: { source: left.excerpts, converted: right.excerpts, anchors, omittedLines } };
  }
}
