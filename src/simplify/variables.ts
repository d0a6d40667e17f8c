/** The variables of one body, and which of them each statement reads and writes. */
import { everyStatement, listsOf, mapLists, type List } from '../postgres/statement-lists.js';
import type * as pg from '../postgres/tree/index.js';
import { walk } from '../syntax/walk.js';

export interface Variable {
  name: string;
  type: pg.Type;
  /** Its place in a set of variables. */
  bit: bigint;
  /** Set where conversion added it. */
  purpose?: string;
  isParameter: boolean;
  /** The caller reads it. */
  isOutput: boolean;
}

/** What one statement does itself, apart from the statements inside it. */
export interface Uses {
  reads: bigint;
  /** What it may change, wholly or in part. */
  writes: bigint;
  /** What it is sure to replace, if it does not fail. */
  replaces: bigint;
}

export type Head = Pick<pg.CreateRoutine, 'parameters' | 'returns'>;

/** A person will put code in its place, which may use any variable. */
export function isUnconverted(statement: pg.PlStatement): boolean {
  const code = statement.kind === 'raise' ? statement.using?.errcode : undefined;
  return code?.kind === 'string' && code.value === 'assert_failure';
}

/** The variable of which a target is the whole or a part. */
function rootOf(target: pg.Expression): pg.Expression {
  if (target.kind === 'field') return rootOf(target.object);
  return target.kind === 'subscript' ? rootOf(target.array) : target;
}

/** What a statement assigns in so many words. */
export function targetsOf(statement: pg.PlStatement): pg.Expression[] {
  switch (statement.kind) {
    case 'assign':
      return [statement.target];
    case 'selectInto':
    case 'execute':
      return statement.into?.targets ?? [];
    case 'fetch':
      return statement.targets;
    case 'getDiagnostics':
      return statement.items.map(({ target }) => target);
    case 'callProcedure':
      return statement.arguments.flatMap(({ value, isResult }) => (isResult ? value : []));
    case 'loop':
      if (statement.control?.kind === 'arrayControl') return [statement.control.target];
      return statement.control?.kind === 'queryControl' ? statement.control.targets : [];
    default:
      return [];
  }
}

export class Variables {
  /** A name that is declared twice is left out, and so nothing is assumed of it. */
  private readonly byName = new Map<string, Variable>();
  private readonly taken = new Set<string>();
  private readonly uses = new Map<pg.PlStatement, Uses>();
  readonly everything: bigint;
  readonly outputs: bigint;

  constructor({ parameters, returns }: Head, body: pg.Block) {
    const add = (variable: Omit<Variable, 'bit'>): void => {
      const { name } = variable;
      if (this.taken.has(name)) this.byName.delete(name);
      else this.byName.set(name, { ...variable, bit: 1n << BigInt(this.taken.size) });
      this.taken.add(name);
    };
    for (const { name, type, mode } of parameters) add({ name, type, isParameter: true, isOutput: !!mode });
    for (const { name, type } of returns?.kind === 'columns' ? returns.columns : [])
      add({ name, type, isParameter: true, isOutput: true });
    for (const statement of everyStatement([body])) {
      if (statement.kind === 'loop' && statement.control?.kind === 'rangeControl') {
        this.taken.add(statement.control.index);
        this.byName.delete(statement.control.index);
      }
      for (const each of statement.kind === 'block' ? statement.declarations : [])
        if (each.kind === 'variableDeclaration')
          add({
            name: each.name,
            type: each.type,
            purpose: each.purpose,
            isParameter: false,
            isOutput: false,
          });
    }
    this.everything = (1n << BigInt(this.taken.size)) - 1n;
    this.outputs = this.all().reduce((set, { bit, isOutput }) => (isOutput ? set | bit : set), 0n);
  }

  all(): Variable[] {
    return [...this.byName.values()];
  }

  named(name: string): Variable | undefined {
    return this.byName.get(name);
  }

  isTaken(name: string): boolean {
    return this.taken.has(name);
  }

  /** The variable that an expression is, if it is one. */
  of(expression: pg.Expression | undefined): Variable | undefined {
    return expression?.kind === 'variable' ? this.byName.get(expression.name) : undefined;
  }

  /** The variables that stand under a node. A column of a variable's name may be that variable. */
  mentionedIn(root: unknown, except: readonly pg.Expression[] = []): bigint {
    let found = 0n;
    const skipped = [...except];
    const add = (name: string | undefined): void => {
      if (name !== undefined) found |= this.byName.get(name)?.bit ?? 0n;
    };
    walk<pg.Expression | pg.Update | pg.Delete>(root, (node) => {
      if (node.kind === 'variable') {
        // One node may stand both as a target and in a value.
        const at = skipped.indexOf(node);
        if (at >= 0) skipped.splice(at, 1);
        else add(node.name);
      } else if (node.kind === 'column') add(node.table ?? node.name);
      else if (node.kind === 'star') add(node.table);
      else if (node.kind === 'update' || node.kind === 'delete') add(node.currentOf);
    });
    return found;
  }

  usesOf(statement: pg.PlStatement): Uses {
    const uses = this.uses.get(statement) ?? this.findUses(statement);
    this.uses.set(statement, uses);
    return uses;
  }

  private findUses(statement: pg.PlStatement): Uses {
    if (isUnconverted(statement)) return { reads: this.everything, writes: this.everything, replaces: 0n };
    const targets = targetsOf(statement);
    // A call that hands an error back leaves the author's variable as it was.
    const whole = targets.filter(
      (each) => each.kind === 'variable' && (statement.kind !== 'callProcedure' || this.of(each)?.purpose),
    );
    const changed = [
      ...targets.map(rootOf),
      ...(statement.kind === 'callProcedure' ? statement.arguments.map(({ value }) => rootOf(value)) : []),
      ...(statement.kind === 'open' ? [statement.cursor] : []),
    ];
    const declared = (statement.kind === 'block' ? statement.declarations : []).reduce(
      (set, each) => (each.kind === 'variableDeclaration' ? set | (this.named(each.name)?.bit ?? 0n) : set),
      0n,
    );
    const own = listsOf(statement).length > 0 ? mapLists(statement, () => []) : statement;
    return {
      reads: this.mentionedIn(own, whole),
      writes: this.mentionedIn(changed.filter(({ kind }) => kind === 'variable')) | declared,
      replaces: this.mentionedIn(whole) | declared,
    };
  }

  /** What a list, at any depth, reads or writes. */
  usedIn(list: List, use: 'reads' | 'writes'): bigint {
    return everyStatement(list).reduce((set, each) => set | this.usesOf(each)[use], 0n);
  }
}
