/** What runs when a connection first uses a package. */
import * as make from '../../../../postgres/build.js';
import type * as pg from '../../../../postgres/tree/index.js';
import { nameAt } from '../../../../syntax/names.js';
import type * as oracle from '../../../../syntax/oracle.js';
import { blockOf } from '../../../../syntax/plsql-statements.js';
import { convertBody } from '../dispatch.js';
import { settingName, settingText, storeState } from '../settings.js';
import { functionOf } from '../target-nodes.js';
import type { Package } from './index.js';
import { memberCall } from './state.js';

/** The assignments of the values that are worked out when the package is first used. */
export function lateAssignments(
  { states }: Package,
  among: (node: oracle.Declaration) => boolean = () => true,
): oracle.Assignment[] {
  return [...states].flatMap(([node, state]) =>
    state.isAssignedLate && node.kind === 'variableDeclaration' && node.value && among(node)
      ? [{ kind: 'assignment', span: node.span, target: nameAt(node, node.name), value: node.value }]
      : [],
  );
}

export function hasInitializer(owner: Package): boolean {
  return owner.body?.initialization !== undefined || lateAssignments(owner).length > 0;
}

export function initializer(node: oracle.Package, owner: Package): pg.PlStatement[] {
  const { schema, context } = owner;
  // A specification's values must be there even before its body is.
  const assignments = lateAssignments(
    owner,
    (each) => node.kind === 'packageBody' || node.declarations.includes(each),
  );
  if (!hasInitializer(owner) || (node.kind === 'package' && assignments.length === 0)) return [];
  const { name } = memberCall(schema, 'initialize_package');
  const [setting, yes] = [
    make.string(settingName({ schema, name: 'package_initialized' })),
    make.string('yes'),
  ];
  const opening = [
    make.ifThen(make.binary(settingText(setting), '=', yes), [{ kind: 'return' }]),
    storeState(setting, yes, context),
  ];
  const own = node.initialization;
  const block = own && assignments.length === 0 ? own : blockOf(node, ...assignments, ...(own ? [own] : []));
  const converted = convertBody({ block, returning: () => [{ kind: 'return' }] }, name, 'function', context, {
    opening,
  });
  return [...converted.definitions, functionOf(name, make.type('void'), converted.block)];
}
