/** What the names of PL/SQL stand for. */
import type { QualifiedName, SqlType } from '../../../analyze/types.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as oracle from '../../../syntax/oracle.js';
import type { Body } from '../../shared/body.js';
import { Slot, type Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';

export interface Variable {
  kind: 'variable';
  value: Value;
  /** An `IN` parameter. */
  readOnly?: boolean;
  /** For a package's variable: the function that stores it. */
  setter?: pg.ObjectName;
}

export interface Cursor {
  kind: 'cursor';
  node: oracle.CursorDeclaration;
  context: Context;
}

export interface Routine {
  node: oracle.Subprogram;
  name: pg.ObjectName;
  parameters: { node: oracle.Parameter; name: string; type: SqlType }[];
  returns?: SqlType;
  /** The enclosing variables that a nested subprogram uses, which are passed to it. */
  captured: Variable[];
  changesCaptured?: boolean;
  /** Where it was declared. */
  context: Context;
}

export type Symbol =
  | Variable
  | Cursor
  | { kind: 'type'; type: SqlType }
  | { kind: 'exception'; states: string[] }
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
export interface Owner {
  qualify: (name: string) => QualifiedName;
  definitions: pg.PlStatement[];
}

/** The routine, trigger or anonymous block that is being converted. */
export interface Frame {
  body: Body;
  block: oracle.Block;
  returning: (value: Value | undefined, context: Context) => pg.PlStatement[];
  piping?: (value: Value, context: Context) => pg.PlStatement[];
  /** What must run before the statement in hand. */
  hoisted: pg.PlStatement[];
  /** A trigger's rows, by the names that it gives them. */
  rows?: Map<string, Value>;
}

export const scopes = new Slot<Scope>();
export const owners = new Slot<Owner>();
export const frames = new Slot<Frame>();
export const inHandler = new Slot<true>();

export function nested(context: Context, name?: string): { scope: Scope; context: Context } {
  const scope = new Scope(scopes.get(context), name);
  return { scope, context: scopes.with(context, scope) };
}
