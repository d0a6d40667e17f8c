/** Building XML, and reading it by XPath 1.0. */
import { BOOLEAN, DECIMAL, INTEGER, isNumeric, TEXT, type SqlType } from '../../../analyze/types.js';
import { unsupportedBuiltin, unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import { resultDiffers } from '../../../diagnostics/catalogue/values.js';
import { textOf } from '../../../diagnostics/span.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { fail, report, type Context, type Located } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import type { Builtin, BuiltinCall, BuiltinTable } from '../../shared/expressions/builtins.js';
import { aggregated } from '../../shared/expressions/common-builtins.js';
import { constantNumber, constantText, typed } from '../../shared/expressions/values.js';
import { nonEmpty, toText } from '../values/coerce.js';
import { asReturned, documentText } from './json.js';
import { constants, supplied } from './parameters.js';

const XML: SqlType = { kind: 'xml' };

/** Stands for the default namespace, which PostgreSQL's paths cannot have. */
export const DEFAULT_PREFIX = 'default_ns';

const PATH_TOKEN = /"[^"]*"|'[^']*'|[@$]?[A-Za-z_][\w.-]*(?::[\w.*-]+)?(?:\s*\(|::)?/g;
const BEYOND_XPATH = /^(\$|(fn|ora|xs):|if\s*\(|declare$)/;

/** The path with each bare element name in the default namespace, if there is one. */
export function plainPath(path: string, hasDefault: boolean, at: Located): string {
  const parts = path.split(/\*:([\w.-]+)/);
  if (parts.length > 1)
    return parts
      .map((part, index) => (index % 2 === 1 ? `*[local-name()='${part}']` : plainPath(part, hasDefault, at)))
      .join('');
  return path.replace(PATH_TOKEN, (token, offset: number) => {
    const followsOperand = /[\w\])"'*]\s+$/.test(path.slice(0, offset));
    if (BEYOND_XPATH.test(token))
      fail(
        unsupportedBuiltin,
        at,
        'XQuery',
        'PostgreSQL has XPath 1.0 only. Pick the nodes with xmltable, and do the rest in SQL.',
      );
    return hasDefault && /^[A-Za-z_][\w.-]*$/.test(token) && !followsOperand
      ? `${DEFAULT_PREFIX}:${token}`
      : token;
  });
}

/** The path of `XMLQUERY`, `XMLEXISTS` or `XMLTABLE`, where the document may be passed under a name. */
export function queryPath(
  path: Value,
  [document, ...named]: source.Argument[],
  hasDefault: boolean,
  context: Context,
): pg.Expression {
  const text = constantText(path);
  if (text === undefined) return toText(path);
  const fromRoot = document?.alias ? text.replaceAll(`$${document.alias.written}/`, '/') : text;
  const parts = fromRoot.split(/(\$\w+)/).flatMap((part) => {
    const given = named.find(({ alias }) => `$${alias?.written ?? ''}` === part);
    if (!given) return part ? make.string(plainPath(part, hasDefault, path)) : [];
    const value = convertExpression(given.value, context);
    if (value.type.kind === 'xml') fail(unsupportedConstruct, value, 'a path over several documents');
    return isNumeric(value.type)
      ? make.call('coalesce', toText(value), make.string("number('')"))
      : make.helper('xpath_string', toText(value));
  });
  return make.concatenated(...parts);
}

