/** Which variables may still be read, before and after each statement. */
import type { List } from '../postgres/statement-lists.js';
import type * as pg from '../postgres/tree/index.js';
import { isHarmlessStatement } from './harmless.js';
import { isError } from './jumps.js';
import type { Variables } from './variables.js';

/** What is live at each place to which control may leave a statement. */
interface Ways {
  error: bigint;
  return: bigint;
  /** Innermost last. Only a loop has a `start`. */
  around: { label?: string; end: bigint; start?: bigint }[];
}

export interface Live {
  before: bigint;
  after: bigint;
  onError: bigint;
}

export class Liveness {
  private readonly found = new Map<pg.PlStatement, Live>();
  private readonly exposed = new Map<pg.Loop, bigint>();
  /** What the body reads before it has assigned it. */
  readonly atEntry: bigint;

  constructor(
    body: pg.Block,
    private readonly variables: Variables,
  ) {
    const ways = { error: 0n, return: variables.outputs, around: [] };
    this.atEntry = this.list([{ ...body, declarations: [] }], variables.outputs, ways, true);
  }

  at(statement: pg.PlStatement): Live {
    const { everything } = this.variables;
    return this.found.get(statement) ?? { before: everything, after: everything, onError: everything };
  }

  private list(list: List, after: bigint, ways: Ways, keeps: boolean): bigint {
    return list.reduceRight((live, statement) => {
      const fails = ways.error !== 0n && !isHarmlessStatement(statement, this.variables);
      const before = this.before(statement, live, ways, keeps) | (fails ? ways.error : 0n);
      // One node may stand in several places.
      const other = keeps ? this.found.get(statement) : undefined;
      if (keeps)
        this.found.set(statement, {
          before: before | (other?.before ?? 0n),
          after: live | (other?.after ?? 0n),
          onError: ways.error | (other?.onError ?? 0n),
        });
      return before;
    }, after);
  }

  private before(statement: pg.PlStatement, after: bigint, ways: Ways, keeps: boolean): bigint {
    const { reads, replaces } = this.variables.usesOf(statement);
    switch (statement.kind) {
      case 'if':
      case 'caseStatement':
        return [...statement.branches.map(({ body }) => body), statement.otherwise ?? []].reduce(
          (live, body) => live | this.list(body, after, ways, keeps),
          reads,
        );
      case 'block': {
        const inner = { ...ways, around: [...ways.around, { label: statement.label, end: after }] };
        const error = (statement.handlers ?? []).reduce(
          (live, { body }) => live | this.list(body, after, inner, keeps),
          ways.error,
        );
        // Any statement may be cancelled, so a handler's needs count from the start.
        return reads | ((this.list(statement.body, after, { ...inner, error }, keeps) | error) & ~replaces);
      }
      case 'loop':
        return this.loop(statement, after, ways, keeps);
      case 'exit':
      case 'continue': {
        const target = ways.around.findLast(({ label, start }) =>
          statement.label ? label === statement.label : start !== undefined,
        );
        return (
          reads |
          ((statement.kind === 'exit' ? target?.end : target?.start) ?? 0n) |
          (statement.when ? after : 0n)
        );
      }
      case 'return':
        return reads | ways.return;
      case 'returnNext':
        return reads | after | this.variables.outputs;
      case 'assign':
        // A count that only feeds itself is not read.
        if (isHarmlessStatement(statement, this.variables) && this.variables.of(statement.target)?.purpose)
          return (reads & ~replaces) | (reads & replaces ? after : after & ~replaces);
        return reads | (after & ~replaces);
      default:
        return reads | (isError(statement) ? 0n : after & ~replaces);
    }
  }

  /** All that is live outside is taken to be so throughout, which spares a search for the fixed point. */
  private loop(loop: pg.Loop, after: bigint, ways: Ways, keeps: boolean): bigint {
    const { reads, replaces } = this.variables.usesOf(loop);
    const exposed =
      this.exposed.get(loop) ?? this.list(loop.body, 0n, { error: 0n, return: 0n, around: [] }, false);
    this.exposed.set(loop, exposed);
    const outside = ways.around.reduce(
      (live, { end, start = 0n }) => live | end | start,
      ways.error | ways.return,
    );
    const start = reads | (exposed & ~replaces) | after | outside;
    if (keeps)
      this.list(
        loop.body,
        start,
        { ...ways, around: [...ways.around, { label: loop.label, end: after, start }] },
        true,
      );
    return start;
  }
}
