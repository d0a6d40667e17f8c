/** Respells an application's bind markers and JDBC calls in the way of the dialect, so that its parser reads them. */
import type { SourceFile } from '../diagnostics/span.js';
import type { Dialect } from '../syntax/common.js';
import { QUOTED } from './variables.js';

const STAND_IN = 'plport_marker_';
const STAND_INS = new RegExp(String.raw`[@:]${STAND_IN}(\d+) ?`, 'gi');

const HIDING: Record<Dialect, string> = {
  tsql: String.raw`${QUOTED}|"[^"\n]*"|\[(?:[^\]\n]|\]\])*\]`,
  oracle: String.raw`(?<![\w$#])n?q'(?:\[[^]*?\]|\{[^]*?\}|\([^]*?\)|<[^]*?>|(?<quote>\S)[^]*?\k<quote>)'|${QUOTED}|"[^"\n]*"`,
};

/** Elsewhere the same signs begin a command of the client, name a link, or end a label or a key. */
const BEFORE_VALUE = String.raw`(?<=(?:[=(,<>+|*/%-]|\b(?:and|or|like|between|when|then|else|select|where|top|offset|first|next|into|exec(?:ute)?|begin))\s*)`;
const EVERYWHERE = String.raw`\?|#\{[^}]*\}|(?<![\w$#])\$\d+(?![\w.])`;
const FOREIGN: Record<Dialect, string> = {
  tsql: String.raw`${EVERYWHERE}|(?=:\w)${BEFORE_VALUE}:\w+`,
  oracle: String.raw`${EVERYWHERE}|(?=@\w)${BEFORE_VALUE}@\w+`,
};

const JDBC_CALL =
  /^(\s*)\{\s*(?:(\?|#\{[^}]*\}|[:@$]\w+)\s*=\s*)?call\s+([^\s(){}]+)\s*(?:\(([^]*)\))?\s*\}[\s;]*$/i;

export interface MarkedText {
  /** What the parser is given. It has the lines of the original. */
  file: SourceFile;
  /** The markers that were respelled, as they were written. */
  respelled: string[];
  isJdbcCall: boolean;
  /** Text that quotes the file, with the markers as they were written. */
  restore: (text: string) => string;
  /** The column in the original of one in the file. */
  columnOf: (line: number, column: number) => number;
}

function asNativeCall(text: string, dialect: Dialect): string {
  return text.replace(
    JDBC_CALL,
    (_, lead: string, result: string | undefined, name: string, values: string | undefined = '') =>
      dialect === 'tsql'
        ? `${lead}EXEC ${result ? `${result} = ` : ''}${name} ${values}`
        : `${lead}BEGIN ${result ? `${result} := ` : ''}${name}(${values}); END;`,
  );
}

export function markedText(original: SourceFile, dialect: Dialect): MarkedText {
  const respelled: string[] = [];
  const native = asNativeCall(original.text, dialect);
  const text = native.replace(
    new RegExp(`(${FOREIGN[dialect]})|${HIDING[dialect]}`, 'gi'),
    (whole: string, marker: string | undefined) =>
      marker === undefined
        ? whole
        : `${dialect === 'tsql' ? '@' : ':'}${STAND_IN}${respelled.push(marker) - 1} ${marker.replace(/.+/g, '')}`,
  );
  const file = { path: original.path, text };
  const restore = (quoting: string): string =>
    quoting.replace(STAND_INS, (_, index: string) => respelled[Number(index)] ?? '');
  return {
    file,
    respelled,
    isJdbcCall: native !== original.text,
    restore,
    columnOf: (line, column) => restore(text.split('\n')[line - 1]?.slice(0, column - 1) ?? '').length + 1,
  };
}

/** Longer text is a script. */
const LONGEST_STATEMENT = 100_000;
const MARKER = /\?|#\{|\{\s*call\b|(?<![\w$#@:])(?:[@:]\w|\$\d)/i;
const OF_A_SCRIPT =
  /\b(?:create|alter)\s|^[^\S\n]*(?:go|var(?:iable)?\s.*|:(?:setvar|r)\s.*|@\S+)[^\S\n]*$/im;

/** A quick test that spares a script the trial as an application's statement. */
export function mayHoldMarkers(text: string): boolean {
  if (text.length > LONGEST_STATEMENT) return false;
  const code = text.replace(new RegExp(HIDING.tsql, 'g'), ' x ');
  if (/\bdeclare\s/i.test(code) && !/\?|#\{/.test(code)) return false;
  // A named marker may stand alone on its line, as an include does.
  return MARKER.test(code) && !OF_A_SCRIPT.test(code.replace(/(?<=[(,=]\s*)\n/g, ' '));
}
