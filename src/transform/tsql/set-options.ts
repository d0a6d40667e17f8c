/** The `SET` options that change how later statements are converted. */

import { userSpan } from '../../diagnostics/span.js';
import type * as tsql from '../../syntax/tsql.js';
import type { Context } from '../shared/context.js';
import { frames } from './code/frame.js';
import { allOfKind } from './lookups.js';

function valueAt(
  option: string,
  settings: readonly tsql.SetOption[],
  start: number,
): tsql.SetOption['value'] | undefined {
  return settings.findLast(({ span, options }) => span.start < start && options.includes(option))?.value;
}

/** As the statements of the script, outside any routine, have left it. */
export function scriptSetting(option: string, context: Context): tsql.SetOption['value'] | undefined {
  const { file, start } = userSpan(context.span);
  return valueAt(option, context.project.tsql.settings.get(file) ?? [], start);
}

/** For an option that a routine takes from its caller, whose own is assumed to be on. */
export function isSwitchedOff(option: string, context: Context): boolean {
  const own = valueAt(option, allOfKind(frames.get(context)?.statements, 'setOption'), context.span.start);
  return (
    (own ?? (context.routine || context.isStored ? undefined : scriptSetting(option, context))) === 'off'
  );
}
