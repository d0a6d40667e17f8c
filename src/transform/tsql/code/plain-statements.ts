/** The statements that need no body around them. */
import { TEXT } from '../../../analyze/types.js';
import { leftOut, noCounterpart } from '../../../diagnostics/catalogue/schema.js';
import { otherDatabase, unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import { conditionalUse } from '../../../diagnostics/catalogue/tsql-differences.js';
import { excerptOf } from '../../../diagnostics/span.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { isSchemaStatement } from '../../../syntax/parts.js';
import type * as tsql from '../../../syntax/tsql.js';
import { fail, report, type Context } from '../../shared/context.js';
import { convertExpression } from '../../shared/dispatch.js';
import { convertClientCommand } from '../../shared/schema/client-commands.js';
import { withViewsAside } from '../../shared/schema/dependent-views.js';
import { convertOther } from '../../shared/schema/other.js';
import { notice, omitted, untranslated } from '../../shared/statements.js';
import { coerce } from '../../shared/types.js';
import { checkIdent } from '../schema/identity.js';
import { convertVersioned } from '../schema/temporal.js';
import { actingAsCaller } from './execute-as.js';
import { frames } from './frame.js';
import { convertSetting } from './settings.js';

/** The names after it have been given the schemas of its database. */
function convertUse(node: tsql.Use, context: Context): pg.PlStatement[] {
  const { databases } = context.project.catalog;
  if (node.span.file.origin && !databases.isKnown(node.database.name))
    report(context, otherDatabase, node, 'in this USE');
  else if (databases.areSeparated && databases.isConditional(node)) report(context, conditionalUse, node);
  else report(context, leftOut, node, 'USE');
  return omitted(node);
}

export function convertPlain(node: tsql.Statement, context: Context): pg.PlStatement[] {
  switch (node.kind) {
    case 'print': {
      const value = convertExpression(node.value, context);
      const text = coerce(value, TEXT, 'operand', context);
      return [
        notice(text.kind === 'string' || value.notNull ? text : make.call('coalesce', text, make.string(''))),
      ];
    }
    case 'waitFor': {
      const delay = node.form !== 'time' && node.value.kind === 'literal' ? node.value.value : '';
      if (/^\d+:\d+(:\d+(\.\d+)?)?$/.test(delay))
        return [make.perform(make.call('pg_sleep_for', make.string(delay)))];
      const time = coerce(
        convertExpression(node.value, context),
        { kind: 'time', precision: 3 },
        'exact',
        context,
      );
      return [
        make.perform(
          node.form === 'time'
            ? make.helper('wait_until', time)
            : make.call('pg_sleep_for', make.cast(time, 'interval')),
        ),
      ];
    }
    case 'setOption':
      return convertSetting(node, context);
    case 'use':
      return convertUse(node, context);
    case 'empty':
      return [];
    case 'unparsed':
      return [untranslated(node, node.message)];
    case 'other':
      return (
        checkIdent(node, frames.get(context), context) ??
        actingAsCaller(node, context) ??
        convertOther(node, context)
      );
    case 'clientCommand':
      return convertClientCommand(node, context);

    default:
      return isSchemaStatement(node)
        ? convertDefinition(node, context)
        : fail(unsupportedConstruct, node, excerptOf(node.span));
  }
}

export function convertDefinition(node: source.SchemaStatement, context: Context): pg.PlStatement[] {
  if (
    node.kind === 'alterTable' &&
    node.actions.some((action) => action.kind === 'otherAction' && action.option.name === 'switch')
  )
    fail(
      noCounterpart,
      node,
      'ALTER TABLE ... SWITCH',
      'Move the rows with INSERT and DELETE, or attach the table as a partition.',
    );
  return withViewsAside(node, convertVersioned(node, context), context);
}
