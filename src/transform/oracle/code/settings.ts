/** What outlives a routine's own variables is kept in PostgreSQL's settings, as text. */
import type { QualifiedName } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type { Context } from '../../shared/context.js';
import { nonEmpty } from '../values/coerce.js';

/** NULL if it was never made, and empty once a rollback has undone it. */
export function settingText(name: pg.Expression): pg.Expression {
  return make.call('current_setting', name, make.TRUE);
}

export function settingValue(name: pg.Expression): pg.Expression {
  return nonEmpty(settingText(name));
}

/** The call that makes a setting for the rest of the connection. */
export function changeOfSetting(name: pg.Expression, text: pg.Expression): pg.Expression {
  return make.call('set_config', name, text, make.FALSE);
}

export function storeSetting(name: pg.Expression, text: pg.Expression): pg.PlStatement {
  return make.perform(changeOfSetting(name, text));
}

export function settingName({ schema, name }: QualifiedName): string {
  return `${schema ?? ''}.${name}`.replace(/[^\w.]/g, '_');
}

/** Stores a package's own state, in such a way that a `ROLLBACK` of the input, or the end of a test, can leave it alone. */
export function storeState(
  name: pg.Expression,
  text: pg.Expression,
  { project, span }: Context,
): pg.PlStatement {
  return project.errorFlow.hasRollback || project.testFiles.has(span.file)
    ? make.perform(make.helper('set_state', name, text))
    : storeSetting(name, text);
}
