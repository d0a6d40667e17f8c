/**
 * Who may call whom, and what running a routine may do through its calls. A routine's key is `scope.name`, with an empty
 * scope for a standalone one. Overloads share their facts, which errs on the side of assuming an effect.
 */
import type { Span } from '../../diagnostics/span.js';
import { METHODS, pathOf, type RoutineIndex, type Trait } from '../index/code.js';
import type { Effect } from '../index/effects.js';
import type { UnitIndex } from '../index/unit.js';

/** A call, a name, a member or an `EXEC`. A node of any other kind names no routine. */
type Reference = { kind: string; span: Span };

interface Facts {
  effects: Set<Effect>;
  traits: Set<Trait>;
  /** Whether it is in reach of all code of its scope, and so hides a standalone routine of its name. */
  hides: boolean;
  /** Whether the input has its body. */
  isDefined: boolean;
}

const SUPPLIED_PACKAGE = /^(?:dbms|utl|apex)_/;

function lastOf(path: string): string {
  return path.slice(path.lastIndexOf('.') + 1);
}

function keyOf({ name, place }: RoutineIndex, scope: string): string {
  return `${place === 'standalone' || place === 'constructor' ? '' : scope}.${name}`;
}

export class CallGraph {
  private readonly routines = new Map<string, Facts>();
  /** The keys of the packages' variables, which count as callees of the routines that name them. */
  private readonly variables = new Set<string>();
  private readonly keysByName = new Map<string, string[]>();
  private readonly synonyms = new Map<string, string>();
  private readonly directCallers = new Map<string, string[]>();
  private readonly indirectCallers = new Map<string, Set<string>>();
  /** The last names of all that is called from anywhere but a bare statement of a script. */
  private readonly called = new Set<string>();
  private readonly namedByTriggers = new Set<string>();

  constructor(
    units: UnitIndex[],
    private readonly unitAt: (span: Span) => UnitIndex | undefined,
  ) {
    for (const unit of units) this.declare(unit);
    for (const unit of units) this.connect(unit);
    const pending = [...this.routines.keys()];
    for (let callee = pending.pop(); callee !== undefined; callee = pending.pop()) {
      for (const caller of this.directCallers.get(callee) ?? []) {
        const { effects } = this.routines.get(caller) as Facts;
        const before = effects.size;
        this.routines.get(callee)?.effects.forEach((effect) => effects.add(effect));
        if (effects.size > before) pending.push(caller);
      }
    }
  }

  private declare({ code: { scope, routines, variables }, synonym }: UnitIndex): void {
    const name = (key: string): void => {
      if (!this.directCallers.has(key))
        this.keysByName.set(lastOf(key), [...this.keysNamed(lastOf(key)), key]);
      this.directCallers.set(key, []);
    };
    if (synonym) this.synonyms.set(synonym.name, synonym.target);
    for (const variable of variables) {
      name(`${scope}.${variable}`);
      this.variables.add(`${scope}.${variable}`);
    }
    for (const routine of routines) {
      const key = keyOf(routine, scope);
      const facts = this.routines.get(key) ?? {
        effects: new Set(),
        traits: new Set(),
        hides: false,
        isDefined: false,
      };
      name(key);
      this.routines.set(key, facts);
      routine.effects.forEach((effect) => facts.effects.add(effect));
      routine.traits.forEach((trait) => facts.traits.add(trait));
      facts.hides ||= routine.place === 'member';
      facts.isDefined ||= routine.hasBody;
    }
  }

  private connect({ code: { scope, routines, references }, kind, isBareCall }: UnitIndex): void {
    for (const path of isBareCall ? [] : references) this.called.add(lastOf(path));
    if (kind === 'trigger')
      for (const path of [...references, ...routines.flatMap((each) => [...each.references])])
        for (const key of this.namedBy(path, scope)) this.namedByTriggers.add(key);
    for (const routine of routines) {
      const key = keyOf(routine, scope);
      const { effects } = this.routines.get(key) as Facts;
      for (const path of routine.references) {
        this.called.add(lastOf(path));
        for (const callee of this.namedBy(path, scope)) this.directCallers.get(callee)?.push(key);
      }
      if ([...routine.stores].some((path) => this.variablesAt(path, scope).length > 0))
        effects.add('changesState');
      // A procedure that is not known may write.
      if ([...routine.executes].some((path) => this.routinesAt(path, scope).length === 0))
        effects.add('writes');
    }
  }

  private namedBy(path: string, scope: string): string[] {
    return [...this.routinesAt(path, scope), ...this.variablesAt(path, scope)];
  }

  /** A field or a method may follow a variable's name, and an owner may come before its package's. */
  variablesAt(path: string, scope: string): string[] {
    if (this.variables.size === 0) return [];
    const parts = [scope, ...path.split('.')];
    return parts
      .slice(1, 4)
      .map((name, index) => `${this.packageNamed(parts[index] ?? '')}.${name}`)
      .filter((key) => this.variables.has(key));
  }

  private packageNamed(qualifier: string): string {
    return lastOf(this.synonyms.get(qualifier) ?? qualifier);
  }

