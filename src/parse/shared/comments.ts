import type { Span } from '../../diagnostics/span.js';
import type {
  Commented,
  Comments,
  EmptyStatement,
  Expression,
  Grouping,
  TableAction,
  TableSource,
  TypeName,
} from '../../syntax/index.js';
import { isLeaf } from '../../syntax/walk.js';

/** A comment with its markers, and its offsets in the file. */
export interface SourceComment {
  start: number;
  end: number;
  text: string;
}

interface Host extends Commented {
  kind: string;
}

/** The kinds that stand in lists and yet take no comments. Any other member of a list takes them. */
// prettier-ignore
const uncommentedKinds: Record<(Expression | TableSource | Grouping | TableAction | TypeName)['kind'], true> = {
  literal: true, name: true, unary: true, binary: true, logical: true, not: true, comparison: true,
  quantified: true, isNull: true, between: true, inList: true, inQuery: true, like: true, exists: true,
  subquery: true, case: true, cast: true, call: true, member: true, row: true, star: true, default: true,
  collate: true, atTimeZone: true, variable: true, nextValue: true, bind: true, interval: true,
  subscript: true, attribute: true, queryValue: true, test: true, multisetOperation: true,
  outerJoinMarker: true, hierarchyOperator: true, grouping: true, namedType: true, anchoredType: true,
  table: true, derivedTable: true, tableFunction: true, join: true, pivot: true, unpivot: true,
  addColumn: true, alterColumn: true, addConstraint: true, dropColumn: true, dropConstraint: true,
  dropPrimaryKey: true, renameColumn: true, renameConstraint: true, renameTable: true,
  switchConstraints: true, switchTriggers: true, otherAction: true, addPartition: true, dropPartition: true,
  truncatePartition: true,
};

/**
 * Puts each comment on the nearest member of a list (a statement, a declaration, a parameter, a column, a select
 * item), and marks the members that have an empty line above. `comments` are in source order and lie within `unit`.
 * Returns `statements`, or an empty statement that carries the comments when there are none.
 */
export function attachComments<Statement extends Host>(
  statements: Statement[],
  comments: SourceComment[],
  unit: Span,
): (Statement | EmptyStatement)[] {
  if (statements.length === 0 && comments.length > 0) {
    return [{ kind: 'empty', span: unit, comments: { leading: comments.map(({ text }) => text) } }];
  }
  new CommentPlacer(unit.file.text, comments).placeAmong(statements, undefined);
  return statements;
}

class CommentPlacer {
  private next = 0;

  constructor(
    private readonly text: string,
    private readonly comments: SourceComment[],
  ) {}

  placeAmong(members: Host[], owner: Host | undefined): void {
    let previous: Host | undefined;
    for (const member of members) {
      const top = this.placeInGap(this.takeBefore(member.span.start), previous, member, owner);
      if (previous && this.hasBlankLineAbove(top)) (member.comments ??= {}).blankBefore = true;
      // Text that could not be read is kept whole, with its comments in it.
      if (member.kind === 'unparsed') this.takeBefore(member.span.end);
      else if (this.hasAnyWithin(member.span)) this.placeAmong(membersOf(member), member);
      previous = member;
    }
    this.placeInGap(this.takeBefore(owner?.span.end ?? Infinity), previous, undefined, owner);
  }

  /** Whether a comment or an empty line stands in this span. Most statements have neither, and need no search. */
  private hasAnyWithin({ start, end }: Span): boolean {
    return (this.comments[this.next]?.start ?? Infinity) < end || this.matches(/\n\s*\n/, start, end);
  }

  private takeBefore(offset: number): SourceComment[] {
    const first = this.next;
    while ((this.comments[this.next]?.start ?? Infinity) < offset) this.next++;
    return this.comments.slice(first, this.next);
  }

  /** Shares out the comments between two members, and returns where the second starts, with its comments. */
  private placeInGap(gap: SourceComment[], previous?: Host, next?: Host, owner?: Host): number {
    let top = next?.span.start ?? 0;
    if (gap.length === 0) return top;
    let index = 0;
    let bottom = previous?.span.end ?? 0;
    const takeWhile = (place: Place, fits: (comment: SourceComment) => boolean): void => {
      for (let comment = gap[index]; previous && comment && fits(comment); comment = gap[++index]) {
        add(previous, place, comment);
        bottom = comment.end;
      }
    };
    takeWhile(
      'trailing',
      ({ start, end }) =>
        this.matches(/^[ \t\u00a0,;]*$/, bottom, start) &&
        !(next && this.matches(/^[ \t\u00a0]*$/, end, next.span.start)),
    );

    let firstLeading = gap.length;
    for (let comment = gap.at(-1); next && comment && firstLeading > index; comment = gap[firstLeading - 1]) {
      if (owner && !this.matches(/^[\s,;]*$/, comment.end, top)) break;
      top = comment.start;
      firstLeading--;
    }
    const leading = gap.splice(firstLeading);
    takeWhile('following', ({ start }) => !owner || this.matches(/^[\s,;]*$/, bottom, start));
    if (owner) for (const comment of gap.slice(index)) add(owner, 'leading', comment);
    if (next) for (const comment of leading) add(next, 'leading', comment);
    return top;
  }

  private matches(pattern: RegExp, start: number, end: number): boolean {
    return pattern.test(this.text.slice(start, end));
  }

  private hasBlankLineAbove(offset: number): boolean {
    let lineBreaks = 0;
    for (let at = offset - 1; at >= 0 && lineBreaks < 2; at--) {
      const character = this.text[at];
      if (character === '\n') lineBreaks++;
      else if (character?.trim()) break;
    }
    return lineBreaks === 2;
  }
}

type Place = Exclude<keyof Comments, 'blankBefore'>;

function add(host: Host, place: Place, comment: SourceComment): void {
  ((host.comments ??= {})[place] ??= []).push(comment.text);
}

/** The nearest list members under a node, in source order. */
function membersOf(host: Host): Host[] {
  const members: Host[] = [];
  const pending: object[] = [host];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const fields = node as Record<string, unknown>;
    if (isLeaf(fields['kind'])) continue;
    for (const key in fields) {
      const child = fields[key];
      if (typeof child !== 'object' || child === null || key === 'span' || key === 'comments') continue;
      if (!Array.isArray(child)) pending.push(child);
      else {
        for (const item of child as unknown[]) {
          if (typeof item !== 'object' || item === null) continue;
          if (takesComments(item)) members.push(item);
          else pending.push(item);
        }
      }
    }
  }
  return members.sort((left, right) => left.span.start - right.span.start);
}

function takesComments(item: Partial<Host>): item is Host {
  return item.kind !== undefined && item.span !== undefined && !Object.hasOwn(uncommentedKinds, item.kind);
}
