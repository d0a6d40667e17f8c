/** The tables and routines that exist at a point of the deployment, and what the use of each takes. */
import type * as pg from '../../postgres/tree/index.js';
import { contains, sameTree, walk } from '../../syntax/walk.js';
import { inputsOf } from '../../transform/shared/rights/routines.js';
import { referenceKey, relationKey, routineKey } from '../order/keys.js';

export interface GrantableObject {
  key: string;
  name: pg.ObjectName;
  /** Counts the statements before the one that made it. One that is dropped and made again has lost its grants. */
  madeAt: number;
  /** One routine; or the definition of a relation, with all that was added to it. */
  nodes: pg.PlStatement[];
  routine?: pg.CreateRoutine;
  isSequence?: boolean;
}

/** A right that running some code takes. */
export interface Need {
  object: GrantableObject;
  privilege: string;
}

type Node = pg.Expression | pg.Table | pg.PlStatement | pg.Query;

export class GrantableObjects {
  /** A routine's key holds all its overloads. */
  private readonly byKey = new Map<string, GrantableObject[]>();
  private readonly needs = new Map<GrantableObject, Need[]>();

  all(): GrantableObject[] {
    return [...this.byKey.values()].flat();
  }

  named(key: string): GrantableObject[] {
    return this.byKey.get(key) ?? [];
  }

  /** All routines, or those that one standalone routine has become. */
  routinesIn(standalone?: pg.ObjectName): GrantableObject[] {
    const names = standalone && [standalone, { ...standalone, name: `${standalone.name}_or_null` }];
    return (names?.flatMap((name) => this.named(routineKey(name))) ?? this.all()).filter(
      ({ routine }) => routine,
    );
  }

  private define(key: string, made: Omit<GrantableObject, 'key'>): void {
    const isSame = ({ routine }: GrantableObject): boolean =>
      !routine || !made.routine || sameTree(inputsOf(routine), inputsOf(made.routine));
    const replaced = this.named(key).find(isSame);
    this.byKey.set(key, [
      ...this.named(key).filter((each) => each !== replaced),
      { ...made, key, madeAt: replaced?.madeAt ?? made.madeAt },
    ]);
  }

  private drop(object: string, target: pg.ObjectReference): void {
    const [key, { argumentTypes }] = [referenceKey(object, target), target];
    const stays = ({ routine }: GrantableObject): boolean =>
      Boolean(routine && argumentTypes && !sameTree(inputsOf(routine), argumentTypes));
    this.byKey.set(key, this.named(key).filter(stays));
    if (object === 'schema')
      for (const each of this.all()) if (each.name.schema === target.name.name) this.byKey.delete(each.key);
  }

  /** Takes note of what a statement of a script defines or drops. */
  apply(node: pg.PlStatement, madeAt: number): void {
    switch (node.kind) {
      case 'createRoutine':
        return this.define(routineKey(node.name), { name: node.name, madeAt, nodes: [node], routine: node });
      case 'createTable':
      case 'createView':
      case 'createSequence':
        if (node.kind === 'createTable' && node.persistence === 'temporary') return;
        return this.define(relationKey(node.name), {
          name: node.name,
          madeAt,
          nodes: [node],
          isSequence: node.kind === 'createSequence',
        });
      case 'alterTable':
      case 'createIndex':
      case 'createTrigger':
        return void this.named(
          relationKey(node.kind === 'alterTable' ? node.name : node.table),
        )[0]?.nodes.push(node);
      case 'drop':
        return node.targets.forEach((target) => this.drop(node.object, target));
      case 'rename': {
        const [old] = this.named(relationKey(node.target.name));
        const name = { ...node.target.name, name: node.to };
        if (old) this.define(relationKey(name), { ...old, name });
        return this.drop(node.object, node.target);
      }
      default:
    }
  }

  /** The rights that the code of an object names. Ask only when all statements have been applied. */
  needsOf(holder: GrantableObject): Need[] {
    const known = this.needs.get(holder);
    if (known) return known;
    const needs: Need[] = [];
    const need = (key: string, privilege: string): void =>
      void needs.push(...this.named(key).map((object) => ({ object, privilege })));
    const written = new Set<pg.Table>();
    walk<Node>(holder.nodes, (node) => {
      if (
        node.kind === 'insert' ||
        node.kind === 'update' ||
        node.kind === 'delete' ||
        node.kind === 'merge'
      ) {
        const actions =
          node.kind === 'merge'
            ? node.clauses.map(({ action }) => action.kind.slice('merge'.length).toLowerCase())
            : [node.kind];
        for (const action of actions) need(relationKey(node.table.name), action);
        const reads =
          node.kind === 'merge' ||
          node.returning !== undefined ||
          (node.kind !== 'insert' && contains(node, ({ kind }) => kind === 'column'));
        if (!reads) written.add(node.table);
      } else if (node.kind === 'table' && !written.has(node)) need(relationKey(node.name), 'select');
      else if (node.kind === 'truncate') need(relationKey(node.table), 'truncate');
      else if (node.kind === 'createTrigger') need(routineKey(node.function), 'trigger');
      else if (node.kind === 'callProcedure' || (node.kind === 'call' && !node.builtin))
        need(routineKey(node.name), 'execute');
      else if (
        node.kind === 'call' &&
        node.name.name.endsWith('val') &&
        node.arguments[0]?.value.kind === 'relationLiteral'
      )
        need(relationKey(node.arguments[0].value.name), 'usage');
    });
    this.needs.set(holder, needs);
    return needs;
  }
}
