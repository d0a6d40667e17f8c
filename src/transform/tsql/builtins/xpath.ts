/**
 * The paths of the `xml` methods, as XPath 1.0. A value may be a fragment and `xpath` wants a document, so each is
 * put inside one element, from which the paths then start.
 */
import { isNumeric } from '../../../analyze/types.js';
import { unsupportedBuiltin, unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { identifier } from '../../../syntax/names.js';
import { fail, Slot, type Context } from '../../shared/context.js';
import type { BoundSource, Value } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import { bindFunction } from '../../shared/queries/from.js';
import { asText } from '../values/text.js';
import type { MethodCall } from './methods.js';

/** Set under `WITH XMLNAMESPACES`. */
export const inNamespaces = new Slot<true>();

/** Pieces of text, and the values that stand between them. */
type Path = (string | pg.Expression)[];

/** A column of `nodes()`. It holds a copy of its node, so a step up or to the root must find the node again. */
interface NodeColumn {
  document: pg.Expression;
  /** Its path in that document. */
  place: () => Path;
}

const nodeColumns = new WeakMap<object, NodeColumn>();

const TOKEN =
  /sql:(?:variable|column)\s*\([^)]*\)|"[^"]*"|'[^']*'|\d+(?:\.\d+)?|[a-z-]+::|(?:(?:[\p{L}_][\p{L}\p{N}_.-]*|\*):)?[\p{L}_][\p{L}\p{N}_.-]*(?:\s*\()?|\.\.|\/\/|\s+|./gsu;
const WORD_OPERATORS: Record<string, string> = { eq: '=', ne: '!=', lt: '<', le: '<=', gt: '>', ge: '>=' };
const NODE_TESTS = ['text(', 'node(', 'comment('];
const FUNCTIONS = new Set(
  'last position count local-name namespace-uri string concat contains substring string-length not true false number sum floor ceiling round'
    .split(' ')
    .map((name) => `${name}(`),
);

function tokensOf(query: string): string[] {
  return (
    query
      .replace(/declare\s+(?:default\s+element\s+)?namespace[^;]*;/g, '')
      .trim()
      .match(TOKEN) ?? []
  );
}

