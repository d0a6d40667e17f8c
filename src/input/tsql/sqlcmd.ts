/** What sqlcmd makes of a script: it fills in variables, follows `:r`, and drops what `:reset` and `:exit` cut off. */
import { notCarriedOver } from '../../diagnostics/catalogue/schema.js';
import type { SourceFile } from '../../diagnostics/span.js';
import {
  asComment,
  COMMAND_ADVICE,
  Expander,
  isSurelyVariable,
  QUOTED,
  wordsOf,
  type ClientState,
  type Expansion,
  type Includer,
} from '../variables.js';

const HIDING = String.raw`${QUOTED}|\[(?:[^\]\n]|\]\])*\]|"[^"\n]*"`;
/** For the sake of osql, these need no colon. */
const BARE_COMMAND = String.raw`(?:exit(?=[^\S\n]*(?:\(|$))|(?:quit|reset)(?=[^\S\n]*$))`;
const COMMAND = String.raw`^[^\S\n]*(:[a-z]+\b|:?!!|${BARE_COMMAND})(.*)`;
/** A command, a `GO`, a text that may hide one, or a variable. */
const LANDMARK = new RegExp(
  String.raw`${COMMAND}|^[^\S\n]*(go)\b[^\S\n]*\d*[^\S\n]*;?(?=[^\S\n]*(?:--|/\*|$))|${HIDING}|\$\([\w-]+\)`,
  'gim',
);
const HAS_ANY = new RegExp(String.raw`\$\(|${COMMAND}|\b(?:noexec|parseonly)\s+on\b`, 'im');
const HIDDEN = new RegExp(HIDING, 'g');

/** After one of these, what follows in the batch may not run, or may use its variables. */
const TIES_BATCH = /\b(?:if|while|begin(?!\s+tran)|declare|return|goto)\b/i;
/** What stands before and after a column that is named like a command. */
const WANTS_NAME = /(?:[,.=(]|\b(?:select|distinct|by|as|from|join|into|set|where|and|or|on))\s*$/i;
const FOLLOWS_NAME = /^\s*(?:[,)=]|from\b)/i;

function codeOf(text: string): string {
  return text.replace(HIDDEN, (hidden) => (/^[-/]/.test(hidden) ? ' ' : 'x')).replace(/^\s*:.*/gm, '');
}

/** A script that is put in the place of its include must take no more lines than that did. */
function onOneLine(text: string): string {
  return text
    .replace(HIDDEN, (hidden) => {
      if (hidden.startsWith('--'))
        return `/* ${hidden
          .slice(2)
          .replace(/\*\/|\/\*/g, ' ')
          .trim()} */`;
      return hidden.startsWith("'") ? hidden.replaceAll('\n', "' + NCHAR(10) + N'") : hidden;
    })
    .replace(/\s*\n\s*/g, ' ');
}

class Sqlcmd extends Expander {
  /** Where the text that the next `GO` sends begins. */
  private batchStart = 0;
  /** Where `SET NOEXEC ON` began to keep batches from running. */
  private notExecutedFrom?: number;

  private filled(piece: string, start: number): string {
    return piece.replace(
      /\$\(([\w-]+)\)/g,
      (use: string, name: string, offset: number) =>
        this.valueOf(name, start + offset, isSurelyVariable(piece, offset, use)) ?? use,
    );
  }

  private batchBefore(end: number): string {
    return codeOf(this.file.text.slice(this.batchStart, end));
  }

  private endBatch(start: number, end: number): void {
    const isShort = start - this.batchStart < 1000;
    const [, setting] =
      (isShort && /^\s*set\s+(?:noexec|parseonly)\s+(on|off)[\s;]*$/i.exec(this.batchBefore(start))) || [];
    if (setting?.toLowerCase() === 'on') this.notExecutedFrom ??= end;
    else if (
      /\bset\s+(?:noexec|parseonly)\s+off\b/i.test(
        this.notExecutedFrom === undefined ? '' : this.batchBefore(start),
      )
    )
      this.resumeAt(this.batchStart);
    this.batchStart = end;
  }

