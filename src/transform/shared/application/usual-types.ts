/** The type that a place most often holds, for a marker of which nothing else is known. */
import { DECIMAL, INTEGER, TEXT, type SqlType } from '../../../analyze/types.js';
import type * as source from '../../../syntax/index.js';
import { lastName } from '../../../syntax/names.js';
import { walk } from '../../../syntax/walk.js';

export const DATE_TIME: SqlType = { kind: 'timestamp', precision: 6, zoned: false };

/** The types of the arguments of built-ins; the last one repeats. */
const SIGNATURES: [names: string, ...types: SqlType[]][] = [
  [
    'len length lower upper ltrim rtrim trim concat concat_ws replace reverse translate initcap to_number',
    TEXT,
  ],
  ['to_date to_timestamp to_clob regexp_like string_split', TEXT],
  ['left right substr substring replicate', TEXT, INTEGER],
  ['charindex instr patindex', TEXT, TEXT, INTEGER],
  ['lpad rpad', TEXT, INTEGER, TEXT],
  ['abs ceil ceiling floor mod power sign sqrt round', DECIMAL],
  ['year month day last_day months_between', DATE_TIME],
  ['add_months eomonth', DATE_TIME, INTEGER],
  ['dateadd', TEXT, INTEGER, DATE_TIME],
  ['datediff datepart datename', TEXT, DATE_TIME],
];

const DATE_MASK = /yy|dd|hh|mon/i;

function argumentTypes(node: source.Call): SqlType[] {
  const [name, mask] = [lastName(node) ?? '', node.arguments[1]?.value];
  if (['to_char', 'format', 'trunc'].includes(name) && mask?.kind === 'literal')
    return [DATE_MASK.test(mask.value) ? DATE_TIME : DECIMAL];
  const [, ...types] = SIGNATURES.find(([names]) => names.split(' ').includes(name)) ?? [''];
  return types;
}

/** The surest come first. */
export function usualTypes(statements: unknown): [source.Expression, SqlType][] {
  const [sure, weak]: [[source.Expression, SqlType][], source.Expression[]] = [[], []];
  walk<source.Expression | source.SelectItem | source.Values>(statements, (node) => {
    if (node.kind === 'call') {
      const types = argumentTypes(node);
      node.arguments.forEach(({ value }, index) => {
        const type = types[index] ?? types.at(-1);
        if (type) sure.push([value, type]);
      });
    }
    if (node.kind === 'unary') sure.push([node.operand, DECIMAL]);
    if (node.kind === 'like') sure.push([node.operand, TEXT], [node.pattern, TEXT]);
    if (node.kind === 'binary' && node.operator === '||') sure.push([node.left, TEXT], [node.right, TEXT]);
    // These only pass the value on, and any value can be text.
    if (node.kind === 'isNull') weak.push(node.operand);
    if (node.kind === 'selectItem') weak.push(node.value);
  });
  return [...sure, ...weak.map((node): [source.Expression, SqlType] => [node, TEXT])];
}
