/** A nested subprogram is a routine of its own, which is passed the enclosing variables that it uses. */
import { methodCalled, partOf, targetsOf } from '../../../../analyze/assignment-targets.js';
import { unusedName } from '../../../../analyze/scope.js';
import type * as source from '../../../../syntax/index.js';
import {
  builtinName,
  cursorUsed,
  declaredNames,
  identifier,
  lastName,
  namesOf,
  type CodeNode,
} from '../../../../syntax/names.js';
import type * as oracle from '../../../../syntax/oracle.js';
import { walk } from '../../../../syntax/walk.js';
import { SUPPLIED_PROCEDURES } from '../../builtins/procedures.js';
import { factVariable, isFactRead } from '../cursors/state.js';
import { resolve } from '../resolve.js';
import { capturedName, frames, symbolKey, type Routine, type Symbol, type Variable } from '../symbols.js';
import { triggerVariable } from '../triggers/rows.js';
import { argumentOf } from './overloads.js';

function rootOf(node: source.Expression): source.Expression {
  const whole = node.kind === 'name' || node.kind === 'bind' ? undefined : partOf(node)?.whole;
  return whole ? rootOf(whole) : node;
}

class Uses {
  readonly read = new Set<Variable>();
  readonly changed = new Set<Variable>();
  readonly callees = new Set<Routine>();
  private readonly own: Set<string>;

  constructor(
    private readonly routine: Routine,
    { parameters, body }: oracle.Subprogram,
  ) {
    this.own = new Set(declaredNames([...parameters, ...(body?.declarations ?? [])]).map(symbolKey));
    this.visit(body, false);
    this.visit(routine.node.parameters, true);
  }

  /** `isOuter`: the code is an enclosing cursor's query, where the subprogram's own names hide nothing. */
  private symbolOf(node: source.Expression, isOuter: boolean): Symbol | undefined {
    const { context } = this.routine;
    const parts = namesOf(node);
    if (parts[0] && !isOuter && this.own.has(symbolKey(parts[0]))) return undefined;
    const symbol = resolve(parts, context)?.symbol ?? triggerVariable(node, context);
    // An attribute is passed with its object.
    const held = symbol?.kind === 'variable' ? symbol.value.expression : undefined;
    const isAttribute = held?.kind === 'field' || held?.facts?.isHeldAsText;
    return isAttribute ? resolve([identifier('self')], context)?.symbol : symbol;
  }

  private note(symbol: Symbol | undefined, isChanged: boolean): void {
    if (symbol?.kind !== 'variable' || !capturedName(symbol)) return;
    this.read.add(symbol);
    if (isChanged) this.changed.add(symbol);
  }

  private visit(code: unknown, isOuter: boolean): void {
    const { context } = this.routine;
    walk<CodeNode>(code, (node) => {
      if (node.kind === 'name' || node.kind === 'call' || node.kind === 'bind') {
        const symbol = this.symbolOf(node, isOuter);
        this.note(symbol, false);
        if (symbol?.kind === 'routines') for (const callee of symbol.overloads) this.callees.add(callee);
        if (symbol?.kind === 'cursor' && !isOuter)
          this.visit([symbol.node.query, symbol.node.parameters], true);
      }
      const receiver = node.kind === 'callStatement' ? methodCalled(node.call)?.object : undefined;
      for (const target of [
        ...targetsOf(node, context.project.callGraph).filter((target) => !this.isInput(target, node)),
        ...(receiver ? [receiver] : []),
        ...this.passedToUnknown(node),
      ])
        this.note(this.symbolOf(rootOf(target), isOuter), true);
      this.noteCursor(node);
    });
  }

  /** Whether each routine that a call may mean only reads this argument. */
  private isInput(value: source.Expression, node: CodeNode): boolean {
    if (node.kind !== 'call') return false;
    const found = this.own.has(node.name[0]?.name ?? '')
      ? undefined
      : resolve(node.name, this.routine.context);
    return (
      found?.symbol.kind === 'routines' &&
      found.rest.length === 0 &&
      found.symbol.overloads.every((callee) =>
        callee.parameters.every(
          (each, index) =>
            each.node.mode === 'in' || argumentOf(callee, index, node.arguments)?.value !== value,
        ),
      )
    );
  }

  /** Any parameter of a procedure that the input lacks may be an output. */
  private passedToUnknown(node: CodeNode): source.Expression[] {
    if (node.kind !== 'callStatement' || node.call.kind !== 'call') return [];
    const { name, arguments: given } = node.call;
    const { context } = this.routine;
    const isKnown =
      lastName(node.call) === 'raise_application_error' ||
      Object.hasOwn(SUPPLIED_PROCEDURES, builtinName(name)) ||
      this.own.has(name[0]?.name ?? '') ||
      context.project.callGraph.effectsOfCall(node.call) ||
      resolve(name, context);
    return isKnown ? [] : given.map(({ value }) => value);
  }

  private noteCursor(node: CodeNode): void {
    if (node.kind === 'select') return;
    const loop =
      node.kind === 'loop' && node.control?.kind === 'cursorControl' ? node.control.cursor : undefined;
    const cursor = cursorUsed(node) ?? loop;
    const symbol = cursor && this.symbolOf(cursor, false);
    if (symbol?.kind !== 'cursor' || !cursor || !frames.get(symbol.context)) return;
    const facts = (['found', 'rowcount'] as const).filter((fact) =>
      isFactRead(cursor, fact, this.routine.context),
    );
    for (const fact of ['handle' as const, ...facts])
      this.note(factVariable(symbol, fact), node.kind !== 'attribute');
  }
}

/** Works out what each of a block's subprograms is passed, with what those that it calls need. */
export function noteCaptures(bodies: Map<Routine, oracle.Subprogram>): void {
  const uses = new Map([...bodies].map(([routine, node]) => [routine, new Uses(routine, node)]));
  for (const [routine, { read, changed, callees }] of uses) {
    for (const callee of callees) {
      const other = uses.get(callee);
      for (const variable of other?.read ?? callee.captured) read.add(variable);
      for (const variable of other?.changed ?? callee.changed) changed.add(variable);
      for (const next of other?.callees ?? []) callees.add(next);
    }
    routine.captured = [...read];
    routine.changed = changed;
    const names = routine.captured.map(capturedName);
    for (const parameter of routine.parameters)
      parameter.name = unusedName(parameter.name, (name) => names.includes(name));
  }
}
