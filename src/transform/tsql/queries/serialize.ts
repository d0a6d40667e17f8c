/** `FOR XML` and `FOR JSON`, for flat rows. */
import { TEXT } from '../../../analyze/types.js';
import { noCounterpart } from '../../../diagnostics/catalogue/schema.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { fail, type Context } from '../../shared/context.js';
import type { QueryResult, Value } from '../../shared/dialect.js';
import { asDerivedTable } from '../../shared/queries/map-columns.js';
import { coerce } from '../../shared/types.js';

interface Cell {
  name: string;
  value: Value;
}

export function serialized(result: QueryResult, node: source.Serialization, context: Context): QueryResult {
  const derived = asDerivedTable(result, 'serialized');
  const cells = derived.values.map((value, index) => ({ name: result.columns[index]?.written ?? '', value }));
  const isNested = cells.some(({ name }) => name.includes(node.format === 'xml' ? '/' : '.'));
  if (
    result.open ||
    isNested ||
    node.mode === 'explicit' ||
    (node.mode === 'auto' && node.format === 'xml')
  ) {
    fail(
      noCounterpart,
      node,
      `this form of FOR ${node.format.toUpperCase()}`,
      'Build the document with xmlelement and xmlagg, or json_build_object and json_agg.',
    );
  }
  const option = (name: string): source.Option | undefined => node.options.find((each) => each.name === name);
  const document = node.format === 'xml' ? asXml(cells, node, option, context) : asJson(cells, option);
  const isXml = node.format === 'xml' && option('type') !== undefined;
  return {
    query: make.select([isXml ? document : make.cast(document, 'text')], { from: [derived.source] }),
    columns: [{ name: '', written: '', type: isXml ? { kind: 'xml' } : TEXT }],
  };
}

type Options = (name: string) => source.Option | undefined;

function asXml(cells: Cell[], node: source.Serialization, option: Options, context: Context): pg.Expression {
  const element = (
    name: string,
    content: pg.Expression[],
    attributes: pg.XmlNamedValue[] = [],
  ): pg.Expression => ({ kind: 'xmlElement', name, attributes, content });
  const isAttribute = ({ name }: Cell): boolean =>
    name.startsWith('@') || (node.mode === 'raw' && !option('elements'));
  const plain = ({ value }: Cell): pg.Expression =>
    value.type.kind === 'bit' ? coerce(value, TEXT, 'operand', context) : value.expression;
  const content = cells
    .filter((cell) => !isAttribute(cell))
    .map((cell): pg.Expression => {
      if (cell.name && !cell.name.endsWith('()') && cell.name !== '*')
        return { kind: 'xmlForest', items: [{ name: cell.name, value: plain(cell) }] };
      return cell.value.type.kind === 'xml'
        ? plain(cell)
        : make.helper('xml_escape', coerce(cell.value, TEXT, 'operand', context));
    });
  const attributes = cells
    .filter(isAttribute)
    .map((cell) => ({ name: cell.name.replace('@', ''), value: plain(cell) }));
  const row =
    node.rowName === ''
      ? content.length === 1 && content[0]
        ? content[0]
        : make.call('xmlconcat', ...content)
      : element(node.rowName ?? 'row', content, attributes);
  const [all, root] = [make.call('xmlagg', row), option('root')];
  return root
    ? make.choose(
        make.binary(make.call('count', make.STAR), '>', make.number(0)),
        element(root.value ?? 'root', [all]),
      )
    : all;
}

/** The text is joined here, because PostgreSQL's own JSON has blanks that SQL Server's has not. */
function asJson(cells: Cell[], option: Options): pg.Expression {
  const join = (...parts: pg.Expression[]): pg.Expression =>
    parts.reduce((left, right) => make.binary(left, '||', right));
  const members = cells.map(({ name, value }) => {
    const text = make.cast(make.call('to_json', value.expression), 'text');
    return join(
      make.string(`${JSON.stringify(name)}:`),
      option('include_null_values') ? make.call('coalesce', text, make.string('null')) : text,
    );
  });
  const rows = make.call(
    'string_agg',
    join(make.string('{'), make.call('concat_ws', make.string(','), ...members), make.string('}')),
    make.string(','),
  );
  const root = option('root');
  if (option('without_array_wrapper')) return rows;
  return join(
    make.string(root ? `{${JSON.stringify(root.value ?? 'root')}:[` : '['),
    rows,
    make.string(root ? ']}' : ']'),
  );
}
