/** `EXECUTE IMMEDIATE` and `OPEN ... FOR` a text. */
import { parseScript } from '../../../parse/oracle/index.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type * as oracle from '../../../syntax/oracle.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import { walk } from '../../../syntax/walk.js';
import { fail, type Context } from '../../shared/context.js';
import { convertText } from '../../shared/dynamic/index.js';
import { convertExpression } from '../../shared/expressions/expression.js';
import { toScript } from '../../shared/statements.js';
import { coerce } from '../../shared/types.js';
import { convertTopLevel } from './index.js';
import type { Frame } from './symbols.js';

export function dynamicQuery(
  text: source.Expression,
  using: oracle.BindArgument[],
  frame: Frame,
  outer: Context,
): pg.DynamicQuery {
  if (using.some(({ mode }) => mode !== 'in')) fail(unsupportedConstruct, text, 'an OUT bind variable');
  const values = using.map(({ value }) => convertExpression(value, outer));
  const convert = (sql: string, within: Context): pg.Statement[] | undefined => {
    const script = parseScript({ path: text.span.file.path, text: sql, origin: text.span });
    const [statement] = script.units.flatMap((unit) => unit.statements);
    if (!statement || script.diagnostics.length > 0) return undefined;
    // Values are bound by position, whatever the placeholders are called.
    const places: number[] = [];
    walk<source.Expression>(statement, (each) => void (each.kind === 'bind' && places.push(each.span.start)));
    if (places.length > 0 && statement.kind === 'block')
      fail(unsupportedConstruct, text, 'a block with bind variables');
    const override: Context['override'] = (each, inner) => {
      const index =
        each.kind === 'bind' ? places.toSorted((left, right) => left - right).indexOf(each.span.start) : -1;
      const value = values[index];
      return value
        ? { expression: { kind: 'placeholder', position: index + 1 }, type: value.type }
        : within.override?.(each, inner);
    };
    return toScript(
      convertTopLevel(statement, {
        project: within.project,
        span: within.span,
        schema: within.schema,
        routine: within.routine,
        override,
      }),
    );
  };
  return {
    kind: 'dynamicQuery',
    text: convertText(text, [frame.block], outer, convert),
    using: values.map((value) =>
      value.expression.kind === 'string' ? coerce(value, value.type, 'exact', outer) : value.expression,
    ),
  };
}
