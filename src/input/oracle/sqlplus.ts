/** What SQL*Plus makes of a script: it fills in variables, follows `@`, and stops at `EXIT`. */
import { runTwiceByClient } from '../../diagnostics/catalogue/project.js';
import { textOf, type SourceFile, type Span } from '../../diagnostics/span.js';
import {
  asComment,
  Expander,
  isSurelyVariable,
  QUOTED,
  wordsOf,
  type ClientState,
  type Expansion,
  type Includer,
} from '../variables.js';
import { commandOf } from './commands.js';
import { nextPiece } from './units.js';

const HAS_ANY =
  /&|^[^\S\n]*(?:@|(?:start?|(?:un)?def(?:ine)?|set|col(?:umn)?)\s|(?:exit|quit)\b|[./][^\S\n]*$)/im;
/** A comment, a string or a quoted name, or the code between them. */
const STRETCH = new RegExp(
  String.raw`(?<![\w$#])n?q'(?:\[[^]*?\]|\{[^]*?\}|\([^]*?\)|<[^]*?>|(\S)[^]*?\1)'|${QUOTED}|"[^"\n]*"|(?:(?!--|/\*|n?q')[^'"])+`,
  'gim',
);
const WRITE = /^(?:insert|update|delete|merge)\b/i;
const CONSTANT = String.raw`(?:'(?:[^']|'')*'|\d+(?:\.\d+)?)`;
const CONSTANT_ITEM = String.raw`(?:^select|,)\s*(${CONSTANT}(?:\s*\|\|\s*${CONSTANT})*)\s*(?:as\s+)?"?`;

/** The settings that name a special character, each with its shortest form and the character that `ON` stands for. */
const CHARACTERS = [
  ['define', 'def', '&'],
  ['escape', 'esc', '\\'],
  ['concat', 'con', '.'],
] as const;

function literally(text: string): string {
  return text.replace(/\W/g, '\\$&');
}

/** Whether a word is a keyword, or as much of it as SQL*Plus asks for. */
function abbreviates(word: string, keyword: string, shortest: string): boolean {
  return word.toLowerCase().startsWith(shortest) && keyword.startsWith(word.toLowerCase());
}

class SqlPlus extends Expander {
  private filled(text: string, start: number, isCommand: boolean): string {
    const { characters, scans, fromQueries } = this.state;
    const { define, escape, concat } = characters;
    const marks = [scans && define, escape].filter((mark) => mark && text.includes(mark));
    if (marks.length === 0) return text;
    const variable = String.raw`${literally(define)}{1,2}(\w+)${concat && `${literally(concat)}?`}`;
    const uses = new RegExp(
      `${escape ? `${literally(escape)}(.)` : '(?!)()'}|${scans && define ? variable : '(?!)()'}`,
      'g',
    );
    const fill = (piece: string, at: number): string =>
      piece.replace(uses, (use: string, escaped: string | undefined, name: string, offset: number) => {
        if (escaped !== undefined) return escaped;
        const isMeant = fromQueries.has(name.toLowerCase())
          ? !/^(?:--|\/\*|spo|rem)/i.test(piece)
          : isSurelyVariable(piece, offset, use);
        return this.valueOf(name, at + offset, isMeant) ?? use;
      });
    if (isCommand) return fill(text, start);
    return text.replace(STRETCH, (piece: string, _: unknown, offset: number) => fill(piece, start + offset));
  }

  /** One `SET` may change several settings. */
  private set(words: string[]): void {
    for (const [index, word] of words.entries()) {
      const value = words[index + 1]?.toLowerCase() ?? '';
      if (word.toLowerCase() === 'scan') this.state.scans = value !== 'off';
      for (const [name, shortest, usual] of CHARACTERS)
        if (abbreviates(word, name, shortest))
          this.state.characters[name] = value === 'off' ? '' : value.length === 1 ? value : usual;
    }
  }

