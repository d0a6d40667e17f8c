/**
 * The general form of a block that is rolled back: it is left at each of its transaction statements, and entered again.
 * A variable then holds the number of that statement, and all before it is skipped.
 */
import * as make from '../../../postgres/build.js';
import { everyStatement, mapLists, type List, type Place } from '../../../postgres/statement-lists.js';
import type * as pg from '../../../postgres/tree/index.js';
import { Body } from '../body.js';
import { withComments } from '../statements.js';

/** Whether a statement can be skipped into. A `FOR` loop and a handler cannot be. */
export function canResume(path: Place[]): boolean {
  return path.slice(0, -1).every(({ list, index }, level) => {
    const holder = list[index];
    if (holder?.kind === 'loop') return !holder.control || holder.control.kind === 'whileControl';
    return holder?.kind === 'block' ? holder.body === path[level + 1]?.list : holder?.kind === 'if';
  });
}

export interface Point {
  /** What leaves the block. */
  leaving: List;
  /** It is left only if this holds. */
  when?: pg.Expression;
  /** What stands in the statement's place after that. */
  staying: List;
}

export class Resumption {
  /** 0 while the statements run. */
  readonly place: pg.Expression;
  private readonly numbers: Map<pg.PlStatement, number>;

  constructor(
    private readonly points: Map<pg.PlStatement, Point>,
    private readonly body: Body,
  ) {
    this.place = body.temporary('v_resume_at', make.type('integer'));
    this.numbers = new Map([...points.keys()].map((each, index) => [each, index + 1]));
  }

  /** Whether the block was left at one of these statements. */
  wasLeftAt(statements: List): pg.Expression {
    return this.isAt(this.numbersIn(statements));
  }

  private isAt(numbers: number[]): pg.Expression {
    const [only = 0] = numbers;
    return numbers.length > 1
      ? { kind: 'in', operand: this.place, items: numbers.map(make.number), negated: false }
      : make.binary(this.place, '=', make.number(only));
  }

  private numbersIn(list: List): number[] {
    return everyStatement(list).flatMap((each) => this.numbers.get(each) ?? []);
  }

  skipping(list: List): List {
    const result: List = [];
    let skipped: List = [];
    const last = list.findLastIndex((each) => this.numbersIn([each]).length > 0);
    for (const [index, statement] of list.entries()) {
      const numbers = this.numbersIn([statement]);
      if (index > last) result.push(statement);
      else if (numbers.length === 0) skipped.push(statement);
      else {
        result.push(
          ...(skipped.every(({ kind }) => kind === 'commentOnly')
            ? skipped
            : [make.ifThen(this.isAt([0]), skipped)]),
        );
        skipped = [];
        const entered = this.entering(statement);
        result.push(...(index === last ? entered : [make.ifThen(this.isAt([0, ...numbers]), entered)]));
      }
    }
    return result;
  }

  private entering(statement: pg.PlStatement): List {
    const [point, running] = [this.points.get(statement), this.isAt([0])];
    if (point) {
      const noting = make.assign(this.place, make.number(this.numbers.get(statement) ?? 0));
      const leaving = make.ifThen(point.when ? make.and(running, point.when) : running, [
        noting,
        ...point.leaving,
      ]);
      return withComments(
        [leaving, make.assign(this.place, make.number(0)), ...point.staying],
        statement.comments,
      );
    }
    if (statement.kind === 'block' && statement.declarations.length > 0)
      return this.entering(this.withoutDeclarations(statement));
    const inner = mapLists(statement, (list) => this.skipping(list));
    const orResuming = (condition: pg.Expression, list: List): pg.Expression =>
      this.numbersIn(list).length > 0
        ? make.or(this.wasLeftAt(list), make.and(running, condition))
        : make.and(running, condition);
    if (inner.kind === 'if' && statement.kind === 'if')
      return [
        {
          ...inner,
          branches: inner.branches.map((branch, index) => ({
            ...branch,
            condition: orResuming(branch.condition, statement.branches[index]?.body ?? []),
          })),
        },
      ];
    if (inner.kind !== 'loop' || inner.control?.kind !== 'whileControl') return [inner];
    return [
      {
        ...inner,
        control: { ...inner.control, condition: orResuming(inner.control.condition, [statement]) },
      },
    ];
  }

  /** A block's variables must outlast its being left, so they become the routine's. */
  private withoutDeclarations(block: pg.Block): pg.Block {
    const assignments = block.declarations.flatMap((each) =>
      each.kind === 'variableDeclaration'
        ? make.assign(make.variable(each.name), each.value ?? make.NULL)
        : [],
    );
    this.body.declarations.push(
      ...block.declarations.map((each) => ({ ...each, value: undefined, notNull: false })),
    );
    return { ...block, declarations: [], body: [...assignments, ...block.body] };
  }
}
