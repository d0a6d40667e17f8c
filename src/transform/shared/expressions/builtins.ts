import { unsupportedBuiltin, wrongArgumentCount } from '../../../diagnostics/catalogue/shared.js';
import type * as source from '../../../syntax/index.js';
import { fail, type Context } from '../context.js';
import type { Value } from '../dialect.js';
import { convertExpression } from '../dispatch.js';

/** A call of a built-in. Arguments are converted when asked for, since some are keywords and not values. */
export class BuiltinCall {
  private readonly converted: (Value | undefined)[] = [];

  constructor(
    readonly node: source.Call,
    readonly context: Context,
  ) {}

  get count(): number {
    return this.node.arguments.length;
  }

  /** An argument that the entry's `arity` guarantees. */
  argument(index: number): Value {
    return this.optional(index) ?? fail(wrongArgumentCount, this.node, displayName(this.node));
  }

  optional(index: number): Value | undefined {
    const argument = this.node.arguments[index];
    return argument && (this.converted[index] ??= convertExpression(argument.value, this.context));
  }

  all(): Value[] {
    return this.node.arguments.map((_, index) => this.argument(index));
  }
}

/** An entry of a dialect's table of built-ins. The manual's tables are made from `becomes`, `differs` and `advice`. */
export type Builtin =
  | {
      /** The least and the most arguments. */
      arity: [number, number];
      /** What it becomes, in a few words of Markdown. */
      becomes: string;
      /** What still differs from the source. */
      differs?: string;
      aggregate?: boolean;
      convert: (call: BuiltinCall) => Value;
    }
  /** Not converted: what to do instead. */
  | { advice: string };

/** By lower-cased name; a member of a supplied package has its package before it. */
export type BuiltinTable = Record<string, Builtin>;

function displayName(node: source.Call): string {
  return node.name.map((part) => part.name.toUpperCase()).join('.');
}

export function convertBuiltin(builtin: Builtin, node: source.Call, context: Context): Value {
  if ('advice' in builtin) return fail(unsupportedBuiltin, node, displayName(node), builtin.advice);
  const [least, most] = builtin.arity;
  const count = node.arguments.length;
  if (count < least || count > most) fail(wrongArgumentCount, node, displayName(node));
  return builtin.convert(new BuiltinCall(node, context));
}
