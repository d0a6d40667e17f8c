import { TEXT } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type { Value } from '../../shared/dialect.js';
import { typed } from '../../shared/expressions/values.js';
import { documentText } from '../values/documents.js';
import { optionOf, pathBranches, rowTexts, type Branch, type Cell, type Level } from './document-cells.js';

const SCHEMA_INSTANCE: source.XmlNamespace = {
  prefix: 'xsi',
  uri: 'http://www.w3.org/2001/XMLSchema-instance',
};

function element(name: string, content: pg.Expression[], attributes: pg.XmlNamedValue[] = []): pg.Expression {
  return { kind: 'xmlElement', name, attributes, content };
}

/** PostgreSQL writes text, numbers and XML as SQL Server does. */
function contentOf({ value }: Cell): pg.Expression {
  const isPlain = ['integer', 'decimal', 'money', 'date', 'xml', 'unknown'].includes(value.type.kind);
  return isPlain ? value.expression : documentText(value);
}

function cellsOf(branch: Branch): Cell[] {
  return 'value' in branch ? [branch] : branch.children.flatMap(cellsOf);
}

class Writer {
  /** NULL is an element with `xsi:nil`, and not nothing. */
  readonly showsNulls: boolean;

  constructor(private readonly node: source.Serialization) {
    this.showsNulls = optionOf(node, 'elements')?.value === 'xsinil';
  }

  private isAttribute({ name }: Branch): boolean {
    return this.node.mode === 'path' ? name.startsWith('@') : name !== '' && !optionOf(this.node, 'elements');
  }

  element(name: string, branches: Branch[], declared: pg.XmlNamedValue[] = []): pg.Expression {
    const attributes = branches
      .filter((each) => this.isAttribute(each))
      .flatMap(cellsOf)
      .map((cell) => ({ name: cell.name.replace('@', ''), value: contentOf(cell) }));
    return element(name, this.content(branches), [...declared, ...attributes]);
  }

  content(branches: Branch[]): pg.Expression[] {
    // An element's own text may be given beside its attributes, as `a/@id` and then `a`.
    const merged = branches.reduce<Branch[]>((done, branch) => {
      const last = done.at(-1);
      if (!last || last.name !== branch.name || !('children' in last) || !('value' in branch))
        return [...done, branch];
      return done.with(-1, { ...last, children: [...last.children, { ...branch, name: '' }] });
    }, []);
    return merged.filter((each) => !this.isAttribute(each)).map((each) => this.branch(each));
  }

  private branch(branch: Branch): pg.Expression {
    const { name } = branch;
    if ('children' in branch) {
      const inner = this.element(name, branch.children);
      const cells = cellsOf(branch).map(({ value }) => value);
      if (this.showsNulls || cells.some(({ notNull }) => notNull)) return inner;
      return make.choose(make.or(...cells.map(({ expression }) => make.isNull(expression, true))), inner);
    }
    if (name === 'comment()') return make.call('xmlcomment', documentText(branch.value));
    if (!name || name.endsWith('()') || name === '*')
      return branch.value.type.kind === 'xml'
        ? branch.value.expression
        : make.helper('xml_escape', documentText(branch.value));
    const present: pg.Expression = { kind: 'xmlForest', items: [{ name, value: contentOf(branch) }] };
    return this.showsNulls
      ? make.call('coalesce', present, element(name, [], [{ name: 'xsi:nil', value: make.string('true') }]))
      : present;
  }
}

export function asXml(levels: Level[], node: source.Serialization, namespaces: source.XmlNamespace[]): Value {
  const writer = new Writer(node);
  const declared = [...(writer.showsNulls ? [SCHEMA_INSTANCE] : []), ...namespaces.toReversed()].map(
    ({ prefix, uri }) => ({ name: prefix ? `xmlns:${prefix}` : 'xmlns', value: make.string(uri) }),
  );
  const root = optionOf(node, 'root');
  const rows = levels.map(({ name, cells }, depth) => {
    const branches = node.mode === 'path' ? pathBranches(cells, '/') : cells;
    if (name) return writer.element(name, branches, root || depth > 0 ? [] : declared);
    const [only, ...others] = writer.content(branches);
    return only && others.length === 0 ? only : make.call('xmlconcat', only ?? make.NULL, ...others);
  });
  const cells = levels.flatMap((level) => level.cells);
  // The values of `data()` in a row of no name stand side by side, with a blank between them.
  const isList = node.rowName === '' && cells.every(({ name }) => name === 'data()');
  const texts = rows.map((row) => make.cast(row, 'text'));
  let all: pg.Expression =
    rows.length > 1 ? make.helper('nest_xml', rowTexts(texts)) : make.call('xmlagg', ...rows);
  if (isList) all = make.cast(make.call('string_agg', ...texts, make.string(' ')), 'xml');
  const document = root
    ? make.choose(
        make.binary(make.call('count', make.STAR), '>', make.number(0)),
        element(root.value ?? 'root', [all], declared),
      )
    : all;
  return optionOf(node, 'type') ? typed(document, { kind: 'xml' }) : typed(make.cast(document, 'text'), TEXT);
}
