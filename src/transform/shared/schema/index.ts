/** The definitions that both dialects have. Routines, triggers and Oracle's types are each dialect's own. */
import { type Column } from '../../../analyze/types.js';
import { noCounterpart, notCarriedOver } from '../../../diagnostics/catalogue/schema.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { fail, report, type Context } from '../context.js';
import { columnName, noteRenaming, relationName, resolveName, targetName, userTypeName } from '../names.js';
import { columnsOf, findRelation, shapeOf } from '../relations.js';
import { convertPermission } from '../rights/permissions.js';
import { omitted } from '../statements.js';
import { resolveType, targetType } from '../types.js';
import { convertAlterTable } from './alter-table.js';
import { convertDrop } from './drop.js';
import { convertIndex } from './indexes.js';
import { convertSequence } from './sequences.js';
import { tableSetting } from './table-setting.js';
import { convertCreateTable } from './table.js';
import { switchTriggers } from './triggers.js';
import { convertView } from './views.js';

export function convertSchemaStatement(node: source.SchemaStatement, context: Context): pg.PlStatement[] {
  const { catalog } = context.project;
  const nameOf = (name: source.ObjectName): pg.ObjectName =>
    relationName(resolveName(name, ['table', 'view', 'sequence'], context));
  switch (node.kind) {
    case 'createTable':
      return convertCreateTable(node, context);
    case 'alterTable':
      return convertAlterTable(node, context);
    case 'createIndex': {
      const relation = findRelation(node.table, context);
      if (relation?.node.kind === 'createView' && !relation.node.materialized)
        return skip(
          node,
          'an index on a view',
          'Make it a materialized view, if the speed or the uniqueness is needed.',
          context,
        );
      return convertIndex(
        node,
        tableSetting(
          nameOf(node.table),
          relation ? shapeOf(relation, context).columns : [],
          context,
          node.table.name.name.startsWith('#'),
          node.table.name,
        ),
      );
    }
    case 'createView':
      return convertView(node, context);
    case 'createSequence':
    case 'alterSequence':
      return [convertSequence(node, context)];
    case 'createSchema':
      return convertCreateSchema(node, context);
    case 'createSynonym':
      return skip(
        node,
        `the synonym ${node.name.name.written}`,
        'Converted code names its target instead. For an application that uses it, create a view.',
        context,
      );
    case 'createAliasType': {
      const base = resolveType(node.base, context);
      const check = context.project.dialect.values.columnCheck(base, make.keyword('value'), context);
      return [
        {
          kind: 'createDomain',
          name: definedTypeName(node.name, context),
          base: targetType(base, 'column', context),
          checks: check ? [check] : [],
        },
      ];
    }
    case 'createTableType':
      return [
        {
          kind: 'createCompositeType',
          name: definedTypeName(node.name, context),
          fields: fieldsOf(columnsOf(node, context), context),
        },
      ];
    case 'drop':
      return convertDrop(node, context);
    case 'truncate':
      if (node.options.length > 0)
        fail(
          noCounterpart,
          node,
          'TRUNCATE of some partitions',
          'Delete the rows, or truncate the partition as a table.',
        );
      return [
        {
          kind: 'truncate',
          table: nameOf(node.table),
          restartIdentity: context.project.dialect.traits.truncateRestartsIdentity,
        },
      ];
    case 'rename':
      return [
        {
          kind: 'rename',
          object: 'table',
          target: { name: nameOf(node.name) },
          to: targetName(node.to.name),
        },
      ];
    case 'commentOn':
      return [commentOn(node, context)];
    case 'permission':
      return convertPermission(node, context);
    case 'switchTrigger': {
      const on =
        node.table ?? (node.names[0] && catalog.find(['oracleTrigger'], node.names[0], context)?.node.on);
      if (!on || typeof on === 'string' || on.name.name === 'database')
        return skip(
          node,
          'switching this trigger',
          'Use ALTER TABLE ... ENABLE or DISABLE TRIGGER.',
          context,
        );
      const names = node.names.map(({ schema = on.schema, name }) => ({ schema, name }));
      const actions = switchTriggers(names, node.enable, context);
      return [{ kind: 'alterTable', name: nameOf(on), actions }];
    }
  }
}

function convertCreateSchema(
  { name, owner, span }: source.CreateSchema,
  context: Context,
): pg.CreateSchema[] {
  if (owner && owner.name !== 'dbo' && context.project.closesRoutines)
    report(
      context,
      notCarriedOver,
      { span },
      `the ownership of ${name.written} by ${owner.written}`,
      "Whoever deploys owns every schema. Grant that role what it needs, and check that no view here shows another owner's tables to more roles than before.",
    );
  const schema = context.project.catalog.spelledSchema(name, span);
  return schema ? [{ kind: 'createSchema', name: targetName(schema) }] : [];
}

function skip(node: source.Node, what: string, advice: string, context: Context): pg.PlStatement[] {
  report(context, notCarriedOver, node, what, advice);
  return omitted(node);
}

export function fieldsOf(columns: Column[], context: Context): pg.Field[] {
  return columns.map(({ name, type }) => ({
    name: columnName(name),
    type: targetType(type, 'variable', context),
  }));
}

export function commentOn(
  { table, column, text }: Omit<source.CommentOn, 'kind' | 'span'>,
  context: Context,
): pg.CommentOn {
  const name = relationName(resolveName(table, ['table', 'view'], context));
  if (column)
    return {
      kind: 'commentOn',
      object: 'column',
      target: { name: { name: columnName(column.name) }, table: name },
      text,
    };
  const node = findRelation(table, context)?.node;
  return {
    kind: 'commentOn',
    object: node?.kind !== 'createView' ? 'table' : node.materialized ? 'materialized view' : 'view',
    target: { name },
    text,
  };
}

function definedTypeName(name: source.ObjectName, context: Context): pg.ObjectName {
  const target = userTypeName(context.project.catalog.spelled(name), context.project);
  noteRenaming(context, name, name.name.name, target.name);
  return target;
}
