/** What follows a dot after a value that is no record: an `XMLTYPE`, a `REF`, or JSON. */
import { TEXT } from '../../../analyze/types.js';
import { unsupportedBuiltin } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as source from '../../../syntax/index.js';
import { fail, type Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import { typed } from '../../shared/expressions/values.js';
import { elementFunction } from '../builtins/json-elements.js';
import { jsonPath, parsedDocument } from '../builtins/json-paths.js';
import { xmlMethod } from '../builtins/xml.js';
import { SUPPLIED } from './types.js';

/** The value after all of `names`, of which the last has the arguments. Nothing for a record or a collection. */
export function memberOf(
  value: Value,
  names: source.Identifier[],
  given: source.Argument[] | undefined,
  context: Context,
): Value | undefined {
  const [name] = names;
  const { type } = value;
  if (!name) return undefined;
  if (type === SUPPLIED)
    fail(
      unsupportedBuiltin,
      context,
      name.name.toUpperCase(),
      'It belongs to a type that Oracle supplies. See the warning at the declaration.',
    );
  if (type.kind === 'xml')
    return xmlMethod(
      value,
      name,
      (given ?? []).map((each) => convertExpression(each.value, context)),
    );
  if (type.kind === 'json' && type.name) {
    const values = (given ?? []).map((each) => convertExpression(each.value, context));
    return names.reduce(
      (self, method, index) =>
        elementFunction(self, method, index === names.length - 1 ? values : [], context),
      value,
    );
  }
  const isDocument =
    type.kind === 'json' || type.kind === 'binary' || (type.kind === 'string' && !type.refersTo);
  if (!isDocument || !value.column) return undefined;
  const path = `$.${names.map(({ written }) => (/^\w+$/.test(written) ? written : JSON.stringify(written))).join('.')}${given ? '()' : ''}`;
  const found = make.call('jsonb_path_query_array', parsedDocument(value, context), jsonPath(path, context));
  return typed(make.helper('json_member_text', found), TEXT);
}
