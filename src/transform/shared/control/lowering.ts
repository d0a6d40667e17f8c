import type { ErrorFacts } from '../../../analyze/link/error-flow.js';
import type * as pg from '../../../postgres/tree/index.js';
import { Body } from '../body.js';
import type { Context } from '../context.js';
import { Effects } from './effects.js';
import { ErrorVariables } from './error-record.js';

/** What holds a body. A `definer` is a procedure that asks for its owner's rights. */
export type BodyKind = 'procedure' | 'definer' | 'function' | 'trigger' | 'script' | 'autonomous';

export interface BodySetting {
  kind: BodyKind;
  facts: ErrorFacts;
  /** It leaves cursors or temporary tables that a commit would close, or make last. */
  needsOneTransaction?: boolean;
}

/** What each step of lowering works with. */
export interface Lowering extends BodySetting {
  context: Context;
  body: Body;
  effects: Effects;
  errors: ErrorVariables;
  /** Whether it may end the transaction, given that its callers allow it. */
  canCommit: boolean;
  /** Those of the outermost block that the source has. */
  declarations: pg.Declaration[];
}
