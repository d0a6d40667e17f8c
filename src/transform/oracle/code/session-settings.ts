/** `ALTER SESSION`, for the parameters that converted code follows. */
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { rewrite } from '../../../syntax/walk.js';
import type { Context } from '../../shared/context.js';
import { regionOf } from '../values/time-zones.js';

function settingOf(parameter: string, value: string): pg.SetParameter | undefined {
  const text = value.startsWith("'") ? value.slice(1, -1).replaceAll("''", "'") : undefined;
  if (text === undefined) return undefined;
  if (parameter === 'nls_date_format' || parameter === 'nls_timestamp_format')
    return { kind: 'setParameter', name: `plport.${parameter}`, values: [make.string(text)] };
  const zone = /^[-+]/.test(text)
    ? make.string(`<${text}>${text.startsWith('-') ? '+' : '-'}${text.slice(1)}`)
    : make.string(regionOf(text));
  return parameter === 'time_zone' ? { kind: 'setParameter', name: 'timezone', values: [zone] } : undefined;
}

/** Nothing unless each parameter of the statement is one of those. */
export function sessionSettings({ keywords, rest }: source.OtherStatement): pg.SetParameter[] | undefined {
  if (keywords !== 'alter session' || rest[0] !== 'set') return undefined;
  const settings = rest.flatMap((word, index) =>
    word === '=' ? [settingOf(rest[index - 1] ?? '', rest[index + 1] ?? '')] : [],
  );
  const known = settings.filter((each) => each !== undefined);
  return known.length > 0 && known.length === settings.length ? known : undefined;
}

/** Where the input changes a default format, each date that becomes text asks for it. What is stored keeps the fixed one. */
export function withSessionFormats<Root>(root: Root, { project }: Context): Root {
  const changed = project.mentioned('sessionParameter');
  const replace = (
    node: pg.Expression | pg.SchemaStatement,
  ): pg.Expression | pg.SchemaStatement | undefined => {
    if (node.kind === 'createTable' || node.kind === 'alterTable' || node.kind === 'createIndex') return node;
    const parameter = node.kind === 'call' ? node.facts?.defaultFormat : undefined;
    const date = node.kind === 'call' ? node.arguments[0]?.value : undefined;
    return parameter && date && changed.has(parameter)
      ? make.helper('default_date_text', rewrite(date, replace), make.string(parameter))
      : undefined;
  };
  return changed.size > 0 ? rewrite(root, replace) : root;
}
