import { procedureNamedLate } from '../../../diagnostics/catalogue/tsql-differences.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type * as tsql from '../../../syntax/tsql.js';
import { attempt, report, type Context } from '../../shared/context.js';
import { convertExpression } from '../../shared/dispatch.js';
import { compare } from '../../shared/expressions/comparisons.js';
import { prefixed } from '../../shared/names.js';
import { coerce } from '../../shared/types.js';
import { allOfKind } from '../lookups.js';
import { objectNamed } from '../quoted.js';
import { convertExecute } from './dispatch.js';
import type { Frame } from './frame.js';

/** `EXEC @name`. Each procedure that a literal of the body names is called directly, in its own form. */
export function executeNamed(
  node: tsql.Execute,
  variable: source.Variable,
  frame: Frame,
  context: Context,
): pg.PlStatement[] {
  const name = make.helper('object_name_text', frame.variable(variable).expression);
  const branches = new Map<string, pg.If['branches'][number]>();
  for (const each of allOfKind(frame.statements, 'literal')) {
    if (branches.has(each.value.toLowerCase())) continue;
    const procedure = objectNamed(each.value, node);
    const isKnown =
      procedure &&
      (procedure.name.name === 'sp_executesql' ||
        context.project.catalog.find(['procedure'], procedure, context));
    const body = isKnown && attempt(() => convertExecute({ ...node, procedure }, frame, context));
    if (body)
      branches.set(each.value.toLowerCase(), {
        condition: compare(frame.variable(variable), '=', convertExpression(each, context), context),
        body,
      });
  }
  report(context, procedureNamedLate, node);
  const places = node.arguments.map(
    (each, index) =>
      `${each.name ? `${prefixed('p_', each.name.name.slice(1), context.project)} => ` : ''}$${index + 1}`,
  );
  const targets = node.arguments.flatMap(({ output, value }) =>
    output && value.kind === 'variable' ? [frame.variable(value).expression] : [],
  );
  const using = node.arguments.map(({ value }) => {
    const given = convertExpression(value, context);
    return given.type.kind === 'string' ? coerce(given, given.type, 'exact', context) : given.expression;
  });
  const text = make.call('concat', make.string('CALL '), name, make.string(`(${places.join(', ')})`));
  const call: pg.Execute = {
    kind: 'execute',
    query: { kind: 'dynamicQuery', text, using },
    into: targets.length > 0 ? { targets } : undefined,
  };
  return branches.size > 0 ? [{ kind: 'if', branches: [...branches.values()], otherwise: [call] }] : [call];
}
