import { ParserRuleContext } from 'antlr4ts';
import type { ParseTree } from 'antlr4ts/tree/ParseTree.js';
import { TerminalNode } from 'antlr4ts/tree/TerminalNode.js';
import { required } from './nodes.js';

/** ANTLR's accessors test each child with `instanceof`, which is slow among hundreds of classes. These compare numbers. */
type Tagged = ParseTree & { tag: number };

/** Rules take the tags below that of the end of the file, and tokens their types. */
export function ruleTag(rule: number): number {
  return -2 - rule;
}

export class Leaf extends TerminalNode {
  readonly tag = this._symbol.type;
}

/** The base of the generated contexts, whose accessors `scripts/generate.js` points at these methods. */
export class LeanContext extends ParserRuleContext {
  declare tag: number;
  declare children?: Tagged[];

  protected childrenTagged(tag: number): Tagged[] {
    const found: Tagged[] = [];
    const { children } = this;
    if (children) for (const child of children) if (child.tag === tag) found.push(child);
    return found;
  }

  protected childTagged(tag: number, index: number): Tagged | undefined {
    const { children } = this;
    if (!children) return undefined;
    for (let at = 0, passed = 0; at < children.length; at++)
      if ((children[at] as Tagged).tag === tag && passed++ === index) return children[at];
    return undefined;
  }

  protected requiredChild(tag: number, index: number): Tagged {
    return required(this.childTagged(tag, index));
  }
}
