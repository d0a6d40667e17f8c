// Random programs of writes, errors, handlers, calls and transactions. A step is plain data, which `interpreter.js` runs by
// the vendors' rules and `sources.js` writes out in each dialect.

/** A small generator with a seed, so that a failure can be run again. */
function chanceFrom(seed) {
  let state = seed * 7919 + 17;
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  return { pick: (items) => items[Math.floor(next() * items.length)], holds: (share) => next() < share };
}

class Maker {
  last = 0;
  routines = new Map();

  constructor(seed, dialect) {
    this.chance = chanceFrom(seed);
    this.isOracle = dialect === 'oracle';
    /** How the first routine is called: under a handler, by an application, or in an application's transaction. */
    this.caller = this.chance.pick(['handler', 'handler', 'application', 'transaction']);
    this.usesTransactions = this.chance.holds(0.7);
  }

  routine(number) {
    this.current = { number, isFunction: this.isOracle && number > 1 && this.chance.holds(0.3) };
    this.current.aborts = !this.isOracle && this.chance.holds(0.2);
    this.current.steps = this.steps({ depth: 2, loops: [] });
    this.routines.set(number, this.current);
  }

  steps(place) {
    return Array.from({ length: this.chance.pick([2, 2, 3]) }, () => this.step(place));
  }

  condition({ loops }) {
    return loops.length > 0 ? [loops.at(-1), 2] : ['p', this.chance.pick([1, 1, 0])];
  }

  /** `inside` is a T-SQL transaction, or a savepoint. Neither holds what would end it. */
  kinds({ depth, inside, isOutermost, isNested }, callees) {
    const kinds = ['write', 'write', 'write', 'fail', 'count', 'show', this.isOracle ? 'state' : 'write'];
    // Under XACT_ABORT, an error that is handled inside a transaction dooms it.
    const isDoomable = inside && this.current.aborts;
    if (callees.length > 0 && !isDoomable) kinds.push('call', 'call', 'call');
    // An error would leave a nested transaction open.
    if (isNested) return ['write', 'count'];
    if (!inside) kinds.push('return');
    if (!this.isOracle && !this.current.aborts) kinds.push('raiserror', 'tested');
    if (depth > 0) kinds.push('loop', 'loop', 'skip', ...(isDoomable ? [] : ['try', 'try']));
    if (!this.usesTransactions) return kinds;
    if (this.isOracle)
      return [
        ...kinds,
        ...(inside ? [] : ['commit', 'commit', 'rollback']),
        ...(depth > 0 ? ['savepoint'] : []),
      ];
    if (isOutermost) kinds.push('renew');
    return depth === 0
      ? kinds
      : [
          ...kinds,
          ...(!inside
            ? ['transaction', 'transaction', 'transaction']
            : isDoomable
              ? ['nested']
              : ['savepoint', 'nested']),
        ];
  }

  step(place) {
    const { chance, current } = this;
    const callees = [...this.routines.values()].filter(
      (each) => !(place.inside && each.ends) && !each.aborts,
    );
    const step = {
      kind: chance.pick(this.kinds(place, callees)),
      number: ++this.last,
      when: this.condition(place),
    };
    const inner = { ...place, depth: place.depth - 1 };
    switch (step.kind) {
      case 'fail':
        // By default, a system error that nothing handles undoes a T-SQL routine's earlier writes.
        return {
          ...step,
          error: chance.pick(
            this.isOracle
              ? ['duplicate', 'own', 'no row']
              : this.caller === 'handler'
                ? ['duplicate', 'own']
                : ['own'],
          ),
        };
      case 'call': {
        const callee = chance.pick(callees);
        current.ends ||= callee.ends;
        return { ...step, callee };
      }
      case 'loop':
        return {
          ...step,
          form: chance.pick(this.isOracle ? ['while', 'range', 'query', 'cursor'] : ['while', 'cursor']),
          steps: this.steps({ ...inner, loops: [...place.loops, `i${step.number}`] }),
        };
      case 'skip':
        return { ...step, steps: this.steps(inner) };
      case 'nested':
        return { ...step, steps: this.steps({ ...inner, isOutermost: false, isNested: true }) };
      case 'try':
      case 'savepoint':
      case 'transaction':
        return this.handled(step, inner);
      case 'commit':
      case 'rollback':
      case 'renew':
        current.ends = true;
        return { ...step, when: chance.holds(0.5) ? step.when : undefined };
      default:
        return step;
    }
  }

  handled(step, inner) {
    const { chance, isOracle } = this;
    const own = step.kind === 'try' ? {} : { inside: true, isOutermost: step.kind === 'transaction' };
    const steps = this.steps({ ...inner, ...own });
    const undoes =
      isOracle && step.kind === 'try' && this.usesTransactions && !inner.inside && chance.holds(0.3);
    this.current.ends ||= undoes || step.kind === 'transaction';
    return {
      ...step,
      steps,
      undoes,
      takes: isOracle ? chance.pick([undefined, undefined, 'duplicate', 'own', 'no row']) : undefined,
      isGivenUp: step.kind === 'transaction' && chance.holds(0.3),
      handler: [{ kind: 'write', number: ++this.last }, ...(chance.holds(0.3) ? [{ kind: 'show' }] : [])],
      rethrows: chance.holds(0.3),
    };
  }
}

export function programOf(seed, dialect) {
  const maker = new Maker(seed, dialect);
  for (let number = maker.chance.pick([1, 2, 3]); number > 0; number--) maker.routine(number);
  return { dialect, caller: maker.caller, routines: [...maker.routines.values()] };
}
