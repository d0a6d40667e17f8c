import { PLAIN_FACTS, type ErrorFacts } from '../../../analyze/link/error-flow.js';
import type { Column, SqlType } from '../../../analyze/types.js';
import { undeclaredName } from '../../../diagnostics/catalogue/code.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type * as tsql from '../../../syntax/tsql.js';
import { contains, sameTree } from '../../../syntax/walk.js';
import { Body } from '../../shared/body.js';
import { fail, Slot, type Context } from '../../shared/context.js';
import type { QueryResult, Value } from '../../shared/dialect.js';
import { prefixed } from '../../shared/names.js';
import { coerce, targetType } from '../../shared/types.js';
import { isSetOnce } from '../lookups.js';
import type { Cursor } from './cursors.js';
import type { DeclaredTable } from './table-arrays/index.js';

/** A table that only this body has: a table variable, a table-valued parameter, `inserted` or `deleted`. */
interface LocalTable {
  columns: Column[];
  /** A table's name, or the query that gives its rows. */
  source: pg.ObjectName | pg.Query;
  /** The parameter that the query reads. */
  array?: pg.Expression;
}

/** What is known of one routine or batch while it is converted. T-SQL's variables last to the end of it. */
export class Frame {
  readonly body: Body;
  private readonly own: tsql.Statement[];
  readonly declarations: pg.Declaration[] = [];
  readonly variables = new Map<string, Value>();
  /** PostgreSQL ignores the scale of a parameter, so what is put into one must be rounded. */
  readonly parameters = new Set<pg.Expression>();
  /** The source names of the `OUTPUT` parameters. */
  readonly outputs = new Set<string>();
  readonly tables = new Map<string, LocalTable>();
  readonly cursors = new Map<string, Cursor>();
  /** Each result set, by the query of the `RETURN QUERY` that stands for it until the routine's form is settled. */
  readonly results = new Map<unknown, QueryResult>();
  /** Statements for the start of the body: its table variables. */
  readonly opening: pg.PlStatement[] = [];
  /** In a function: its table variables, whose form is settled once its body is converted. */
  functionTables?: DeclaredTable[];
  /** The temporary tables that end with the body. */
  readonly temporaries = new Map<
    string,
    { /** Holds the name under which a caller's table of this name was put aside. */ hidden?: pg.Expression }
  >();

  readonly labels = new Map<string, string>();
  /** It calls a procedure that hands back cursors. */
  forwardsCursors = false;
  /** What `RETURN` does with its value. */
  returning: (value: Value | undefined, context: Context) => pg.PlStatement[] = () => [{ kind: 'return' }];
  /** What `SET ROWCOUNT` has set. */
  rowLimit?: source.RowLimit;
  /** The routine's name, with its schema, as `OBJECT_ID` takes it. */
  routine?: string;
  /** The columns that a trigger tests with `UPDATE()`. */
  readonly testedColumns = new Set<string>();
  /** In a batch, the statements that end the transaction of its script. */
  scriptEndings: tsql.Transaction[] = [];
  facts: ErrorFacts = PLAIN_FACTS;
  /** In a trigger: the error statement that follows its `ROLLBACK`. */
  afterRollback?: tsql.Statement;
  /** The table of a trigger. */
  table?: string;
  /** The event, in a trigger. */
  event?: string;

  constructor(
    readonly name: string,
    /** Those of the body, or of the dynamic batch that is being written into it. */
    public statements: tsql.Statement[],
    context: Context,
  ) {
    this.body = new Body(context.project);
    this.own = statements;
  }

  isOwnBody(): boolean {
    return this.statements === this.own;
  }

  /** The variable for `SCOPE_IDENTITY()`. A dynamic batch is a scope of its own. */
  identity(): pg.Expression {
    return this.body.singleton(this.isOwnBody() ? 'v_identity' : 'v_inner_identity', make.type('numeric'));
  }

  /** A variable's name without its `@`, with a prefix that no column has. */
  claim(prefix: 'p_' | 'v_', { name }: source.Identifier): string {
    const bare = name.replace(/^@/, '').replace(/[@#$]/g, '_');
    return this.body.claim(prefixed(prefix, bare, this.body.project));
  }

  declare(node: tsql.VariableDeclaration, type: SqlType, context: Context): pg.VariableDeclaration {
    const declaration = make.declare(this.claim('v_', node.name), targetType(type, 'variable', context));
    this.variables.set(node.name.name, {
      expression: make.variable(declaration.name),
      type: { ...type, domain: undefined },
    });
    this.declarations.push(Object.assign(declaration, { comments: node.comments }));
    return declaration;
  }

  variable(node: source.Variable): Value {
    return this.variables.get(node.name.name) ?? fail(undeclaredName, node, node.name.written);
  }

  assign(node: source.Variable, value: Value, context: Context): pg.Assign {
    const { expression, type } = this.variable(node);
    const assigned = coerce(value, type, 'assign', context);
    const { zone } = assigned.facts ?? {};
    // A variable that is set only once, in a zone that never changes, is known to be in that zone.
    if (
      zone &&
      !this.parameters.has(expression) &&
      isSetOnce(node, this.statements) &&
      !contains(zone, ({ kind }) => kind === 'variable' || kind === 'column')
    )
      this.variables.set(node.name.name, { expression: { ...expression, facts: { zone } }, type });
    const stored = this.parameters.has(expression) ? sized(assigned, type, context) : assigned;
    return { ...make.assign(expression, stored), fits: holdsWhole(type, value.type) };
  }

  /** The variable that stands for `@@ROWCOUNT` or one of its like. */
  counter(name: string): pg.Expression {
    const variable = this.body.singleton(`v_${name}`, make.type('integer'), make.number(0));
    variable.facts = { isCounter: true };
    return variable;
  }

  cursorList(): pg.Expression {
    return make.variable(RESULTS);
  }
}

/** A number or a time, rounded as its declared type rounds it. */
export function sized(expression: pg.Expression, type: SqlType, context: Context): pg.Expression {
  const hasScale =
    type.kind === 'decimal' ||
    type.kind === 'money' ||
    ((type.kind === 'time' || type.kind === 'timestamp') && type.precision < 6 && !('legacy' in type));
  return hasScale && expression.kind !== 'null'
    ? make.cast(expression, targetType(type, 'variable', context))
    : expression;
}

export const frames = new Slot<Frame>();
/** Set inside a `TRY`, and inside a `CATCH`. */
export const inTry = new Slot<true>();
export const inCatch = new Slot<true>();
/** Set for a statement whose `@@ERROR` is read next. */
export const inErrorTest = new Slot<boolean>();

export function enter(frame: Frame, context: Context): Context {
  return frames.with({ ...context, body: frame.body, scope: undefined }, frame);
}

export const CURSOR_LIST: pg.Type = { kind: 'arrayType', element: make.type('refcursor') };

/** The parameter, or a batch's variable, that lists the cursors of the result sets. */
export const RESULTS = 'p_results';

export const RETURN_CODE = 'p_return_code';

function holdsWhole(target: SqlType, value: SqlType): boolean {
  if (target.kind !== value.kind) return false;
  if (target.kind === 'integer' && value.kind === 'integer') return value.bytes <= target.bytes;
  return ['string', 'bit', 'uuid', 'date', 'timestamp'].includes(target.kind) || sameTree(target, value);
}
