import type { Span } from '../diagnostics/span.js';
import type * as source from '../syntax/index.js';
import type * as oracle from '../syntax/oracle.js';
import { contains, walk } from '../syntax/walk.js';

/** What running a routine may do, itself or through the routines that it calls. State is a package's variables. */
export type Effect = 'reads' | 'writes' | 'writesAgain' | 'changesState' | 'raises' | 'commits' | 'rollsBack';

type Visited =
  | source.TopLevelStatement
  | source.Expression
  | source.TableReference
  | source.Select
  | oracle.Statement
  | oracle.Subprogram;

interface RoutineFacts {
  effects: Set<Effect>;
  callees: Set<string>;
  /** The procedures that it runs with `EXEC`; nothing stands for one that a variable names. */
  executed: Set<string | undefined>;
}

/**
 * Routines are known by the last part of their names, so overloads and namesakes share their facts.
 * That errs on the side of assuming an effect.
 */
export class CallGraph {
  private readonly routines = new Map<string, RoutineFacts>();
  private readonly directCallers = new Map<string, string[]>();
  private readonly indirectCallers = new Map<string, Set<string>>();
  private readonly withOutputs = new Set<string>();
  private readonly standalone = new Map<Span, string>();
  /** What is called from anywhere but a bare statement of a script. */
  private readonly called = new Set<string>();

  private readonly packageVariables = new Set<string>();

  constructor(scripts: source.Script<source.TopLevelStatement>[]) {
    for (const node of scripts.flatMap(({ units }) => units.flatMap(({ statements }) => statements)))
      if (node.kind === 'package' || node.kind === 'packageBody')
        for (const each of node.declarations)
          if (each.kind === 'variableDeclaration' && !each.constant)
            this.packageVariables.add(each.name.name);
    for (const script of scripts) {
      for (const { statements } of script.units) {
        const definitions = statements.filter((statement) => statement.kind !== 'insert');
        const isBareCall = statements.length === 1 && isBareCallStatement(statements[0]);
        walk<Visited>(definitions, (node) => {
          if (node.kind === 'procedure' || node.kind === 'createSubprogram')
            this.standalone.set(node.span, node.name.name.name);
          if (!isBareCall) this.called.add(calleeOf(node) ?? '');
          return this.readRoutine(node);
        });
      }
    }
    this.propagate();
  }

  routineNames(): string[] {
    return [...this.routines.keys()];
  }

  /** Nothing, for a routine that the input does not define. */
  effectsOf(routineName: string): ReadonlySet<Effect> | undefined {
    return this.routines.get(routineName)?.effects;
  }

  /** The routines whose running may lead to a call of this one. It is among them if it is recursive. */
  callersOf(callee: string): ReadonlySet<string> {
    const known = this.indirectCallers.get(callee);
    if (known) return known;
    const callers = new Set(this.directCallers.get(callee));
    for (const name of callers) this.directCallers.get(name)?.forEach((each) => callers.add(each));
    this.indirectCallers.set(callee, callers);
    return callers;
  }

  reaches(caller: string, callee: string): boolean {
    return this.callersOf(callee).has(caller);
  }

  /** Whether the procedure defined at this place is only ever called from outside the database. */
  isEntryPoint(definition: Span): boolean {
    const name = this.standalone.get(definition);
    return name !== undefined && !this.called.has(name);
  }

  /** Whether some PL/SQL subprogram of this name has an `OUT` parameter. */
  hasOutputs(routineName: string): boolean {
    return this.withOutputs.has(routineName);
  }

  private readRoutine(node: Visited): boolean {
    if (node.kind === 'subprogram') {
      if (node.parameters.some(({ mode }) => mode !== 'in')) this.withOutputs.add(node.name.name);
      if (node.body) this.readBody(node.name.name, node.body);
    } else if (node.kind === 'procedure') this.readBody(node.name.name.name, node.body);
    else if (node.kind === 'function') this.readBody(node.name.name.name, [node.returns, node.body]);
    else return true;
    return false;
  }

