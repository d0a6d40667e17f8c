/** The `modify` method: `delete`, `replace value of` and `insert`, with content that is written out or comes from SQL. */

import { isNumeric } from '../../../analyze/types.js';
import { unsupportedBuiltin } from '../../../diagnostics/catalogue/shared.js';
import { resultDiffers } from '../../../diagnostics/catalogue/values.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { fail, report, type Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import { typed } from '../../shared/expressions/values.js';
import { documentText } from '../values/documents.js';
import type { MethodCall } from './methods.js';
import { pathFromRoot, sqlValue } from './xpath.js';

const SQL_VALUE = String.raw`sql:(?:variable|column)\s*\([^)]*\)`;
const STRING = String.raw`"(?:[^"]|"")*"|'(?:[^']|'')*'`;
const VALUE = new RegExp(String.raw`^\(?\s*(?:(${SQL_VALUE})|(${STRING})|(-?[\d.]+))\s*\)?$`);
const PROLOG = /^(?:\s*declare\s[^;]*;)*/;
const DELETE = /^delete\b(.*)$/s;
const REPLACE = new RegExp(String.raw`^replace\s+value\s+of\b((?:${STRING}|[^"'])*?)\bwith\b(.*)$`, 's');
const INSERT = /^insert\b(.*?)\b(?:as\s+(first|last)\s+into|into|(before|after))\b(?![^[]*[<>{}])(.*)$/s;

function refuse({ object }: MethodCall): never {
  return fail(
    unsupportedBuiltin,
    object,
    'this form of the method modify',
    'Work the new content out in a variable, and name that with sql:variable.',
  );
}

/** A literal or an SQL value, as XML content. */
function valueOf(text: string, method: MethodCall, context: Context): pg.Expression {
  const [, bound, quoted = '', number] = VALUE.exec(text.trim()) ?? refuse(method);
  if (!bound)
    return make.string(
      number ??
        quoted.slice(1, -1).replaceAll(quoted.charAt(0).repeat(2), quoted.charAt(0)).replaceAll('<', '&lt;'),
    );
  const value = sqlValue(bound, method.object, context);
  if (value.type.kind === 'xml') return make.cast(value.expression, 'text');
  const plain = value.type.kind === 'bit' ? make.cast(value.expression, 'text') : documentText(value);
  return isNumeric(value.type) ? plain : make.helper('xml_value_text', plain);
}

function contentOf(
  text: string,
  method: MethodCall,
  context: Context,
): { isAttribute: boolean; content: pg.Expression } {
  const bare = text
    .trim()
    .replace(/^\((.*)\)$/s, '$1')
    .trim();
  const [, kind, name = '', inner = ''] =
    /^(attribute|element|text)\s*([^\s{]*)\s*\{([^{}]*)\}$/.exec(bare) ?? [];
  const around = (before: string, after: string): pg.Expression =>
    make.call(
      'concat',
      make.string(before),
      ...(inner.trim() ? [valueOf(inner, method, context)] : []),
      make.string(after),
    );
  if (kind === 'attribute') return { isAttribute: true, content: around(`${name}="`, '"') };
  if (kind)
    return {
      isAttribute: false,
      content: kind === 'text' ? valueOf(inner, method, context) : around(`<${name}>`, `</${name}>`),
    };
  if (!bare.startsWith('<')) return { isAttribute: false, content: valueOf(bare, method, context) };
  // Blanks and commas between two tags are no content.
  const parts = bare
    .replace(/(?<=[>}])\s*,?\s*(?=<)|(?<=>)\s+(?=\{)/g, '')
    .split(/\{([^{}]*)\}/)
    .map((part, index) => (index % 2 === 1 ? valueOf(part, method, context) : make.string(part)));
  return {
    isAttribute: false,
    content: parts.length > 1 ? make.call('concat', ...parts) : (parts[0] ?? make.NULL),
  };
}

export function convertModify(method: MethodCall, context: Context): Value {
  const [text = ''] = method.texts;
  const prolog = PROLOG.exec(text)?.[0] ?? '';
  const statement = text.slice(prolog.length).trim();
  const edit = (action: string, path: string, ...content: pg.Expression[]): Value => {
    const { expression } = convertExpression(method.object, context);
    return typed(
      make.helper(
        'xml_modify',
        expression,
        make.string(action),
        pathFromRoot({ ...method, texts: [prolog + path] }, context),
        ...content,
      ),
      { kind: 'xml' },
    );
  };
  const [, deleted] = DELETE.exec(statement) ?? [];
  if (deleted) return edit('delete', deleted);
  const [, replaced, value = ''] = REPLACE.exec(statement) ?? [];
  if (replaced) return edit('replace', replaced, valueOf(value, method, context));
  const [, added = '', end, side, target = ''] = INSERT.exec(statement) ?? refuse(method);
  if (/default\s+element/.test(prolog) || /<\w+:/.test(added))
    report(
      context,
      resultDiffers,
      method.object,
      'the method modify',
      'the new elements are in the namespaces that the document declares at their place',
    );
  const { isAttribute, content } = contentOf(added, method, context);
  return edit(isAttribute ? 'attribute' : (end ?? side ?? 'last'), target, content);
}