  private resumeAt(start: number): void {
    if (this.notExecutedFrom !== undefined)
      this.skip(this.notExecutedFrom, start, 'the script has turned execution off');
    this.notExecutedFrom = undefined;
  }

  /** `EXIT` alone drops the batch in hand. With parentheses it runs it first, and the query in them. */
  private exit(start: number, end: number, rest: string): void {
    const [, query] = /^\s*\((.*)\)/.exec(rest) ?? [];
    if (query === undefined) this.skip(this.batchStart, start, 'no GO sends it before the script exits');
    this.replace(start, end, query?.trim() ? query : asComment(this.file.text.slice(start, end)));
    this.state.hasExited = true;
  }

  private include(start: number, end: number, rest: string, includer: Includer): void {
    const include = { path: rest.replace(/\s+--.*|"/g, '').trim(), span: this.span(start, end) };
    const text = TIES_BATCH.test(this.batchBefore(start)) ? includer.textOf(include) : undefined;
    const inner =
      text === undefined
        ? undefined
        : expandSqlcmd({ ...this.file, text }, this.state, {
            follow: () => undefined,
            textOf: () => undefined,
          }).text.replace(/^\s*go\s*$(?![^]*\S)/im, '');
    if (inner !== undefined && !/^\s*(?:go\b|:r\s)/im.test(codeOf(inner.replace(/^\s*:r\s/gim, '\ngo '))))
      return this.replace(start, end, onOneLine(inner.replace(/^\s*:.*/gm, asComment)));
    includer.follow(include);
    this.batchStart = end;
  }

  private command(word: string, rest: string, start: number, end: number, includer: Includer): void {
    const name = word.toLowerCase().replace(':', '');
    const { text } = this.file;
    if (name === word.toLowerCase() && (name === 'quit' || name === 'reset'))
      if (WANTS_NAME.test(this.batchBefore(start)) || FOLLOWS_NAME.test(text.slice(end, end + 100))) return;
    if (name === 'exit' || name === 'quit') return this.exit(start, end, rest);
    if (name === 'r') return this.include(start, end, rest, includer);
    if (name === 'reset') {
      this.skip(this.batchStart, start, 'RESET clears it before a GO sends it');
      this.batchStart = end;
      return this.replace(start, end, asComment(text.slice(start, end)));
    }
    // A command is carried out as it is read, and the batch goes on around it.
    if (this.batchBefore(start).trim() !== '' && name !== 'connect') {
      const line = text.slice(start, end);
      if (name === '!!' || name === 'on')
        this.report(notCarriedOver, start, line.trim(), COMMAND_ADVICE[name === 'on' ? 'stop' : 'other']);
      this.replace(start, end, asComment(line));
    }
    const [variable = '', value] = wordsOf(rest);
    if (name === 'setvar' && value === undefined) this.state.values.delete(variable.toLowerCase());
    else if (name === 'setvar') this.state.values.set(variable.toLowerCase(), value ?? '');
  }

  run(includer: Includer): Expansion {
    const { text } = this.file;
    for (const { 0: whole, 1: word, 2: rest = '', 3: go, index: start } of text.matchAll(LANDMARK)) {
      const [end, filled] = [start + whole.length, this.filled(whole, start)];
      if (filled !== whole) this.replace(start, end, filled);
      if (go) this.endBatch(start, end);
      else if (word) this.command(word, filled.slice(whole.length - rest.length), start, end, includer);
      if (!this.state.hasExited) continue;
      this.skip(end, text.length, 'the script has exited before it');
      return this.finish();
    }
    this.endBatch(text.length, text.length);
    this.resumeAt(text.length);
    return this.finish();
  }
}

export function expandSqlcmd(file: SourceFile, state: ClientState, includer: Includer): Expansion {
  return HAS_ANY.test(file.text)
    ? new Sqlcmd(file, state).run(includer)
    : { text: file.text, diagnostics: [] };
}
