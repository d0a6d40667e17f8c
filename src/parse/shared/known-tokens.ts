/** A short cut through a lexer, for text like that which it has seen before. */
import type { Lexer } from 'antlr4ts';
import { ATNSimulator } from 'antlr4ts/atn/ATNSimulator.js';
import { LexerActionType } from 'antlr4ts/atn/LexerActionType.js';
import type { DFAState } from 'antlr4ts/dfa/DFAState.js';

/** What a match gives in the place of a token's type. */
export const UNKNOWN = 0;
export const SKIPPED = -2;
export const HIDDEN = -3;

const NOT_ACCEPTING = -4;
const DEAD_END = -1;
const ASCII = 128;

function outcomeOf({ isAcceptState, prediction, lexerActionExecutor }: DFAState): number {
  if (!isAcceptState) return NOT_ACCEPTING;
  const [action, another] = lexerActionExecutor?.lexerActions ?? [];
  if (!action) return prediction;
  if (another) return UNKNOWN;
  if (action.actionType === LexerActionType.SKIP) return SKIPPED;
  return action.actionType === LexerActionType.CHANNEL ? HIDDEN : UNKNOWN;
}

/** Copies the states that ANTLR has built so far into a flat table, which is many times faster to follow. */
export class KnownTokens {
  /** Where the last match ended. */
  end = 0;
  /** They are numbered from 1, so that 0 in the table stands for a step that is not known yet. */
  private readonly states: (DFAState | undefined)[] = [undefined];
  private readonly outcomes = [UNKNOWN];
  private steps = new Int16Array(0);

  constructor(private readonly atn: Lexer['atn']) {}

  /** `UNKNOWN` where a state is missing, or a rule has code to run. */
  match(text: string, start: number, limit: number): number {
    let state = this.states.length > 1 ? 1 : this.numberOf(this.atn.modeToDFA[0]?.s0);
    let outcome = UNKNOWN;
    for (let at = start; state > 0 && at < limit; at++) {
      const code = text.charCodeAt(at);
      state = (code < ASCII && this.steps[state * ASCII + code]) || this.learnStep(state, code);
      if (state === DEAD_END) return outcome;
      const reached = this.outcomes[state] as number;
      if (reached === NOT_ACCEPTING) continue;
      outcome = reached;
      this.end = at + 1;
    }
    return UNKNOWN;
  }

  private learnStep(from: number, code: number): number {
    const to = this.numberOf(this.states[from]?.getTarget(code));
    if (code < ASCII) this.steps[from * ASCII + code] = to;
    return to;
  }

  private numberOf(state: DFAState | undefined): number {
    if (state === ATNSimulator.ERROR) return DEAD_END;
    const known = this.states.indexOf(state);
    if (!state || known >= 0) return known;
    this.outcomes.push(outcomeOf(state));
    const steps = new Int16Array(this.outcomes.length * ASCII);
    steps.set(this.steps);
    this.steps = steps;
    return this.states.push(state) - 1;
  }
}
