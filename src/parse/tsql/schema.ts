import type * as source from '../../syntax/index.js';
import * as tree from '../generated/tsql/TsqlParser.js';
import { identifierOf, required, spanOf, wordsOf } from '../shared/nodes.js';
import { sequenceOptions } from '../shared/sequences.js';
import { nameList, objectName, optionsOf, typeName } from './names.js';
import { query } from './queries.js';
import { column, index, periods, storage, tableElements } from './table-elements.js';

function tableActions(context: tree.TableActionContext): source.TableAction[] {
  const span = spanOf(context);
  if (context instanceof tree.AddActionContext) {
    const { columns, constraints, indexes } = tableElements(context.tableElement());
    return [
      ...columns.map((each): source.TableAction => ({ kind: 'addColumn', span, column: each })),
      ...constraints.map((each): source.TableAction => ({ kind: 'addConstraint', span, constraint: each })),
      ...[
        ...periods(context.tableElement()),
        ...indexes.map((each) => ({ span: each.span, name: 'index' })),
      ].map((option): source.TableAction => ({
        kind: 'otherAction',
        span,
        option,
      })),
    ];
  }
  if (context instanceof tree.AlterActionContext && context.typeName())
    return [{ kind: 'alterColumn', span, column: { nullable: true, ...column(context) } }];
  if (context instanceof tree.SwitchActionContext) {
    const enable = (context.CHECK() ?? context.ENABLE()) !== undefined;
    return [
      {
        kind: context.TRIGGER() ? 'switchTriggers' : 'switchConstraints',
        span,
        names: context.name().map(identifierOf),
        enable,
      },
    ];
  }
  if (context instanceof tree.OtherActionContext && context.SET())
    return optionsOf(context.group()).map((option) => ({ kind: 'otherAction', span, option }));
  if (!(context instanceof tree.DropActionContext))
    return [{ kind: 'otherAction', span, option: { span, name: wordsOf(context.start) } }];
  let ofColumns = false;
  return context.droppedElement().flatMap((each): source.TableAction[] => {
    const name = each.name();
    ofColumns = each.COLUMN() !== undefined || (ofColumns && !each.CONSTRAINT());
    return name
      ? [
          {
            kind: ofColumns ? 'dropColumn' : 'dropConstraint',
            span,
            name: identifierOf(name),
            ifExists: each.IF() !== undefined,
          },
        ]
      : [{ kind: 'otherAction', span, option: { span, name: 'period' } }];
  });
}

function drop(context: tree.DropDefinitionContext): source.Drop {
  const kind = wordsOf(context.droppedKind());
  const targets = context.dropTarget().map((each) => {
    const [name, table] = each.objectName().map(objectName) as [source.ObjectName, source.ObjectName?];
    if (kind !== 'index' || table || !name.schema)
      return { name, table: kind === 'index' ? table : undefined };
    return {
      name: { span: name.span, name: name.name },
      table: { span: name.span, name: name.schema, schema: name.database },
    };
  });
  return {
    kind: 'drop',
    span: spanOf(context),
    object: (kind === 'proc' ? 'procedure' : kind) as 'table',
    targets,
    ifExists: context.IF() !== undefined,
    cascade: false,
  };
}

function permission(context: tree.PermissionContext): source.Permission {
  const [object, columns] = [context.objectName(), context.nameList()];
  const privileges = context.privilege().map((each) => {
    const listed = each.nameList() ?? columns;
    return { name: wordsOf(each).split(' (')[0] ?? '', columns: listed && nameList(listed) };
  });
  const className = context.SCOPE() && wordsOf(context.SCHEMA() ?? context.name(0));
  return {
    kind: 'permission',
    span: spanOf(context),
    action: wordsOf(context.start) as 'grant',
    privileges,
    on: object && { class: className, name: objectName(object) },
    grantees: context._grantees.map(identifierOf),
    grantOption: context.OPTION() !== undefined,
  };
}

export function definition(context: tree.DefinitionContext): source.SchemaStatement {
  const span = spanOf(context);
  if (context instanceof tree.CreateTableContext) {
    const [elements, rows] = [context.tableElements()?.tableElement() ?? [], context.query()];
    return {
      kind: 'createTable',
      span,
      name: objectName(context.objectName()),
      ...tableElements(elements),
      query: rows && query(rows),
      options: [...periods(elements), ...storage(context.storage()), ...optionsOf(context.group())],
    };
  }
  if (context instanceof tree.AlterTableContext) {
    return {
      kind: 'alterTable',
      span,
      name: objectName(context.objectName()),
      noCheck: context.NOCHECK() !== undefined,
      actions: tableActions(context.tableAction()),
    };
  }
  if (context instanceof tree.CreateIndexContext) {
    const kinds = context.indexKind().map((each) => ({ span: spanOf(each), name: wordsOf(each) }));
    const body = index(context.indexBody(), []);
    const unique = kinds.some(({ name }) => name === 'unique');
    return {
      kind: 'createIndex',
      ...body,
      span,
      name: identifierOf(context.name()),
      table: objectName(context.objectName()),
      unique,
      options: [
        ...kinds,
        ...body.options,
        ...context
          .indexBody()
          .WORD()
          .map((each) => ({ span: spanOf(each), name: wordsOf(each) })),
      ],
    };
  }
  if (context instanceof tree.SequenceDefinitionContext) {
    const [type, options] = [
      context.typeName(),
      sequenceOptions(context.sequenceWord().map(wordsOf).join(' ')),
    ];
    return {
      kind: context.CREATE() ? 'createSequence' : 'alterSequence',
      span,
      name: objectName(context.objectName()),
      type: type && typeName(type),
      options,
    };
  }
  if (context instanceof tree.CreateSchemaContext) {
    const names = context.name().map(identifierOf);
    const owner = context.AUTHORIZATION() && names.at(-1);
    return { kind: 'createSchema', span, name: identifierOf(context.name(0)), owner };
  }
  if (context instanceof tree.CreateSynonymContext) {
    return {
      kind: 'createSynonym',
      span,
      name: objectName(context.objectName(0)),
      public: false,
      target: objectName(context.objectName(1)),
    };
  }
  if (context instanceof tree.CreateTypeContext) {
    const [name, table] = [objectName(context.objectName()), context.tableElements()];
    if (table)
      return {
        kind: 'createTableType',
        span,
        name,
        ...tableElements(table.tableElement()),
        options: storage(context.storage()),
      };
    return {
      kind: 'createAliasType',
      span,
      name,
      base: typeName(required(context.typeName())),
      nullable: !context.NOT(),
    };
  }
  if (context instanceof tree.DropDefinitionContext) return drop(context);
  if (context instanceof tree.PermissionContext) return permission(context);
  if (context instanceof tree.TruncateTableContext)
    return {
      kind: 'truncate',
      span,
      table: objectName(context.objectName()),
      options: optionsOf(context.group()),
    };
  const { _triggers: names, _target: table } = context as tree.SwitchTriggerContext;
  return {
    kind: 'switchTrigger',
    span,
    names: names.map(objectName),
    table: table && objectName(table),
    enable: wordsOf(context.start) === 'enable',
  };
}