  routinesAt(path: string, scope: string, followsSynonyms = true): string[] {
    const name = lastOf(path);
    const target = followsSynonyms ? this.synonyms.get(name) : undefined;
    const found = this.keysByName.has(name)
      ? this.candidates(path, name, scope).filter((key) => this.routines.has(key))
      : [];
    return found.length === 0 && target ? this.routinesAt(target, '', false) : found;
  }

  private candidates(path: string, name: string, scope: string): string[] {
    const [own, standalone, method] = [`${scope}.${name}`, `.${name}`, `${METHODS}.${name}`];
    if (path === name) return this.routines.get(own)?.hides || own === standalone ? [own] : [own, standalone];
    const qualifier = lastOf(path.slice(0, -name.length - 1));
    if (qualifier === METHODS) return [method];
    if (qualifier === 'dbo' || qualifier === '') return [standalone];
    const member = `${this.packageNamed(qualifier)}.${name}`;
    if (this.routines.has(member)) return [member];
    // The qualifier may be an owner, a value, or the routine that a nested one is in.
    return SUPPLIED_PACKAGE.test(qualifier)
      ? []
      : [standalone, method, ...(this.routines.get(own)?.hides ? [] : [own])];
  }

  scopeAt(span: Span): string {
    return this.unitAt(span)?.code.scope ?? '';
  }

  /** The keys of the routines and variables of this name, in any scope. */
  private keysNamed(name: string): string[] {
    return this.keysByName.get(name) ?? [];
  }

  keys(): string[] {
    return [...this.routines.keys()];
  }

  /** The routines that a node may call. */
  calleesOf(node: Reference): string[] {
    const path = pathOf(node);
    const mayBeKnown =
      path !== undefined && (this.keysByName.has(lastOf(path)) || this.synonyms.has(lastOf(path)));
    return mayBeKnown ? this.routinesAt(path, this.scopeAt(node.span)) : [];
  }

  /** The key of the routine of this name that is declared or defined at a place. */
  keyAt(name: string, span: Span): string {
    const { scope = '', routines = [] } = this.unitAt(span)?.code ?? {};
    const routine = routines.find((each) => each.name === name);
    return routine ? keyOf(routine, scope) : `${scope}.${name}`;
  }

  /** What running any of these routines may do. Nothing, if the input has the body of none. */
  effectsOf(keys: string[]): ReadonlySet<Effect> | undefined {
    const known = keys.flatMap((key) => this.routines.get(key) ?? []).filter(({ isDefined }) => isDefined);
    return known.length > 1 ? new Set(known.flatMap(({ effects }) => [...effects])) : known[0]?.effects;
  }

  effectsOfCall(node: Reference): ReadonlySet<Effect> | undefined {
    return this.effectsOf(this.calleesOf(node));
  }

  effectsOfRoutine({ name, span }: { name: { name: string }; span: Span }): ReadonlySet<Effect> | undefined {
    return this.effectsOf([this.keyAt(name.name, span)]);
  }

  /** Whether a routine that the node may call has the trait itself. */
  calleeHas(trait: Trait, node: Reference): boolean {
    return this.calleesOf(node).some((key) => this.routines.get(key)?.traits.has(trait));
  }

  /** The routines that have the trait, and those whose running may lead to one. */
  leadingTo(trait: Trait): Set<string> {
    const having = this.keys().filter((key) => this.routines.get(key)?.traits.has(trait));
    return new Set(having.flatMap((key) => [key, ...this.callersOf(key)]));
  }

  /** The routines whose running may lead to a call of this one, or to this variable. It is among them if it is recursive. */
  callersOf(callee: string): ReadonlySet<string> {
    const known = this.indirectCallers.get(callee);
    if (known) return known;
    const callers = new Set(this.directCallers.get(callee));
    for (const name of callers) this.directCallers.get(name)?.forEach((each) => callers.add(each));
    this.indirectCallers.set(callee, callers);
    return callers;
  }

  /** Whether running a routine may lead to a package's variable of this name. */
  reachesVariable(caller: string, name: string): boolean {
    return this.keysNamed(name).some((key) => this.variables.has(key) && this.callersOf(key).has(caller));
  }

  /** Whether some trigger may change a package's variable of this name. */
  isChangedByTrigger(name: string): boolean {
    return [...this.namedByTriggers].some((key) =>
      this.variables.has(key)
        ? lastOf(key) === name
        : this.routines.get(key)?.effects.has('changesState') && this.reachesVariable(key, name),
    );
  }

  /**
   * Whether the standalone procedure at this place is only ever called from outside the database. Any use of its bare name
   * counts as a call: the answer lets it commit, after which applications can no longer call it in a transaction.
   */
  isEntryPoint(definition: Span): boolean {
    const unit = this.unitAt(definition);
    const isStandalone =
      (unit?.kind === 'procedure' || unit?.kind === 'createSubprogram') && unit.span === definition;
    return isStandalone && !this.called.has(unit.code.routines[0]?.name ?? '');
  }
}
