/** `HTF` makes tags, and `HTP` prints them to a page that the application takes. */
import { TEXT } from '../../../analyze/types.js';
import { noGateway } from '../../../diagnostics/catalogue/oracle-differences.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { reportFirst } from '../../shared/context.js';
import { BuiltinCall, type BuiltinTable } from '../../shared/expressions/builtins.js';
import { typed } from '../../shared/expressions/values.js';
import { toText } from '../values/coerce.js';
import { procedure, supplied, type Procedure } from './parameters.js';

type Maker = (call: BuiltinCall) => (pg.Expression | string)[];

function text(call: BuiltinCall, index: number): pg.Expression {
  return toText(call.argument(index));
}

/** Nothing for NULL. */
function optional(call: BuiltinCall, index: number, before: string, after = ''): pg.Expression[] {
  if (call.argument(index).type.kind === 'null') return [];
  return [make.concatenated(make.string(before), text(call, index), ...(after ? [make.string(after)] : []))];
}

function enclosing(tag: string): [string, Maker] {
  return [
    'ctext cattributes=',
    (call) => [`<${tag}`, ...optional(call, 1, ' '), '>', text(call, 0), `</${tag}>`],
  ];
}

const ENCLOSING = {
  bold: 'B',
  italic: 'I',
  underline: 'U',
  strong: 'STRONG',
  em: 'EM',
  code: 'CODE',
  small: 'SMALL',
  big: 'BIG',
};
const PAIRED = { html: 'HTML', head: 'HEAD', center: 'CENTER' };
const CLOSING = {
  body: 'BODY',
  table: 'TABLE',
  tablerow: 'TR',
  form: 'FORM',
  ulist: 'UL',
  olist: 'OL',
  pre: 'PRE',
};

/** With their parameters. */
const TAGS: Record<string, [string, Maker]> = {
  ...Object.fromEntries(Object.entries(ENCLOSING).map(([name, tag]) => [name, enclosing(tag)])),
  ...Object.fromEntries(
    Object.entries(PAIRED).map(([name, tag]): [string, [string, Maker]] => [
      `${name}open`,
      ['', () => [`<${tag}>`]],
    ]),
  ),
  ...Object.fromEntries(
    Object.entries({ ...PAIRED, ...CLOSING }).map(([name, tag]): [string, [string, Maker]] => [
      `${name}close`,
      ['', () => [`</${tag}>`]],
    ]),
  ),
  title: ['ctitle', (call) => ['<TITLE>', text(call, 0), '</TITLE>']],
  bodyopen: [
    'cbackground= cattributes=',
    (call) => ['<BODY', ...optional(call, 0, ' BACKGROUND="', '"'), ...optional(call, 1, ' '), '>'],
  ],
  br: ['', () => ['<BR>']],
  nl: ['', () => ['<BR>']],
  hr: ['', () => ['<HR>']],
  line: ['', () => ['<HR>']],
  para: ['', () => ['<P>']],
  header: ['nsize cheader', (call) => ['<H', text(call, 0), '>', text(call, 1), '</H', text(call, 0), '>']],
  anchor: [
    'curl ctext cname= cattributes=',
    (call) => [
      '<A',
      ...optional(call, 0, ' HREF="', '"'),
      ...optional(call, 2, ' NAME="', '"'),
      ...optional(call, 3, ' '),
      '>',
      text(call, 1),
      '</A>',
    ],
  ],
  tableopen: ['cborder=', (call) => ['<TABLE', ...optional(call, 0, ' '), '>']],
  tablerowopen: ['calign=', (call) => ['<TR', ...optional(call, 0, ' ALIGN="', '"'), '>']],
  tabledata: [
    'cvalue= calign=',
    (call) => ['<TD', ...optional(call, 1, ' ALIGN="', '"'), '>', text(call, 0), '</TD>'],
  ],
  tableheader: [
    'cvalue= calign=',
    (call) => ['<TH', ...optional(call, 1, ' ALIGN="', '"'), '>', text(call, 0), '</TH>'],
  ],
};

function joined(parts: (pg.Expression | string)[]): pg.Expression {
  const merged: pg.Expression[] = [];
  for (const part of parts.map((each) => (typeof each === 'string' ? make.string(each) : each))) {
    const last = merged.at(-1);
    if (last?.kind === 'string' && part.kind === 'string')
      merged[merged.length - 1] = make.string(last.value + part.value);
    else merged.push(part);
  }
  return merged[0] && merged.length === 1 ? merged[0] : make.call('concat', ...merged);
}

function escaped(call: BuiltinCall): pg.Expression {
  return make.call(
    'replace',
    make.helper('xml_escaped', text(call, 0)),
    make.string('&apos;'),
    make.string("'"),
  );
}

export const HTF_BUILTINS: BuiltinTable = {
  ...Object.fromEntries(
    Object.entries(TAGS).map(([name, [parameters, parts]]) => [
      `htf.${name}`,
      supplied(parameters, 'its tag', (call) => typed(joined(parts(call)), TEXT, true)),
    ]),
  ),
  'htf.escape_sc': supplied('ctext', '`plport.xml_escaped`', (call) => typed(escaped(call), TEXT)),
};

function printing(parameters: string, parts: Maker, end = '\n'): Procedure {
  return procedure(parameters, '`plport.add_to_page`', (call) => {
    reportFirst(call.context, 'page', noGateway, call.node);
    return [make.perform(make.helper('add_to_page', joined([...parts(call), ...(end ? [end] : [])])))];
  });
}

export const HTP_PROCEDURES: Record<string, Procedure> = {
  ...Object.fromEntries(
    Object.entries(TAGS).map(([name, [parameters, parts]]) => [`htp.${name}`, printing(parameters, parts)]),
  ),
  'htp.p': printing('cbuf|dbuf|nbuf=', (call) => [text(call, 0)]),
  'htp.print': printing('cbuf|dbuf|nbuf=', (call) => [text(call, 0)]),
  'htp.prn': printing('cbuf|dbuf|nbuf=', (call) => [text(call, 0)], ''),
  'htp.prints': printing('ctext', (call) => [escaped(call)]),
  'htp.ps': printing('ctext', (call) => [escaped(call)]),
  'owa_util.mime_header': printing('ccontent_type=text/html bclose_header=true ccharset=', (call) => [
    'Content-type: ',
    text(call, 0),
    ...optional(call, 2, '; charset='),
    make.choose(call.argument(1).expression, make.string('\n')),
  ]),
  'owa_util.http_header_close': printing('', () => []),
};
