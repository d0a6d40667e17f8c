/** The methods of the type `xml`. */
import { findColumn } from '../../../analyze/scope.js';
import { TEXT, type SqlType } from '../../../analyze/types.js';
import { unsupportedBuiltin } from '../../../diagnostics/catalogue/shared.js';
import { resultDiffers } from '../../../diagnostics/catalogue/values.js';
import { parseScript } from '../../../parse/tsql/index.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { fail, report, type Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/expressions/expression.js';
import { typed } from '../../shared/expressions/values.js';
import { resolveType } from '../../shared/types.js';
import { converted } from '../values/coerce.js';
import { BIT } from '../values/types.js';

export interface MethodCall {
  object: source.Expression;
  name: string;
  texts: string[];
}

/** `x.value(...)` is parsed as a call with a dotted name where `x` is a column. */
export function methodOf(node: source.Expression, context: Context): MethodCall | undefined {
  if (node.kind !== 'member' && node.kind !== 'call') return undefined;
  const texts = (node.arguments ?? []).map(({ value }) => (value.kind === 'literal' ? value.value : ''));
  if (node.kind === 'member') return { object: node.object, name: node.name.name, texts };
  const parts = node.name.slice(0, -1);
  const isColumn =
    findColumn(
      context.scope,
      parts.map((part) => part.name),
    )?.column !== undefined;
  return isColumn
    ? { object: { kind: 'name', span: node.span, parts }, name: node.name.at(-1)?.name ?? '', texts }
    : undefined;
}

/** The nodes that a path finds. Namespaces are ignored: each step is matched by its local name. */
export function nodesAt({ object, texts: [query = ''] }: MethodCall, context: Context): pg.Expression {
  const path = query.replace(/declare\s+(?:default\s+element\s+)?namespace[^;]*;/g, '').trim();
  if (/\b(?:for|let) \$|sql:/.test(path))
    report(context, resultDiffers, object, 'this XQuery', 'PostgreSQL evaluates XPath 1.0 only');
  const hasNamespaces = path !== query.trim() || /\w:\w/.test(path);
  const local = hasNamespaces
    ? path.replace(/(?<=^|[/(])(?:\w+:)?([A-Za-z_][\w.-]*)(?![\w.(:-])/g, '*[local-name()="$1"]')
    : path;
  // A node of `nodes()` is a document of its own in PostgreSQL, so a relative path starts at its root element.
  const isRelative =
    !/^\(*\//.test(local) &&
    object.kind === 'name' &&
    nodeColumns.has(convertExpression(object, context).column ?? {});
  const rooted = local.replace(/^\(*(?!\/|\()/, (open) => `${open}${isRelative ? '/*/' : '/'}`);
  return make.call('xpath', make.string(rooted), convertExpression(object, context).expression);
}

/** The columns that `nodes()` gives. */
export const nodeColumns = new WeakSet<object>();

function typeNamed(text: string, at: source.Node, context: Context): SqlType {
  const [statement] =
    parseScript({ path: at.span.file.path, text: `DECLARE @value ${text}`, origin: at.span }).units[0]
      ?.statements ?? [];
  const [declared] = statement?.kind === 'declare' ? statement.variables : [];
  return declared?.kind === 'variableDeclaration' ? resolveType(declared.type, context, true) : TEXT;
}

export function convertMethod(node: source.Expression, context: Context): Value | undefined {
  const method = methodOf(node, context);
  if (!method) return undefined;
  switch (method.name) {
    case 'value':
      return converted(
        typed(make.helper('xml_text', nodesAt(method, context)), TEXT),
        typeNamed(method.texts[1] ?? '', node, context),
        context,
      );
    case 'exist':
      return typed(make.binary(make.call('cardinality', nodesAt(method, context)), '>', make.number(0)), BIT);
    case 'query':
      return typed(
        make.cast(make.call('array_to_string', nodesAt(method, context), make.string('')), 'xml'),
        { kind: 'xml' },
      );
    default:
      return fail(
        unsupportedBuiltin,
        node,
        `the method ${method.name}`,
        'Use PostGIS for spatial values, ltree for hierarchyid, and rebuild XML with xmlelement.',
      );
  }
}
