/** Named notation, for the subprograms of supplied packages. */
import { INTEGER } from '../../../analyze/types.js';
import { unsupportedBuiltin, wrongArgumentCount } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { builtinName } from '../../../syntax/names.js';
import { fail, type Context } from '../../shared/context.js';
import type { Extension } from '../../shared/conversion.js';
import type { Value } from '../../shared/dialect.js';
import { BuiltinCall, type Builtin, type BuiltinTable } from '../../shared/expressions/builtins.js';
import { niladic } from '../../shared/expressions/common-builtins.js';
import { typed } from '../../shared/expressions/values.js';
import { assignTo } from '../code/assignments.js';
import { packageAdvice } from './advice.js';

/**
 * The call with its arguments in the order of `parameters`, a list of names. `name=1` has that default, and `name=`
 * the default NULL. Of `name|other`, either may be used.
 */
export function inOrder({ node, context }: BuiltinCall, parameters: string): BuiltinCall {
  const wrong = (): never =>
    fail(wrongArgumentCount, node, node.name.map(({ name }) => name.toUpperCase()).join('.'));
  const ordered = parameters
    .split(' ')
    .filter(Boolean)
    .map((parameter, index): source.Argument => {
      const [names = '', fallback] = parameter.split('=');
      const given = node.arguments.find(({ name }, at) =>
        name ? names.split('|').includes(name.name) : at === index,
      );
      if (given) return given;
      const type = !fallback
        ? 'null'
        : /^\d/.test(fallback)
          ? 'number'
          : fallback === 'true'
            ? 'boolean'
            : 'string';
      return { value: { kind: 'literal', span: node.span, type, value: fallback ?? wrong() } };
    });
  if (node.arguments.some((argument) => !ordered.includes(argument))) wrong();
  return new BuiltinCall({ ...node, arguments: ordered }, context);
}

export interface Procedure {
  parameters: string;
  becomes: string;
  convert: (call: BuiltinCall) => pg.PlStatement[];
  /** It is converted only where the user has this. */
  extension?: Extension;
}

export function requireExtension(extension: Extension, { name, span }: source.Call, context: Context): void {
  const called = builtinName(name);
  if (!context.project.options.extensions.includes(extension))
    fail(unsupportedBuiltin, { span }, called.toUpperCase(), packageAdvice(called.split('.')[0] ?? '') ?? '');
}

export function needing(
  extension: Extension,
  procedures: Record<string, Procedure>,
): Record<string, Procedure> {
  return Object.fromEntries(
    Object.entries(procedures).map(([name, each]) => [
      name,
      { ...each, becomes: `With \`${extension}\`: ${each.becomes}`, extension },
    ]),
  );
}

export function procedure(parameters: string, becomes: string, convert: Procedure['convert']): Procedure {
  return { parameters, becomes, convert };
}

/** A function of a supplied package. `convert` is given every argument. */
export function supplied(
  parameters: string,
  becomes: string,
  convert: (call: BuiltinCall) => Value,
  differs?: string,
): Builtin {
  const names = parameters.split(' ').filter(Boolean);
  const required = names.filter((name) => !name.includes('=')).length;
  return {
    arity: [required, names.length],
    becomes,
    differs,
    convert: (call) => convert(inOrder(call, parameters)),
  };
}

/** The numeric constants of a supplied package. */
export function constants(owner: string, values: Record<string, number>): BuiltinTable {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      `${owner}.${name}`,
      niladic('its number', () => typed(make.number(value), INTEGER, true)),
    ]),
  );
}

/** Stores into an output of a supplied procedure. */
export function assignArgument(call: BuiltinCall, index: number, value: Value): pg.PlStatement[] {
  return assignTo(call.node.arguments[index]?.value ?? call.node, value, call.context);
}

export function nothing(parameters: string): Procedure {
  return procedure(parameters, 'nothing', () => []);
}
