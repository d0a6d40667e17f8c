/** The last steps for a body whose statements have been converted. */
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type { Context } from '../../shared/context.js';
import { lowerControlFlow } from '../../shared/control/lower.js';
import type { BodyKind } from '../../shared/control/lowering.js';
import { withCaptures } from '../../shared/dynamic/captures.js';
import type { Frame } from './frame.js';
import { raisingKeptError } from './going-on.js';
import { keepingTableVariables } from './table-variables.js';
import { withTemporaries } from './temporary-tables.js';

interface Ending {
  /** It hands result sets back as cursors. */
  leavesCursors?: boolean;
  /** Makes the statements the body of a second form. */
  handingBack?: (list: pg.PlStatement[]) => pg.Try;
}

export function finishBody(
  list: pg.PlStatement[],
  frame: Frame,
  kind: BodyKind,
  context: Context,
  { leavesCursors = false, handingBack }: Ending = {},
): pg.Block {
  const work = raisingKeptError(keepingTableVariables(withCaptures(list, frame.body), frame), frame, context);
  const body = withTemporaries(handingBack ? [handingBack(work)] : work, frame, leavesCursors);
  // A commit would make the temporary tables outlast an error.
  const needsOneTransaction = leavesCursors || (frame.temporaries.size > 0 && !handingBack);
  return lowerControlFlow(
    make.block(body, frame.declarations),
    { kind, facts: frame.facts, needsOneTransaction },
    context,
  );
}
