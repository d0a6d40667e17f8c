/** The sections of a compound trigger share their declarations through a package. */
import type { Section } from '../../../../analyze/trigger-sections.js';
import * as make from '../../../../postgres/build.js';
import type * as pg from '../../../../postgres/tree/index.js';
import type * as source from '../../../../syntax/index.js';
import { identifier } from '../../../../syntax/names.js';
import type * as oracle from '../../../../syntax/oracle.js';
import { blockOf } from '../../../../syntax/plsql-statements.js';
import type { Context } from '../../../shared/context.js';
import { packageOf } from '../dispatch.js';
import { defineMembers } from '../packages/index.js';
import { lateAssignments } from '../packages/initialization.js';
import { settingName, settingText, storeSetting } from '../settings.js';
import { convertSection } from './sections.js';

/** Each statement has state of its own, also one that a section runs, so the settings are named by how deep it is. */
export function convertCompound(
  node: oracle.Trigger,
  on: source.ObjectName,
  sections: Section[],
  context: Context,
): pg.PlStatement[] {
  const { span, declarations } = node;
  const name = { ...node.name, name: identifier(`${node.name.name.name}_state`) };
  const owner = packageOf({ kind: 'packageBody', span, name, options: [], declarations }, context);
  const setting = make.string(settingName({ schema: owner.schema, name: 'statement_depth' }));
  const depth = settingText(setting);
  const stepping = (operator: string): pg.PlStatement => {
    const number = make.cast(make.call('concat', make.string('0'), depth), 'integer');
    return storeSetting(setting, make.cast(make.binary(number, operator, make.number(1)), 'text'));
  };
  const states = [...owner.states.values()].filter(({ isStored }) => isStored);
  for (const state of states)
    state.setting = make.call('concat', make.string(`${settingName(state)}_`), depth);
  const opening = [stepping('+'), ...states.map((state) => storeSetting(state.setting, make.string('')))];
  return [
    ...defineMembers(declarations, owner, []),
    ...sections.flatMap((section, index) => {
      if (index > 0)
        return convertSection(
          node,
          on,
          section,
          owner.context,
          [],
          index === sections.length - 1 ? [stepping('-')] : [],
        );
      const first = { ...section, body: blockOf(node, ...lateAssignments(owner), section.body) };
      return convertSection(node, on, first, owner.context, opening);
    }),
  ];
}
