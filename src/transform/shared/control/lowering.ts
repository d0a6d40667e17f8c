import type { Body } from '../body.js';
import type { Context } from '../context.js';
import type { Effects } from './effects.js';

/** What holds a body. Give `procedure` only for one in which PostgreSQL allows a `COMMIT`. */
export type BodyKind = 'procedure' | 'function' | 'trigger' | 'script';

/** What each step of lowering works with. */
export interface Lowering {
  kind: BodyKind;
  context: Context;
  body: Body;
  effects: Effects;
}
