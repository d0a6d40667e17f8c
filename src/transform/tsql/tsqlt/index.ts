/** Calls of the test framework tSQLt. */
import { noCounterpart } from '../../../diagnostics/catalogue/schema.js';
import type * as pg from '../../../postgres/tree/index.js';
import { calledName } from '../../../syntax/names.js';
import type * as tsql from '../../../syntax/tsql.js';
import { fail, type Context } from '../../shared/context.js';
import { omitted } from '../../shared/statements.js';
import { Frame } from '../code/frame.js';
import { Arguments, type Procedure } from './arguments.js';
import { ASSERTIONS } from './assertions.js';
import { DOUBLES } from './doubles.js';

const PROCEDURES = new Map<string, Procedure>(Object.entries({ ...ASSERTIONS, ...DOUBLES }));

/** These manage the framework, or do what the end of a test does anyway. */
const NEEDLESS =
  /^(?:run.*|dropclass|setfakeview(?:on|off)|setverbose|reset|undotestdoubles|(?:xml|default|null)resultformatter)$/;

export function convertTsqlt(node: tsql.Execute, frame: Frame, context: Context): pg.PlStatement[] {
  const { name = '', written = '' } = calledName(node)?.name ?? {};
  const procedure = PROCEDURES.get(name);
  if (procedure)
    return procedure.convert(new Arguments(node, procedure.parameters.split(' '), frame, context));
  if (name !== 'newtestclass' && !NEEDLESS.test(name))
    fail(noCounterpart, node, `tSQLt.${written}`, 'Write this step in PL/pgSQL, in the converted test.');
  return omitted(node);
}