  private readBody(name: string, body: unknown): void {
    const facts = this.routines.get(name) ?? { effects: new Set(), callees: new Set(), executed: new Set() };
    this.routines.set(name, facts);
    walk<Visited>(body, (node) => {
      const effect = effectOf(node);
      if (effect === 'writes' && facts.effects.has(effect) && node.kind !== 'createTable')
        facts.effects.add('writesAgain');
      if (effect) facts.effects.add(effect);
      if (this.changesState(node)) facts.effects.add('changesState');
      // A package's variable counts as a callee, also where a field or a method follows it.
      for (const { name } of node.kind === 'name' ? node.parts : node.kind === 'call' ? node.name : [])
        if (this.packageVariables.has(name)) facts.callees.add(name);
      const callee = calleeOf(node);
      if (node.kind === 'execute') facts.executed.add(callee);
      if (callee) {
        facts.callees.add(callee);
        this.called.add(callee);
      }
      return node.kind !== 'subprogram' || this.readRoutine(node);
    });
  }

  private changesState(node: Visited): boolean {
    if (this.packageVariables.size === 0) return false;
    const into = node.kind === 'select' || node.kind === 'fetch' ? node.into : undefined;
    const target =
      node.kind === 'assignment' ? node.target : node.kind === 'callStatement' ? node.call : into;
    if (!target) return false;
    // The first call or name is the target itself; those after it are its indexes or arguments.
    return contains<source.Expression>(
      target,
      (each) =>
        (each.kind === 'name' ? each.parts : each.kind === 'call' ? each.name : []).some(({ name }) =>
          this.packageVariables.has(name),
        ),
      ({ kind }) => kind === 'call',
    );
  }

  private propagate(): void {
    for (const name of [...this.routines.keys(), ...this.packageVariables]) this.directCallers.set(name, []);
    for (const [name, { callees }] of this.routines)
      for (const callee of callees) this.directCallers.get(callee)?.push(name);
    // A procedure that is not known may write.
    for (const { executed, effects } of this.routines.values())
      if ([...executed].some((name) => !name || !this.routines.has(name))) effects.add('writes');
    const pending = [...this.routines.keys()];
    for (let callee = pending.pop(); callee !== undefined; callee = pending.pop()) {
      for (const caller of this.directCallers.get(callee) ?? []) {
        const { effects } = this.routines.get(caller) as RoutineFacts;
        const before = effects.size;
        this.effectsOf(callee)?.forEach((effect) => effects.add(effect));
        if (effects.size > before) pending.push(caller);
      }
    }
  }
}

function isBareCallStatement(node: source.TopLevelStatement | undefined): boolean {
  if (node?.kind !== 'block' || !('handlers' in node)) return node?.kind === 'execute';
  return node.handlers.length === 0 && node.body.length === 1 && node.body[0]?.kind === 'callStatement';
}

/** A routine's own `#table` ends with it, so no caller sees what is done to its definition. */
function writesTo({ name }: source.ObjectName): Effect | undefined {
  return /^#(?!#)/.test(name.name) ? undefined : 'writes';
}

function effectOf(node: Visited): Effect | undefined {
  switch (node.kind) {
    case 'table':
      return 'reads';
    case 'insert':
    case 'update':
    case 'delete':
    case 'merge':
    case 'multiInsert':
    case 'truncate':
    case 'createTable':
    case 'executeImmediate':
    case 'executeString':
      return 'writes';
    case 'select':
      return node.intoTable && writesTo(node.intoTable);
    case 'alterTable':
      return writesTo(node.name);
    case 'createIndex':
      return writesTo(node.table);
    case 'drop':
      return node.targets.map(({ name, table }) => writesTo(table ?? name)).find(Boolean);
    case 'execute':
      return calleeOf(node) === 'sp_executesql' ? 'writes' : undefined;
    case 'raise':
    case 'raiseError':
    case 'throw':
      return 'raises';
    case 'call':
      return calleeOf(node) === 'raise_application_error' ? 'raises' : undefined;
    case 'transaction':
      if (node.action === 'commit') return 'commits';
      return node.action === 'rollback' ? 'rollsBack' : undefined;
    default:
      return undefined;
  }
}

function calleeOf(node: Visited): string | undefined {
  switch (node.kind) {
    case 'call':
      return node.name.at(-1)?.name;
    // PL/SQL calls a subprogram that has no arguments by its bare name.
    case 'name':
      return node.parts.at(-1)?.name;
    case 'member':
      return node.name.name;
    case 'execute':
      return 'kind' in node.procedure ? undefined : node.procedure.name.name;
    default:
      return undefined;
  }
}
