/** The declarations of a block or a package. */
import { STORING, targetsOf } from '../../../analyze/assignment-targets.js';
import { exceptionState } from '../../../analyze/link/exception-states.js';
import { errorNumber } from '../../../analyze/oracle-errors.js';
import { leftOut, notCarriedOver } from '../../../diagnostics/catalogue/schema.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { type CodeNode } from '../../../syntax/names.js';
import type * as oracle from '../../../syntax/oracle.js';
import { bareName } from '../../../syntax/parts.js';
import { contains, walkKinds } from '../../../syntax/walk.js';
import { report, type Context } from '../../shared/context.js';
import { convertExpression } from '../../shared/dispatch.js';
import { isNumberMarker } from '../../shared/dynamic/markers.js';
import { convertStatement, untranslated } from '../../shared/statements.js';
import { isZoned, writtenZone } from '../values/time-zones.js';
import { declaredType, takesAnchor } from './absent-columns.js';
import { defineRoutine } from './dispatch.js';
import { declaredException, statesOfNumber } from './exceptions.js';
import { isolated } from './hoisting.js';
import { noteCaptures } from './routines/captures.js';
import { declareRoutine } from './routines/declaration.js';
import { frameOf, owners, symbolKey, type Routine, type Scope } from './symbols.js';
import { refusesNull } from './type-names.js';
import { compositeFor, definedType, initialValue, variableType } from './types.js';
import { variableName } from './variable-names.js';

/** Enters a declaration other than a variable's into the scope, and gives the definitions that it needs. */
export function declareSymbol(
  node: Exclude<oracle.Declaration, oracle.VariableDeclaration>,
  scope: Scope,
  context: Context,
): pg.PlStatement[] {
  switch (node.kind) {
    case 'typeDeclaration': {
      const { definition } = node;
      const type = definedType(
        definition,
        owners.get(context)?.qualify(node.name.name) ?? node.name,
        context,
      );
      scope.symbols.set(node.name.name, {
        kind: 'type',
        type,
        notNull: definition.kind === 'subtype' && definition.notNull,
      });
      return definition.kind === 'recordType' ? compositeFor(type, context) : [];
    }
    case 'cursorDeclaration':
      scope.symbols.set(node.name.name, { kind: 'cursor', node, context, facts: new Map() });
      return [];
    case 'exceptionDeclaration':
      scope.symbols.set(node.name.name, { kind: 'exception', states: [declaredException(node, context)] });
      return [];
    case 'subprogram':
      declareRoutine(node, scope, context);
      return [];
    case 'pragma': {
      const [name, number] = node.arguments;
      if (node.name === 'exception_init' && name?.kind === 'name' && number)
        scope.symbols.set(name.parts[0]?.name ?? '', {
          kind: 'exception',
          ...(isNumberMarker(errorNumber(number))
            ? {
                states: [exceptionState(name.parts[0]?.name ?? '')],
                number: convertExpression(number, context).expression,
              }
            : { states: statesOfNumber(number, context) }),
        });
      if (node.name === 'serially_reusable')
        report(
          context,
          notCarriedOver,
          node,
          'SERIALLY_REUSABLE',
          "The package's variables now last for the connection. Reset them where each call begins.",
        );
      else if (!['exception_init', 'autonomous_transaction'].includes(node.name))
        report(context, leftOut, node, `PRAGMA ${node.name.toUpperCase()}`);
      return [];
    }
    case 'unparsed':
      return [untranslated(node, node.message)];
  }
}

/** Where the first statement starts that may give a variable a value. */
function firstSetting(name: string, context: Context): number {
  const { block } = frameOf(context);
  let start = Infinity;
  walkKinds<CodeNode | oracle.Subprogram>(block, [...STORING, 'subprogram'], (node) => {
    const sets =
      node.kind === 'subprogram'
        ? contains<source.Expression>(node, (each) => bareName(each) === name)
        : targetsOf(node, context.project.callGraph).some((target) => bareName(target) === name);
    if (sets) start = Math.min(start, node.span.start);
    return start === Infinity;
  });
  return start;
}

/** A `timestamptz` has no zone, but all that is stored into a variable may name the same one. */
function onlyZone({ name, value }: oracle.VariableDeclaration, context: Context): pg.Expression | undefined {
  const zones = new Set(value ? [writtenZone(value)] : []);
  walkKinds<CodeNode>(frameOf(context).block, STORING, (node) => {
    if (targetsOf(node, context.project.callGraph).some((target) => bareName(target) === name.name))
      zones.add(node.kind === 'assignment' ? writtenZone(node.value) : undefined);
  });
  const [zone] = zones;
  return zone !== undefined && zones.size === 1 ? make.string(zone) : undefined;
}

/** `opening` gets the assignment of a value that needs statements of its own, and of every value after it. */
function declareVariable(
  node: oracle.VariableDeclaration,
  scope: Scope,
  opening: pg.PlStatement[],
  context: Context,
): pg.Declaration {
  const type = variableType(node, takesAnchor.with(context, true));
  const name = frameOf(context).body.claim(variableName(node.name.name, context));
  const variable: pg.Expression = {
    ...make.variable(name),
    facts:
      type.kind === 'collection' && !node.value
        ? { unsetUntil: firstSetting(node.name.name, context) }
        : isZoned(type)
          ? { zone: onlyZone(node, context) }
          : undefined,
  };
  const declaration = make.declare(name, declaredType(type, 'variable', context));
  try {
    const { result: value, hoisted } = isolated(context, (inner) => initialValue(node, type, inner));
    if (!value || opening.length + hoisted.length === 0)
      return { ...declaration, value, notNull: value && (node.notNull || refusesNull(node.type, context)) };
    opening.push(...hoisted, make.assign(variable, value));
  } catch (error) {
    // The variable is still declared, so that its uses convert.
    opening.push(
      ...convertStatement<never>(node, context, () => {
        throw error;
      }),
    );
  } finally {
    scope.symbols.set(symbolKey(node.name), {
      kind: 'variable',
      value: { expression: variable, type },
      declaredIn: frameOf(context).body,
      constant: node.constant ? node : undefined,
    });
  }
  return declaration;
}

/** `opening` must run before the block's statements, and outside its handlers. */
export function declareLocals(
  nodes: oracle.Declaration[],
  scope: Scope,
  context: Context,
): { declarations: pg.Declaration[]; opening: pg.PlStatement[] } {
  const definitions = owners.get(context)?.definitions ?? [];
  const opening: pg.PlStatement[] = [];
  const bodies = new Map<Routine, oracle.Subprogram>();
  const converted = nodes.flatMap((node) =>
    convertStatement<pg.Declaration | pg.PlStatement>(
      node.kind === 'subprogram' && node.body ? { span: node.span } : node,
      context,
      (inner) => {
        if (node.kind === 'variableDeclaration') return [declareVariable(node, scope, opening, inner)];
        if (node.kind === 'unparsed') return declareSymbol(node, scope, inner);
        if (node.kind === 'subprogram' && node.body) bodies.set(declareRoutine(node, scope, inner), node);
        else definitions.push(...declareSymbol(node, scope, inner));
        return [];
      },
    ),
  );
  noteCaptures(bodies);
  for (const [routine, node] of bodies)
    definitions.push(...convertStatement(node, context, () => defineRoutine(routine, node)));
  return {
    declarations: converted.filter(
      (each) => each.kind === 'variableDeclaration' || each.kind === 'commentOnly',
    ),
    opening: [...converted.filter((each) => each.kind === 'raise'), ...opening],
  };
}
