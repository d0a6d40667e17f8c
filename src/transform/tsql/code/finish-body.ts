/** The last steps for a body whose statements have been converted. */
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type { Context } from '../../shared/context.js';
import { lowerControlFlow, type BodyKind } from '../../shared/control/lower.js';
import { withCaptures } from '../../shared/dynamic/captures.js';
import type { Frame } from './frame.js';
import { keepingTableVariables } from './table-variables.js';
import { withTemporaries } from './temporary-tables.js';
import { withoutUnreadTexts } from './unread-texts.js';

export function finishBody(
  list: pg.PlStatement[],
  frame: Frame,
  kind: BodyKind,
  context: Context,
  leavesCursors = false,
): pg.Block {
  const body = withTemporaries(
    keepingTableVariables(withCaptures(list, frame.body), frame),
    frame,
    leavesCursors,
  );
  return lowerControlFlow(
    withoutUnreadTexts(make.block(body, frame.declarations), frame.texts),
    kind,
    context,
  );
}
