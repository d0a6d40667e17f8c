/** Blocks, and the bodies of routines, triggers and `DO` statements. */
import { PLAIN_FACTS } from '../../../analyze/link/error-flow.js';
import { unusedName } from '../../../analyze/scope.js';
import type { QualifiedName } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import { withLateValues } from '../../../postgres/statement-lists.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as oracle from '../../../syntax/oracle.js';
import { contains, walk } from '../../../syntax/walk.js';
import { Body } from '../../shared/body.js';
import { type Context } from '../../shared/context.js';
import { Effects } from '../../shared/control/effects.js';
import { handingBack } from '../../shared/control/hand-back.js';
import { lowerControlFlow } from '../../shared/control/lower.js';
import type { BodyKind } from '../../shared/control/lowering.js';
import { convertStatement } from '../../shared/statements.js';
import { targetType } from '../../shared/types.js';
import { noteExtension } from './collections/reads.js';
import { declareLocals } from './declarations.js';
import { convertList, convertOne } from './dispatch.js';
import { withErrorNoted } from './error-functions.js';
import { convertHandlers } from './handlers.js';
import { isolated } from './hoisting.js';
import { isConstant } from './packages/state.js';
import {
  caughtStates,
  frames,
  nested,
  owners,
  scopes,
  takenNames,
  type Frame,
  type Scope,
} from './symbols.js';
import { callsRoutine } from './target-nodes.js';
import { columnsInReach } from './variable-names.js';

export function dispatchList(nodes: oracle.Statement[], context: Context): pg.PlStatement[] {
  return nodes.flatMap((node, index) =>
    convertStatement(node, context, (outer) => {
      noteExtension(nodes, index);
      const previous = nodes[index - 1];
      const label = previous?.kind === 'label' ? previous.name.name : undefined;
      const { result, hoisted } = isolated(outer, (inner) => convertOne(node, inner, label));
      return withErrorNoted(node, [...hoisted, ...result], outer);
    }),
  );
}

/** A cursor's variables are its block's, so that the cursor is closed each time that the block is entered. */
function cursorVariables(scope: Scope, context: Context): pg.Declaration[] {
  return [...scope.symbols.values()]
    .flatMap((symbol) => (symbol.kind === 'cursor' ? [...symbol.facts.values()] : []))
    .flatMap(({ value: { expression, type } }) =>
      expression.kind === 'variable'
        ? [make.declare(expression.name, targetType(type, 'variable', context))]
        : [],
    );
}

export function convertBlock(node: oracle.Block, outer: Context, name?: string): pg.Block {
  const { scope, context } = nested(outer, name);
  const { declarations, opening } = declareLocals(node.declarations, scope, context);
  const body = convertList(node.body, context);
  const handlers = convertHandlers(node, body, context);
  return make.block(
    [
      ...opening,
      ...(handlers.length > 0 ? [{ kind: 'try', span: node.span, body, handlers } as const] : body),
    ],
    [...cursorVariables(scope, context), ...declarations],
  );
}

export interface BodyParts {
  /** The names of its parameters. */
  reserved?: string[];
  /** Variables that the source does not declare. */
  declarations?: pg.Declaration[];
  opening?: pg.PlStatement[];
  closing?: pg.PlStatement[];
  /** For the second form of a routine: the parameters that an error must leave as they were. */
  outputs?: pg.Parameter[];
}

/** Whether the initial values could tell that they were worked out before these statements, or though these return. */
function dependsOn(opening: pg.PlStatement[], declarations: pg.Declaration[]): boolean {
  const used = new Set<string>();
  walk<pg.Expression>(opening, (node) => void (node.kind === 'variable' && used.add(node.name)));
  return declarations.some(
    (each) =>
      each.kind === 'variableDeclaration' &&
      each.value &&
      opening.length > 0 &&
      ((callsRoutine(each.value) && !isConstant(each.value)) ||
        contains<pg.Expression>(each.value, (node) => node.kind === 'variable' && used.has(node.name))),
  );
}

export function bodyOfBlock(
  frame: Omit<Frame, 'body' | 'hoisted'>,
  name: pg.ObjectName,
  kind: BodyKind,
  outer: Context,
  { reserved = [], declarations = [], opening = [], closing = [], outputs }: BodyParts = {},
): { definitions: pg.PlStatement[]; block: pg.Block } {
  const body = new Body(outer.project, columnsInReach(frame.block, outer.project));
  for (const each of [...reserved, ...declarations.flatMap((added) => ('name' in added ? [added.name] : []))])
    body.reserve(each);
  const definitions: pg.PlStatement[] = [];
  const taken = takenNames.get(outer) ?? new Set<string>();
  const qualify = (member: string): QualifiedName => {
    const free = unusedName(`${name.name}_${member}`, (each) => taken.has(each));
    taken.add(free);
    return { schema: name.schema, name: free };
  };
  const place = owners.with(takenNames.with({ ...outer, body }, taken), { qualify, definitions });
  // A subprogram that is declared in a handler does not run in it.
  const context = frames.with(caughtStates.with(place, undefined), { ...frame, body, hoisted: [] });
  const block = convertBlock(frame.block, context, scopes.get(context)?.name);
  const whole = dependsOn(opening, block.declarations)
    ? make.block([...opening, block, ...closing], declarations)
    : make.block([...opening, ...block.body, ...closing], [...declarations, ...block.declarations]);
  const setting = { kind, facts: frame.facts ?? PLAIN_FACTS };
  if (!outputs) return { definitions, block: lowerControlFlow(whole, setting, context) };
  // The error of an initial value is handed back too.
  const effects = new Effects(whole.declarations, outer.project);
  const late = withLateValues(whole, (each) => effects.fails(each));
  return {
    definitions,
    block: lowerControlFlow(
      { ...late, body: [handingBack(late.body, outputs, frame.block.span, body)] },
      setting,
      context,
    ),
  };
}