/** `start` is put before each path that is not in a predicate: the one for an absolute path, or that for a relative one. */
function translate(
  { object, texts: [query = ''] }: MethodCall,
  start: { root: Path; relative: () => Path },
  context: Context,
): Path {
  const ignoresNamespaces = inNamespaces.get(context) ?? /declare\s/.test(query);
  let [depth, previous, wantsOperand] = [0, '', true];
  return tokensOf(query).flatMap((written): Path => {
    if (written.trim() === '') return [written];
    const token = written.replace(/^(?:fn|xs):(.*\()$/, '$1').replace(/\s+\($/, '(');
    const isName =
      /^[\p{L}_*]/u.test(token) && wantsOperand && !token.endsWith('(') && !token.startsWith('sql:');
    const isStep = isName || NODE_TESTS.includes(token) || ['.', '..', '@'].includes(token);
    const isFunction = wantsOperand && token.length > 1 && token.endsWith('(') && !isStep;
    if (token === '$' || token === '{' || (isFunction && token !== 'data(' && !FUNCTIONS.has(token)))
      fail(
        unsupportedBuiltin,
        object,
        'this XQuery',
        'PostgreSQL evaluates XPath 1.0 only. Use XMLTABLE, and do the rest in SQL.',
      );
    const opensPath = wantsOperand && !['/', '//', '@'].includes(previous) && !previous.endsWith('::');
    const before =
      opensPath && token.startsWith('/')
        ? start.root
        : opensPath && isStep && depth === 0
          ? [...start.relative(), '/']
          : [];
    const isOperator = !wantsOperand && /^[\p{L}*]/u.test(token);
    depth += token === '[' ? 1 : token === ']' ? -1 : 0;
    previous = token;
    wantsOperand =
      isOperator || token.endsWith('(') || token.endsWith('::') || /^(?:\/\/|[-+/@[,|=<>!])$/.test(token);
    if (token.startsWith('sql:')) return [boundValue(token, object, context)];
    if (isOperator) return [WORD_OPERATORS[token] ?? token];
    const local = token.split(':').at(-1);
    const byLocalName = isName && local && local !== '*' && (ignoresNamespaces || local !== token);
    return [...before, byLocalName ? `*[local-name()="${local}"]` : token === 'data(' ? '(' : token];
  });
}

/** `sql:variable("@v")` or `sql:column("t.c")`. */
export function sqlValue(token: string, { span }: source.Node, context: Context): Value {
  const name = token
    .slice(token.indexOf('(') + 1, -1)
    .trim()
    .slice(1, -1);
  const parts = name.replace(/[[\]]/g, '').split('.').map(identifier);
  return convertExpression(
    name.startsWith('@') ? { kind: 'variable', span, name: identifier(name) } : { kind: 'name', span, parts },
    context,
  );
}

function boundValue(token: string, at: source.Node, context: Context): pg.Expression {
  const value = sqlValue(token, at, context);
  const { expression } = asText(value);
  return isNumeric(value.type) ? expression : make.helper('xpath_literal', expression);
}

function pathText(path: Path): pg.Expression {
  const parts = path.reduce<Path>((done, part) => {
    const last = done.at(-1);
    return typeof part === 'string' && typeof last === 'string'
      ? done.with(-1, last + part)
      : [...done, part];
  }, []);
  return make.concatenated(...parts.map((part) => (typeof part === 'string' ? make.string(part) : part)));
}

function wrapped(value: pg.Expression): pg.Expression {
  return make.helper('xml_document', value);
}

const ROOT: Path = ['/*'];

/** A path from the root of a value, as `plport.xml_document` wraps it. */
export function pathFromRoot(method: MethodCall, context: Context): pg.Expression {
  return pathText(translate(method, { root: ROOT, relative: () => ROOT }, context));
}

/** The nodes that a path finds. */
export function nodesAt(method: MethodCall, context: Context): pg.Expression {
  const [value, path] = searchOf(method, context, '/*/node()');
  return make.call('xpath', path, wrapped(value));
}

/** The text of the first of them. */
export function textAt(method: MethodCall, context: Context): pg.Expression {
  return make.helper('xml_value', ...searchOf(method, context, '/*'));
}

/** The value that is searched, and the path in it. `itself` is the path for a lone dot. */
function searchOf(method: MethodCall, context: Context, itself: string): [pg.Expression, pg.Expression] {
  const { expression, column } = convertExpression(method.object, context);
  const tokens = tokensOf(method.texts[0] ?? '');
  if (tokens.length === 0)
    fail(unsupportedConstruct, method.object, 'a path that is empty, or is no literal');
  if (tokens.join('') === '.') return [expression, make.string(itself)];
  const node = column && nodeColumns.get(column);
  const leavesNode =
    node &&
    (tokens.some((token) => token === '..' || /^(?:parent|ancestor)/.test(token)) ||
      tokens.find((token) => token !== '(')?.startsWith('/'));
  const path = translate(
    method,
    { root: ROOT, relative: leavesNode ? node.place : () => (node ? ['/*/*'] : ROOT) },
    context,
  );
  return [leavesNode ? node.document : expression, pathText(path)];
}

/** `nodes()` in `FROM`. */
export function nodesSource(node: source.TableFunction, method: MethodCall, context: Context): BoundSource {
  const shape = { columns: [{ name: 'node', written: 'node', type: { kind: 'xml' } as const }] };
  const bound = bindFunction(
    node,
    make.call('unnest', nodesAt(method, context)),
    shape,
    'nodes',
    context,
    true,
  );
  const [{ source }, [table]] = [bound, bound.tables];
  const { expression, column } = convertExpression(method.object, context);
  const parent = column && nodeColumns.get(column);
  if (source.kind === 'tableFunction') source.lateral = true;
  const place = (): Path => {
    // The rows are numbered only once some path turns out to need it.
    if (source.kind === 'tableFunction' && !source.ordinality)
      Object.assign(source, {
        ordinality: true,
        columns: [...(source.columns ?? []), { name: 'node_place' }],
      });
    return [
      '(',
      ...translate(method, { root: ROOT, relative: parent?.place ?? ((): Path => ROOT) }, context),
      ')[',
      make.column('node_place', table?.alias),
      ']',
    ];
  };
  for (const each of table?.columns ?? [])
    nodeColumns.set(each, { document: parent?.document ?? expression, place });
  return bound;
}
