/** Where a handler finds the facts of its error: in a variable of the type `plport.error`. */
import * as make from '../../../postgres/build.js';
import { replaceStatements, type List } from '../../../postgres/statement-lists.js';
import type * as pg from '../../../postgres/tree/index.js';
import { rewrite } from '../../../syntax/walk.js';
import { Body } from '../body.js';
import { codeOf } from './conditions.js';

export const ERROR_TYPE: pg.Type = { kind: 'userType', name: { schema: make.RUNTIME_SCHEMA, name: 'error' } };

/** By each field of that type: what `GET STACKED DIAGNOSTICS` calls it. */
const DIAGNOSTICS = {
  state: 'returned_sqlstate',
  message: 'message_text',
  detail: 'pg_exception_detail',
  context: 'pg_exception_context',
  constraint_name: 'constraint_name',
};

type Field = keyof typeof DIAGNOSTICS;

export function isReraise(statement: pg.PlStatement): statement is pg.Raise {
  return (
    statement.kind === 'raise' &&
    !statement.condition &&
    !statement.format &&
    !statement.using &&
    !statement.error
  );
}

export function holdsError(record: pg.Expression): pg.Expression {
  return make.isNull(make.field(record, 'state'), true);
}

/** The `plport.error` that a `RAISE` stands for, unless only PostgreSQL can make it. */
export function errorOf({ error, condition, using, format }: pg.Raise): pg.Expression | undefined {
  const code = condition && codeOf(condition);
  const message =
    using?.message ?? (condition && make.string('name' in condition ? condition.name : condition.sqlstate));
  if (error || format || !message || (condition && !code)) return error;
  return make.helper(
    'error_of',
    using?.errcode ?? make.string(code ?? 'P0001'),
    message,
    ...(using?.detail ? [using.detail] : []),
  );
}

/** The handled blocks of one depth share a variable. */
export class ErrorVariables {
  private readonly filled = new Set<pg.Expression>();

  constructor(private readonly body: Body) {}

  at(depth: number): pg.Expression {
    return this.body.singleton(
      ['v_caught', 'v_inner_caught'][depth] ?? `v_caught_at_${depth + 1}`,
      ERROR_TYPE,
    );
  }

  /** Whether an earlier block may have left its error in the variable. This one is then taken to do so. */
  isStale(variable: pg.Expression): boolean {
    return this.filled.size === this.filled.add(variable).size;
  }
}

/** The error of one handled block. */
export class ErrorRecord {
  private readonly fields = new Set<Field>();

  constructor(private readonly variable: () => pg.Expression) {}

  field(name: Field): pg.Expression {
    this.fields.add(name);
    return make.field(this.variable(), name);
  }

  whole(): pg.Expression {
    for (const name of Object.keys(DIAGNOSTICS)) this.fields.add(name as Field);
    return this.variable();
  }

  /** Fills the fields that have been asked for. */
  capture(): List {
    const items = Object.entries(DIAGNOSTICS).flatMap(([name, item]) =>
      this.fields.has(name as Field) ? { target: make.field(this.variable(), name), item } : [],
    );
    return items.length > 0 ? [{ kind: 'getDiagnostics', stacked: true, items }] : [];
  }

  /** A handler's statements with the error's facts put in. `isInHandler`: they run inside PostgreSQL's own handler. */
  read(list: List, isInHandler: boolean): List {
    return rewrite<pg.Expression, List>(list, (node) => {
      if (node.kind !== 'caught' || node.item === 'handedBack') return undefined;
      if (node.item === 'whole') return this.whole();
      if (node.item === 'sqlstate') return isInHandler ? make.keyword('sqlstate') : this.field('state');
      return node.item === 'message' && isInHandler ? make.keyword('sqlerrm') : this.field(node.item);
    });
  }

  /** A handler's statements, with each bare `RAISE` made one of the record. */
  raisingAgain(list: List): List {
    return replaceStatements(list, (statement) => {
      // A bare `RAISE` in an inner block's handler is about that block's error.
      if (statement.kind === 'block') return [{ ...statement, body: this.raisingAgain(statement.body) }];
      return isReraise(statement) ? [{ ...statement, error: this.whole() }] : undefined;
    });
  }
}

/** The list in which each call that hands an error back puts it into this variable. */
export function handingBackTo(list: List, variable: () => pg.Expression): List {
  return rewrite<pg.Expression, List>(list, (node) =>
    node.kind === 'caught' && node.item === 'handedBack' ? variable() : undefined,
  );
}

export function withRecordsRaised(list: List): List {
  return replaceStatements(list, (each) =>
    each.kind === 'raise' && each.error
      ? [
          {
            ...make.perform(make.helper('raise_error', each.error)),
            comments: each.comments,
            span: each.span,
          },
        ]
      : undefined,
  );
}
