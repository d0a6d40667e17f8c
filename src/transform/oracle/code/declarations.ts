/** The declarations of a block or a package. */
import type { SqlType } from '../../../analyze/types.js';
import { notCarriedOver } from '../../../diagnostics/catalogue/schema.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as oracle from '../../../syntax/oracle.js';
import { report, type Context } from '../../shared/context.js';
import { convertExpression } from '../../shared/expressions/expression.js';
import { typeName } from '../../shared/names.js';
import { fieldsOf } from '../../shared/schema/index.js';
import { convertStatement, untranslated } from '../../shared/statements.js';
import { coerce, resolveType, targetType } from '../../shared/types.js';
import { declaredException, statesOfNumber } from './exceptions.js';
import { definedType } from './resolve.js';
import { declareRoutine, defineRoutine } from './routines.js';
import { frames, owners, type Scope } from './symbols.js';

export function compositeFor(type: SqlType, context: Context): pg.CreateCompositeType[] {
  return type.kind === 'record' && type.name
    ? [{ kind: 'createCompositeType', name: typeName(type.name), fields: fieldsOf(type.fields, context) }]
    : [];
}

/** Enters a declaration other than a variable's into the scope, and gives the definitions that it needs. */
export function declare(
  node: Exclude<oracle.Declaration, oracle.VariableDeclaration>,
  scope: Scope,
  context: Context,
): pg.PlStatement[] {
  switch (node.kind) {
    case 'typeDeclaration': {
      const type = definedType(
        node.definition,
        owners.get(context)?.qualify(node.name.name) ?? node.name,
        context,
      );
      scope.symbols.set(node.name.name, { kind: 'type', type });
      return node.definition.kind === 'recordType' ? compositeFor(type, context) : [];
    }
    case 'cursorDeclaration':
      scope.symbols.set(node.name.name, { kind: 'cursor', node, context });
      return [];
    case 'exceptionDeclaration':
      scope.symbols.set(node.name.name, { kind: 'exception', states: [declaredException(context)] });
      return [];
    case 'subprogram':
      declareRoutine(node, scope, context);
      return [];
    case 'pragma': {
      const [name, number] = node.arguments;
      if (node.name === 'exception_init' && name?.kind === 'name' && number)
        scope.symbols.set(name.parts[0]?.name ?? '', {
          kind: 'exception',
          states: statesOfNumber(number, context),
        });
      if (node.name === 'autonomous_transaction')
        report(
          context,
          notCarriedOver,
          node,
          'AUTONOMOUS_TRANSACTION',
          "The work is part of the caller's transaction. If it must outlive a rollback, call the routine through dblink.",
        );
      return [];
    }
    case 'unparsed':
      return [untranslated(node, node.message)];
  }
}

/** A name that no column has is kept; any other gets a prefix. */
export function variableName(name: string, prefix: string, context: Context): string {
  const bare = name.replace(/[#$]/g, '_');
  return context.project.catalog.columnNames.has(bare) || ['found', 'new', 'old'].includes(bare)
    ? prefix + bare
    : bare;
}

export function initialValue(
  node: oracle.VariableDeclaration,
  type: SqlType,
  context: Context,
): pg.Expression | undefined {
  if (node.value) return coerce(convertExpression(node.value, context), type, 'assign', context);
  return type.kind === 'collection' && type.keyed ? make.string('{}') : undefined;
}

/** `failures` stand for the declarations that were not converted. */
export function declareLocals(
  nodes: oracle.Declaration[],
  scope: Scope,
  context: Context,
): { declarations: pg.Declaration[]; failures: pg.PlStatement[] } {
  const definitions = owners.get(context)?.definitions ?? [];
  const converted = nodes.flatMap((node) =>
    convertStatement<pg.Declaration | pg.PlStatement>(node, context, (inner) => {
      if (node.kind === 'unparsed') return declare(node, scope, inner);
      if (node.kind !== 'variableDeclaration') {
        definitions.push(...declare(node, scope, inner));
        if (node.kind === 'subprogram' && node.body)
          definitions.push(...defineRoutine(declareRoutine(node, scope, inner), node));
        return [];
      }
      const type = resolveType(node.type, inner);
      const name = frames.get(inner)?.body.claim(variableName(node.name.name, 'v_', inner)) ?? node.name.name;
      const value = initialValue(node, type, inner);
      scope.symbols.set(node.name.name, {
        kind: 'variable',
        value: { expression: make.variable(name), type },
      });
      return [{ ...make.declare(name, targetType(type, 'variable', inner), value), notNull: node.notNull }];
    }),
  );
  const isDeclaration = (each: pg.Declaration | pg.PlStatement): each is pg.Declaration =>
    each.kind === 'variableDeclaration' || each.kind === 'commentOnly';
  return {
    declarations: converted.filter(isDeclaration),
    failures: converted.filter((each) => each.kind === 'raise'),
  };
}