  private command(text: string, span: Span, includer: Includer): void {
    const { command, text: rest = '' } = commandOf(text) ?? {};
    const { values, columns, fromQueries } = this.state;
    const words = wordsOf(command === 'define' ? rest.replace('=', ' ') : rest);
    const [first = '', ...others] = words;
    if (command === 'set') this.set(words);
    else if (command === 'define' && others[0] !== undefined) values.set(first.toLowerCase(), others[0]);
    else if (command === 'undefine')
      for (const name of words) [values, fromQueries].forEach((each) => each.delete(name.toLowerCase()));
    else if (command === 'column') {
      const name = others.find((_, index) => /^(?:new|old)_v/i.test(others[index - 1] ?? ''));
      if (name) columns.set(first.toLowerCase(), name.toLowerCase());
    } else if (command === 'include') {
      others.forEach((value, index) => values.set(String(index + 1), value));
      includer.follow({ path: /\.\w+$/.test(first) ? first : `${first}.sql`, span });
    } else if (command === 'exit' || command === 'quit') {
      this.state.hasExited = true;
      if (/\brollback\b/i.test(rest)) this.replace(span.start, span.end, `ROLLBACK; ${asComment(text)}`);
    }
  }

  /** A query sets the variables that `NEW_VALUE` ties to its columns. Only a constant is known without the database. */
  private takeNewValues(query: string): void {
    const { values, columns, fromQueries } = this.state;
    for (const [column, name] of columns) {
      if (!new RegExp(String.raw`\b${literally(column)}\b`, 'i').test(query)) continue;
      const item = new RegExp(String.raw`${CONSTANT_ITEM}${literally(column)}"?\s*(?:,|from\b)`, 'i');
      const constant =
        /\bfrom\s+(?:sys\.)?dual[\s;]*$/i.test(query) && !/\bunion\b/i.test(query) && item.exec(query)?.[1];
      if (constant)
        values.set(name, (constant.match(new RegExp(CONSTANT, 'g')) ?? []).flatMap(wordsOf).join(''));
      else {
        values.delete(name);
        fromQueries.add(name);
      }
    }
  }

  /** A full stop ends a unit without running it, and a slash runs the last one, though its semicolon has done so. */
  private checkTerminator(text: string, { start, end }: Span): void {
    const following = this.file.text.slice(end, end + 200);
    if (/^\s*\.[^\S\n]*(?:\n|$)(?!\s*(?:\/|r(?:un)?\b))/i.test(following))
      this.skip(start, end, 'a full stop ends it, and no slash runs it');
    else if (WRITE.test(text) && text.endsWith(';') && /^[^\S\n]*\n\s*\/[^\S\n]*(?:\n|$)/.test(following))
      this.report(runTwiceByClient, start);
  }

  run(includer: Includer): Expansion {
    const { file } = this;
    for (let piece = nextPiece(file, 0); piece; piece = nextPiece(file, piece.span.end)) {
      const { span } = piece;
      const [written, isCommand] = [textOf(span), piece.kind === 'clientCommand'];
      const text = this.filled(written, span.start, isCommand);
      if (text !== written) this.replace(span.start, span.end, text);
      if (isCommand) this.command(text, span, includer);
      else if (piece.kind !== 'comment') this.checkTerminator(text, span);
      if (this.state.columns.size > 0 && /^(?:select|with)\b/i.test(text)) this.takeNewValues(text);
      if (!this.state.hasExited) continue;
      this.skip(span.end, file.text.length, 'the script has exited before it');
      break;
    }
    return this.finish();
  }
}

export function expandSqlPlus(file: SourceFile, state: ClientState, includer: Includer): Expansion {
  const isPlain = state.characters.define === '&' && !state.characters.escape && state.columns.size === 0;
  return isPlain && !HAS_ANY.test(file.text)
    ? { text: file.text, diagnostics: [] }
    : new SqlPlus(file, state).run(includer);
}