/** A path and its namespaces, which the older functions declare as attributes in one string. */
function pathArguments([path, declarations]: Value[]): pg.Expression[] {
  if (!path) return [];
  if (!declarations) return [toText(path)];
  const text = constantText(declarations);
  if (text === undefined) return [toText(path), make.helper('xml_namespaces', toText(declarations))];
  const pairs = [...text.matchAll(/xmlns(?::([\w.-]+))?\s*=\s*["']([^"']*)/g)].map(
    ([, prefix = DEFAULT_PREFIX, uri = '']) => [prefix, uri],
  );
  const hasDefault = pairs.some(([prefix]) => prefix === DEFAULT_PREFIX);
  const written = constantText(path);
  if (hasDefault && written === undefined)
    fail(unsupportedConstruct, path, 'a default namespace for a path that is known only at run time');
  return [
    written === undefined ? toText(path) : make.string(plainPath(written, hasDefault, path)),
    { kind: 'array', items: pairs.map((pair) => ({ kind: 'array', items: pair.map(make.string) })) },
  ];
}

export function extractNodes(document: Value, search: Value[]): Value {
  return typed(make.helper('xml_extract', document.expression, ...pathArguments(search)), XML);
}

function hasNode(document: Value, search: Value[]): Value {
  return typed(make.helper('exists_node', document.expression, ...pathArguments(search)), INTEGER);
}

function serialized({ expression }: Value): Value {
  return typed(nonEmpty(make.cast(expression, 'text')), TEXT);
}

export function xmlMethod(document: Value, name: source.Identifier, values: Value[]): Value {
  switch (name.name) {
    case 'extract':
      return extractNodes(document, values);
    case 'existsnode':
      return hasNode(document, values);
    case 'getstringval':
    case 'getclobval':
      return serialized(document);
    case 'getnumberval':
      return typed(make.cast(serialized(document).expression, 'numeric'), DECIMAL);
    case 'getrootelement':
      return typed(
        make.helper(
          'xml_string',
          make.helper('xml_extract', document.expression, make.string('local-name(/*)')),
        ),
        TEXT,
      );
    default:
      return fail(
        unsupportedBuiltin,
        document,
        `XMLTYPE.${name.name.toUpperCase()}`,
        'Use xpath, xmltable and xmlelement.',
      );
  }
}

function xmlName({ written, quoted }: source.Identifier): string {
  return quoted ? written : written.toUpperCase();
}

function content(value: Value): pg.Expression {
  if (value.type.kind === 'timestamp' && value.type.legacy) return make.cast(value.expression, 'date');
  return ['xml', 'timestamp', 'integer'].includes(value.type.kind) ? value.expression : toText(value);
}

function namedValues(given: source.Argument[], context: Context): pg.XmlNamedValue[] {
  return given.map(({ value, alias }) => ({
    name: xmlName(
      alias ??
        (value.kind === 'name' ? value.parts.at(-1) : undefined) ??
        fail(unsupportedConstruct, value, 'an XML value without a name'),
    ),
    value: content(convertExpression(value, context)),
  }));
}

function element({ node, context }: BuiltinCall): Value {
  const [first, ...rest] = node.arguments.map(({ value }) => value);
  const isPlain = (node.modifiers ?? []).every((modifier) => modifier === 'name');
  const name = first?.kind === 'name' && isPlain ? first.parts[0] : undefined;
  if (!name) return fail(unsupportedConstruct, node, 'XMLELEMENT with EVALNAME or NOENTITYESCAPING');
  const [listed] = rest;
  const attributes =
    listed?.kind === 'call' && listed.name[0]?.name === 'xmlattributes' ? listed.arguments : undefined;
  const values = rest.slice(attributes ? 1 : 0).map((value) => convertExpression(value, context));
  // With any content, even empty, PostgreSQL writes both tags, as Oracle always does.
  const padding = values.some(({ notNull }) => notNull) ? [] : [make.string('')];
  return typed(
    {
      kind: 'xmlElement',
      name: xmlName(name),
      attributes: namedValues(attributes ?? [], context),
      content: [...values.map(content), ...padding],
    },
    XML,
    true,
  );
}

function parse(call: BuiltinCall): Value {
  const form = call.node.modifiers?.includes('content') ? 'content' : 'document';
  const value = call.argument(0);
  if (value.type.kind === 'cursor' || value.type.kind === 'record')
    fail(unsupportedConstruct, call.node, 'XMLTYPE of a cursor or an object');
  return typed({ kind: 'xmlParse', form, operand: documentText(value) }, XML);
}

function query(call: BuiltinCall): pg.Expression {
  return make.helper(
    'xml_extract',
    call.argument(1).expression,
    queryPath(call.argument(0), call.node.arguments.slice(1), false, call.context),
  );
}

const parsing: Builtin = { arity: [1, 2], becomes: '`xmlparse`', convert: parse };
const searching = (convert: (document: Value, search: Value[]) => Value): Builtin => ({
  arity: [2, 3],
  becomes: '`plport.xml_extract`',
  convert: (call) => convert(call.argument(0), call.all().slice(1)),
});
const XPATH_ONLY = 'XPath 1.0 only.';

export const XML_BUILTINS: BuiltinTable = {
  xmltype: parsing,
  'xmltype.createxml': parsing,
  xmlparse: parsing,
  xmlelement: {
    arity: [1, Infinity],
    becomes: '`xmlelement`',
    differs: 'Quotes in text are not escaped.',
    convert: element,
  },
  xmlforest: {
    arity: [1, Infinity],
    becomes: '`xmlforest`',
    convert: ({ node, context }) =>
      typed({ kind: 'xmlForest', items: namedValues(node.arguments, context) }, XML),
  },
  xmlconcat: {
    arity: [1, Infinity],
    becomes: '`xmlconcat`',
    convert: (call) => typed(make.call('xmlconcat', ...call.all().map(({ expression }) => expression)), XML),
  },
  xmlcomment: {
    arity: [1, 1],
    becomes: '`xmlcomment`',
    convert: (call) => typed(make.call('xmlcomment', toText(call.argument(0))), XML),
  },
  xmlcdata: {
    arity: [1, 1],
    becomes: '`xmlparse`',
    convert: (call) => {
      const operand = make.binary(
        make.binary(make.string('<![CDATA['), '||', toText(call.argument(0))),
        '||',
        make.string(']]>'),
      );
      return typed({ kind: 'xmlParse', form: 'content', operand }, XML);
    },
  },
  xmlagg: {
    arity: [1, 1],
    becomes: '`xmlagg`',
    aggregate: true,
    convert: (call) => typed(aggregated(call, 'xmlagg', call.argument(0).expression), XML),
  },
  xmlserialize: {
    arity: [1, 1],
    becomes: 'a cast',
    differs: '`INDENT`, `VERSION` and `ENCODING` are ignored.',
    convert: (call) => {
      if (/\b(?:encoding|version)\s+'/i.test(textOf(call.node.span)))
        report(
          call.context,
          resultDiffers,
          call.node,
          'XMLSERIALIZE',
          'the text is in UTF-8, and has no XML declaration',
        );
      return asReturned(serialized(call.argument(0)), call);
    },
  },
  extractvalue: searching((document, search) =>
    typed(make.helper('xml_string', extractNodes(document, search).expression), TEXT),
  ),
  existsnode: searching(hasNode),
  xmlsequence: {
    arity: [1, 1],
    becomes: '`plport.xml_nodes`',
    convert: (call) => {
      if (call.argument(0).type.kind === 'cursor')
        fail(unsupportedConstruct, call.node, 'XMLSEQUENCE of a cursor');
      return typed(make.helper('xml_nodes', call.argument(0).expression), {
        kind: 'collection',
        form: 'varray',
        element: XML,
      });
    },
  },
  'dbms_xmlgen.convert': supplied(
    'xmldata flag=0',
    '`plport.xml_escaped` or `plport.unescaped_references`',
    (call) => {
      const flag =
        constantNumber(call.argument(1)) ??
        fail(unsupportedConstruct, call.node, 'a flag that is known only at run time');
      return typed(
        make.helper(flag === 0 ? 'xml_escaped' : 'unescaped_references', toText(call.argument(0))),
        TEXT,
      );
    },
  ),
  ...constants('dbms_xmlgen', { entity_encode: 0, entity_decode: 1 }),
  xmlquery: {
    arity: [2, Infinity],
    becomes: '`plport.xml_extract`',
    differs: XPATH_ONLY,
    convert: (call) => typed(query(call), XML),
  },
  xmlexists: {
    arity: [2, Infinity],
    becomes: '`plport.xml_extract`',
    differs: XPATH_ONLY,
    convert: (call) => typed(make.isNull(query(call), true), BOOLEAN),
  },
};
