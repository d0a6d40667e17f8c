import { Parser, Token } from 'antlr4ts';
import { Leaf, ruleTag, type LeanContext } from './lean-context.js';

/**
 * The base of the generated parsers. ANTLR's own steps serve listeners and error nodes, of which there are none here,
 * and they run for every rule and token.
 */
export abstract class LeanParser extends Parser {
  declare protected _ctx: LeanContext;
  /** The children of all the rules that are open. Each rule takes its own at its end, in an array of the right size. */
  private readonly matched: (LeanContext | Leaf)[] = [];
  private readonly firstChildren: number[] = [];

  override enterRule(context: LeanContext, state: number, rule: number): void {
    this.state = state;
    context.tag = ruleTag(rule);
    context._start = this._input.LT(1);
    this.firstChildren.push(this.matched.length);
    this._ctx = context;
  }

  /** A labelled alternative brings a context of its own, which replaces the rule's. */
  override enterOuterAlt(context: LeanContext): void {
    if (context === this._ctx) return;
    context.tag = this._ctx.tag;
    this._ctx = context;
  }

  override exitRule(): void {
    const { _ctx: context, matched } = this;
    const first = this.firstChildren.pop() as number;
    context.children = matched.length === first + 1 ? [matched.pop() as Leaf] : matched.splice(first);
    context._stop = this._input.tryLT(this.matchedEOF ? 1 : -1);
    matched.push(context);
    this.state = context.invokingState;
    this._ctx = context._parent as LeanContext;
  }

  override consume(): Token {
    const token = this._input.LT(1);
    if (token.type !== Token.EOF) this._input.consume();
    this.matched.push(new Leaf(token));
    return token;
  }
}
