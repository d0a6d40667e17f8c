/** SQL Server allows 2,100 parameters and PostgreSQL 100. The last ones of such a procedure travel in one `jsonb` object. */

import { parametersBundled } from '../../../diagnostics/catalogue/tsql-differences.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as tsql from '../../../syntax/tsql.js';
import { report, type Context } from '../../shared/context.js';
import { MOST_ARGUMENTS } from '../nodes.js';
import { Frame } from './frame.js';
import { convertParameters } from './parameters.js';

const BUNDLE = 'p_more';
/** This leaves room for the parameters that conversion adds. */
const MOST_KEPT = 90;

type Parameters = ReturnType<typeof convertParameters>;

export function withinParameterLimit(
  all: Parameters,
  node: tsql.Procedure,
  frame: Frame,
  context: Context,
): Parameters {
  if (all.parameters.length <= MOST_ARGUMENTS) return all;
  const inputs = all.parameters.filter(({ mode, type }) => !mode && type.kind === 'builtinType');
  const bundled = new Set(inputs.slice(MOST_KEPT - all.parameters.length));
  const bundle = make.variable(BUNDLE);
  for (const { name, type, default: usual, comments } of bundled) {
    const given = make.cast(make.binary(bundle, '->>', make.string(name)), type);
    const value =
      usual && usual.kind !== 'null'
        ? make.choose(make.call('jsonb_exists', bundle, make.string(name)), given, usual)
        : given;
    frame.declarations.push({ ...make.declare(name, type, value), comments });
  }
  const names = [...bundled].map(({ name }) => name);
  report(context, parametersBundled, node.name, names[0] ?? '');
  return {
    cutting: all.cutting,
    parameters: [
      ...all.parameters.filter((each) => !bundled.has(each)),
      { name: BUNDLE, type: make.type('jsonb'), default: make.string('{}') },
    ],
    described: all.described.map((each) => ({ ...each, isBundled: names.includes(each.name) })),
  };
}

/** The argument that holds these values, by their parameters' names. */
export function bundleOf(values: [name: string, value: pg.Expression][]): pg.Argument[] {
  const cells = values.flatMap(([name, value]) => [make.string(name), value]);
  const objects = Array.from({ length: Math.ceil(cells.length / MOST_ARGUMENTS) }, (_, index) =>
    make.call('jsonb_build_object', ...cells.slice(index * MOST_ARGUMENTS, (index + 1) * MOST_ARGUMENTS)),
  );
  return objects.length > 0 ? [{ name: BUNDLE, value: make.concatenated(...objects) }] : [];
}
