/** What the names of PL/SQL stand for. */
import type { ErrorFacts } from '../../../analyze/link/error-flow.js';
import type { QualifiedName, RecordType, SqlType } from '../../../analyze/types.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type * as oracle from '../../../syntax/oracle.js';
import type { Body } from '../../shared/body.js';
import { fail, Slot, type Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';

export interface Variable {
  kind: 'variable';
  value: Value;

  /** For a block's variable: the body that declares it. Any other is passed it, without its size. */
  declaredIn?: Body;
  /** For a package's variable: the function that stores it. */
  setter?: pg.ObjectName;
  /** For a package's `CLOB`: the function that appends to it. */
  appender?: pg.ObjectName;
  /** For a constant, whose text a dynamic statement may be made of. */
  constant?: oracle.VariableDeclaration;
}

export type CursorFact = 'handle' | 'found' | 'rowcount';

export interface Cursor {
  kind: 'cursor';
  node: oracle.CursorDeclaration;
  context: Context;
  /** For a block's cursor: the variables that hold what is known of it, which are made when first needed. */
  facts: Map<CursorFact, Variable>;
  /** Its `%ROWTYPE`, once that has been asked for. */
  row?: RecordType;
}

export interface Routine {
  /** Its first declaration. */
  node: oracle.Subprogram;
  /** For a member of a package or a type, or a nested subprogram: the declaration that has the body. */
  definition?: oracle.Subprogram;
  name: pg.ObjectName;
  parameters: { node: oracle.Parameter; name: string; type: SqlType }[];
  returns?: SqlType;
  /** The enclosing variables that a nested subprogram uses, which are passed to it. */
  captured: Variable[];
  /** Those of them that it may change. */
  changed: Set<Variable>;
  isOverloaded?: boolean;
  /** Set on a copy that stands for its second form, which is a procedure. */
  isSecondForm?: true;
  /** Where it was declared. */
  context: Context;
}

export type Symbol =
  | Variable
  | Cursor
  | { kind: 'type'; type: SqlType; notNull?: boolean }
  /** `number` is that of an error, where it is known only when a dynamic block runs. */
  | { kind: 'exception'; states: string[]; number?: pg.Expression }
  | { kind: 'routines'; overloads: Routine[] }
  | { kind: 'namespace'; scope: Scope };

export class Scope {
  readonly symbols = new Map<string, Symbol>();

  /** `name` qualifies its symbols: a package's, a subprogram's, or a block's label. */
  constructor(
    readonly parent?: Scope,
    readonly name?: string,
  ) {}

  find(name: string): Symbol | undefined {
    return this.symbols.get(name) ?? this.parent?.find(name);
  }

  qualified(qualifier: string, name: string): Symbol | undefined {
    return (
      (this.name === qualifier ? this.symbols.get(name) : undefined) ??
      this.parent?.qualified(qualifier, name)
    );
  }
}

/** The unit that is being converted: it names what its declarations need outside it, and collects that. */
interface Owner {
  qualify: (name: string) => QualifiedName;
  definitions: pg.PlStatement[];
}

/** Gives a pipelined function's row type. If that is unknown, the type of what is piped becomes it. */
export type Piping = (piped: SqlType | undefined, context: Context) => SqlType;

/** The routine, trigger or anonymous block that is being converted. */
export interface Frame {
  body: Body;
  block: oracle.Block;
  returning: (value: Value | undefined, context: Context) => pg.PlStatement[];
  piping?: Piping;
  facts?: ErrorFacts;
  /** What must run before the statement in hand. */
  hoisted: pg.PlStatement[];
}

export const scopes = new Slot<Scope>();
export const owners = new Slot<Owner>();
export const frames = new Slot<Frame>();
/** In a handler: the SQLSTATE that gives Oracle's number for its error. */
export const caughtStates = new Slot<pg.Expression | undefined>();

/** Set for the parts of a write, some of which have no tables in scope. */
export const inWrite = new Slot<true>();

export function frameOf(context: Context): Frame {
  return frames.get(context) ?? fail(unsupportedConstruct, context, 'this outside PL/SQL');
}

/** Oracle tells `"a"` from `a`, which is `"A"`. */
export function symbolKey({ name, written, quoted }: source.Identifier): string {
  return quoted && written !== written.toUpperCase() ? `"${written}"` : name;
}

export function nested(context: Context, name?: string): { scope: Scope; context: Context } {
  const scope = new Scope(scopes.get(context), name);
  return { scope, context: scopes.with(context, scope) };
}

/** The names that the members of a package or a type have given to their own types and subprograms. */
export const takenNames = new Slot<Set<string>>();

export function capturedName({ value: { expression } }: Variable): string {
  return expression.kind === 'variable'
    ? expression.name
    : expression.kind === 'keyword'
      ? expression.word
      : '';
}
