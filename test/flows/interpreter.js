// Runs a program by the vendors' rules: an error undoes only its own statement, and nothing else is undone but by a ROLLBACK.

class Failure extends Error {
  constructor(error) {
    super();
    this.error = error;
  }
}

const RETURNED = Symbol('returned');

class Interpreter {
  rows = [];
  /** How many rows no rollback can undo. In T-SQL that is settled when a transaction begins. */
  committed = 0;
  state = 0;
  tries = 0;
  hasRaised = false;

  constructor(isOracle) {
    this.isOracle = isOracle;
  }

  /** An output goes back only if the routine returns. */
  call({ steps }, output) {
    const variables = { p: 1, o: output };
    try {
      this.run(steps, variables);
    } catch (thrown) {
      if (thrown !== RETURNED) throw thrown;
    }
    return variables.o;
  }

  run(steps, variables) {
    for (const step of steps)
      this.step(step, variables, !step.when || variables[step.when[0]] === step.when[1]);
  }

  step(step, variables, holds) {
    switch (step.kind) {
      case 'write':
        return this.rows.push(step.number);
      case 'count':
        return variables.o++;
      case 'show':
        return this.rows.push(1000 + variables.o);
      case 'state':
        return this.state++;
      case 'fail':
        if (holds) throw new Failure(step.error);
        return;
      case 'raiserror':
      case 'tested':
        if (holds && this.tries > 0) throw new Failure('own');
        if (holds && step.kind === 'tested') this.rows.push(step.number);
        return (this.hasRaised ||= holds && step.kind === 'raiserror');
      case 'return':
        if (holds) throw RETURNED;
        return;
      case 'call':
        return (variables.o = this.call(step.callee, variables.o));
      case 'loop':
        for (const value of [1, 2, 3])
          this.run(step.steps, Object.assign(variables, { [`i${step.number}`]: value }));
        return;
      case 'skip':
        return holds || this.run(step.steps, variables);
      case 'nested':
        return this.run(step.steps, variables);
      case 'commit':
      case 'renew':
        return holds && (this.committed = this.rows.length);
      case 'rollback':
        return holds && (this.rows.length = this.committed);
      default:
        return this.handled(step, variables, holds);
    }
  }

  handled(step, variables, holds) {
    const start = this.rows.length;
    if (step.kind === 'transaction') this.committed = start;
    let failure;
    this.tries++;
    try {
      this.run(step.steps, variables);
      if (step.isGivenUp && holds) this.rows.length = this.committed;
    } catch (thrown) {
      if (thrown === RETURNED || (step.takes && step.takes !== thrown.error)) throw thrown;
      failure = thrown;
    } finally {
      this.tries--;
    }
    if (!failure) return;
    if (step.kind === 'savepoint') this.rows.length = start;
    else if (step.kind === 'transaction' || step.undoes) this.rows.length = this.committed;
    this.run(step.handler, variables);
    if (step.rethrows) throw failure;
  }
}

/** `state` is absent where an error reaches the application, which undoes a package's variables. */
export function outcomeOf({ dialect, caller, routines }) {
  const interpreter = new Interpreter(dialect === 'oracle');
  interpreter.tries = Number(caller === 'handler');
  let hasFailed = false;
  try {
    interpreter.call(routines.at(-1), 0);
  } catch (thrown) {
    if (!(thrown instanceof Failure)) throw thrown;
    hasFailed = true;
    if (interpreter.isOracle && caller !== 'handler') interpreter.rows.length = interpreter.committed;
  }
  hasFailed ||= interpreter.hasRaised;
  const isStateKept = interpreter.isOracle && (caller === 'handler' || !hasFailed);
  return {
    hasFailed,
    rows: interpreter.rows.toSorted((left, right) => left - right),
    state: isStateKept ? interpreter.state : undefined,
  };
}
