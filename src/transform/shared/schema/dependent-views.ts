/** Both sources let a table or a view change under the views that read it. PostgreSQL does not, so they step aside. */
import * as make from '../../../postgres/build.js';
import { printObjectName } from '../../../postgres/print/index.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { type Context } from '../context.js';
import { relationName, resolveName } from '../names.js';

/** The statements of a definition, with the views that stand in their way dropped before and made again after. */
export function withViewsAside(
  node: source.SchemaStatement,
  statements: pg.PlStatement[],
  context: Context,
): pg.PlStatement[] {
  const { history } = context.project;
  const literal = (name: source.ObjectName): pg.Expression =>
    make.string(printObjectName(relationName(resolveName(name, ['table', 'view'], context))));
  const around = (name: source.ObjectName, drops: boolean): pg.PlStatement[] => {
    if (!history.isReadByView(name, context.span)) return statements;
    return [
      ...(drops ? [make.callHelper('set_views_aside', literal(name))] : []),
      ...statements,
      {
        ...make.callHelper('restore_views'),
        after: relationName(resolveName(name, ['table', 'view'], context)),
      },
    ];
  };
  switch (node.kind) {
    case 'alterTable': {
      const reshapes = node.actions.some(
        (action) => action.kind === 'dropColumn' || (action.kind === 'alterColumn' && action.column.type),
      );
      return reshapes ? around(node.name, true) : statements;
    }
    case 'createView':
      return around(node.name, true);
    case 'createTable':
      return around(node.name, false);
    case 'drop': {
      if (node.object !== 'table' && node.object !== 'view') return statements;
      const names = node.targets.map(({ name }) => name);
      const read = names.filter((name) => history.isReadByView(name, context.span));

      // One of these views may read another, and so be set aside just now.
      const mayBeAside =
        node.object === 'view' &&
        (history.hasStrandedViews(node.span) || (read.length > 0 && names.length > 1));

      const settingAside = read.map((name) => make.callHelper('set_views_aside', literal(name)));
      if (!mayBeAside) return [...settingAside, ...statements];
      return [
        ...settingAside,
        ...names.map((name) => make.callHelper('forget_view', literal(name))),
        ...statements.map((each) => (each.kind === 'drop' ? { ...each, ifExists: true } : each)),
      ];
    }
    default:
      return statements;
  }
}
