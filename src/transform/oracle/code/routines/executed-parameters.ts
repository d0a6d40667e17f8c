/** A routine such as `run_sql(text)` runs what it is passed, so its callers convert that text. */
import type * as source from '../../../../syntax/index.js';
import { builtinName } from '../../../../syntax/names.js';
import type * as oracle from '../../../../syntax/oracle.js';
import { bareName } from '../../../../syntax/parts.js';
import { contains } from '../../../../syntax/walk.js';
import { resolve } from '../resolve.js';
import type { Routine } from '../symbols.js';
import { argumentOf } from './overloads.js';

/** `callers` are those that pass the text on to it. */
export function isExecuted(routine: Routine, index: number, callers: Routine[] = []): boolean {
  const { node, definition = node, context } = routine;
  const parameter = routine.parameters[index];
  if (parameter?.type.kind !== 'string' || parameter.node.mode !== 'in' || callers.includes(routine))
    return false;
  if (!context.project.callGraph.effectsOfRoutine(node)?.has('writes')) return false;
  const isParameter = (text: source.Expression | source.Query): boolean =>
    text.kind === 'name' && bareName(text) === parameter.node.name.name;
  return contains<oracle.Statement | source.Call>(definition.body, (each) => {
    if (each.kind === 'executeImmediate') return each.using.length === 0 && isParameter(each.text);
    if (each.kind !== 'call' || !each.arguments.some(({ value }) => isParameter(value))) return false;
    if (builtinName(each.name) === 'dbms_sql.parse') return true;
    const symbol = resolve(each.name, context)?.symbol;
    return (symbol?.kind === 'routines' ? symbol.overloads : []).some((callee) =>
      callee.parameters.some((_, place) => {
        const given = argumentOf(callee, place, each.arguments)?.value;
        return given !== undefined && isParameter(given) && isExecuted(callee, place, [...callers, routine]);
      }),
    );
  });
}
