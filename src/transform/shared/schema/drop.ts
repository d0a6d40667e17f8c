/** `DROP`, of an object of any kind. */
import { droppedBeforeCreation } from '../../../diagnostics/catalogue/schema.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { report, type Context } from '../context.js';
import { orErrorName } from '../control/hand-back.js';
import { relationName, resolveName, routineName, targetName, userTypeName } from '../names.js';
import { omitted } from '../statements.js';
import { indexName } from './indexes.js';
import { triggerFunction, triggersOf } from './triggers.js';

const CLEARED_KINDS = [
  'table',
  'view',
  'sequence',
  'procedure',
  'function',
  'subprogram',
  'package',
  'type',
  'oracleTrigger',
  'tsqlTrigger',
] as const;

/** Scripts drop an object just before they first create it, and whoever runs them ignores the error. */
function clearsTheWay({ span }: source.Drop, name: source.ObjectName, context: Context): boolean {
  if (context.body ?? span.file.origin) return false;
  const { catalog } = context.project;
  const [first] = catalog.history(CLEARED_KINDS, catalog.spelled(name));
  return first !== undefined && catalog.position(first.node.span) > catalog.position(span);
}

export function convertDrop(node: source.Drop, context: Context): pg.PlStatement[] {
  const { catalog } = context.project;
  return node.targets.flatMap(({ name, table }): pg.PlStatement[] => {
    const isEarly = !node.ifExists && clearsTheWay(node, name, context);
    if (isEarly) report(context, droppedBeforeCreation, name, name.name.written);
    const dropped = (object: pg.ObjectKind, target: pg.ObjectName, cascade = node.cascade): pg.Drop[] => [
      { kind: 'drop', object, targets: [{ name: target }], ifExists: isEarly || node.ifExists, cascade },
    ];
    switch (node.object) {
      case 'synonym':
      case 'type body':
      case 'package body':
        return omitted(node);
      case 'package':
        return dropped('schema', { name: targetName(name.name.name) }, true);
      case 'schema':
        return dropped('schema', {
          name: targetName(catalog.spelledSchema(name.name, name.span) ?? name.name.name),
        });
      case 'index': {
        const owner = table && relationName(resolveName(table, ['table'], context));
        return dropped(
          'index',
          owner
            ? { ...owner, name: indexName(name.name.name, owner, {}, context) }
            : relationName(catalog.spelled(name)),
        );
      }
      case 'type': {
        const found = catalog.find(['aliasType', 'type'], name, context);
        return found?.kind === 'type' && found.node.definition.kind !== 'objectType'
          ? omitted(node)
          : dropped(
              found?.kind === 'aliasType' ? 'domain' : 'type',
              userTypeName(catalog.spelled(name), context.project),
            );
      }
      case 'procedure':
      case 'function': {
        const target = routineName(catalog.spelled(name));
        const hasSecondForm = catalog
          .history(['procedure', 'subprogram'], catalog.spelled(name))
          .some((each) => context.project.errorFlow.factsOf(each.name, each.node.span).handsBack);
        return [
          ...dropped('routine', target),
          ...(hasSecondForm
            ? dropped('routine', orErrorName(target)).map((each) => ({ ...each, ifExists: true }))
            : []),
        ];
      }
      case 'trigger': {
        const { schema, names } = triggersOf(name, context);
        return names.flatMap((each) => dropped('function', triggerFunction(schema, each), true));
      }
      default:
        return dropped(node.object, relationName(resolveName(name, ['table', 'view', 'sequence'], context)));
    }
  });
}
