/** The arguments of a call of tSQLt. */
import { writtenText } from '../../../analyze/tests/tsqlt.js';
import { TEXT, type SqlType } from '../../../analyze/types.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import { excerptOf } from '../../../diagnostics/span.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { argumentOf } from '../../../syntax/parts.js';
import type * as tsql from '../../../syntax/tsql.js';
import { fail, type Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import { constantTextOf } from '../../shared/dynamic/index.js';
import { NULL_VALUE } from '../../shared/expressions/values.js';
import { relationName, resolveName } from '../../shared/names.js';
import { Frame } from '../code/frame.js';
import { objectNamed } from '../quoted.js';
import { coerce } from '../values/coerce.js';

export class Arguments {
  constructor(
    readonly node: tsql.Execute,
    private readonly parameters: string[],
    readonly frame: Frame,
    readonly context: Context,
  ) {
    const stray = node.arguments.find(({ name }, index) =>
      name ? !parameters.includes(name.name.slice(1)) : index >= parameters.length,
    );
    if (stray) fail(unsupportedConstruct, stray, `the argument ${excerptOf(stray.span)} of tSQLt`);
  }

  /** Nothing for one that is left out, or is a bare NULL. */
  given(parameter: string): source.Expression | undefined {
    const { value } =
      argumentOf(`@${parameter}`, this.parameters.indexOf(parameter), this.node.arguments) ?? {};
    if (value?.kind === 'name')
      return { kind: 'literal', span: value.span, type: 'string', value: writtenText(value) ?? '' };
    return value?.kind === 'default' || (value?.kind === 'literal' && value.type === 'null')
      ? undefined
      : value;
  }

  value(parameter: string): Value {
    const given = this.given(parameter);
    return given ? convertExpression(given, this.context) : NULL_VALUE;
  }

  as(parameter: string, type: SqlType = TEXT): pg.Expression {
    return coerce(this.value(parameter), type, 'operand', this.context);
  }

  /** For those of a helper's parameters that are given: each by its name, with the parameter of tSQLt and its type. */
  named(parameters: Record<string, [string, SqlType?]>): pg.Argument[] {
    return Object.entries(parameters).flatMap(([name, [parameter, type]]) =>
      this.given(parameter) ? { name, value: this.as(parameter, type) } : [],
    );
  }

  constant(parameter: string): string | undefined {
    const given = this.given(parameter);
    return given && constantTextOf(given, this.frame.statements, this.context);
  }

  /** The object that a text names. It must be known now, since names change in conversion. */
  object(parameter: string): source.ObjectName {
    const text = this.constant(parameter);
    return (
      (text !== undefined && objectNamed(text, this.node)) ||
      fail(unsupportedConstruct, this.node, `a name for @${parameter} that is known only at run time`)
    );
  }

  relation(name: source.ObjectName): pg.Expression {
    return {
      kind: 'relationLiteral',
      name: relationName(resolveName(name, ['table', 'view'], this.context)),
    };
  }

  /** A table that a helper of the tests may be given by a parameter of its own. */
  table(parameter: string): pg.Expression {
    if (this.constant(parameter) !== undefined) return this.relation(this.object(parameter));
    return make.cast(make.helper('object_id', this.as(parameter)), 'regclass');
  }
}

export function performing(
  helper: string,
  values: pg.Expression[],
  named: pg.Argument[] = [],
): pg.PlStatement[] {
  return [make.perform({ ...make.helper(helper), arguments: [...make.positional(values), ...named] })];
}

export interface Procedure {
  parameters: string;
  convert: (given: Arguments) => pg.PlStatement[];
}
