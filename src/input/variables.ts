/** What sqlcmd and SQL*Plus share: variables, includes, and text that is never sent to the server. */
import { skippedByClient, undefinedVariable, variableFromQuery } from '../diagnostics/catalogue/project.js';
import { diagnose, type Diagnostic, type DiagnosticKind } from '../diagnostics/diagnostic.js';
import type { SourceFile, Span } from '../diagnostics/span.js';

/** What a script leaves for those that run after it, or that it includes. Names are lower-cased. */
export interface ClientState {
  values: Map<string, string>;
  /** The variables that a query has set to something that only the database knows. */
  fromQueries: Set<string>;
  /** The variable that each column's `NEW_VALUE` names. */
  columns: Map<string, string>;
  /** SQL*Plus's special characters. One that is turned off is empty. */
  characters: { define: string; escape: string; concat: string };
  /** `SET SCAN`. */
  scans: boolean;
  /** An `EXIT` has ended the script, and those that included it. */
  hasExited: boolean;
}

export function initialState(define: Record<string, string>): ClientState {
  return {
    values: new Map(Object.entries(define).map(([name, value]) => [name.toLowerCase(), value])),
    fromQueries: new Set(),
    columns: new Map(),
    characters: { define: '&', escape: '', concat: '.' },
    scans: true,
    hasExited: false,
  };
}

export interface Include {
  /** As written, with its variables filled in. */
  path: string;
  span: Span;
}

/** Runs the scripts that one includes, which may change the state. */
export interface Includer {
  follow: (include: Include) => void;
  /** The text of a script that must stand in the place of its include; nothing if it cannot be read. */
  textOf: (include: Include) => string | undefined;
}

/** A script as its client would send it. Lines keep their numbers. */
export interface Expansion {
  text: string;
  diagnostics: Diagnostic[];
}

/** A comment or a string. */
export const QUOTED = String.raw`--.*|/\*[^]*?(?:\*/|$(?![^]))|'[^']*'`;

/** The words of a command, without their quotes. */
export function wordsOf(text: string): string[] {
  return Array.from(
    text.replace(/\s+--.*|;\s*$/, '').matchAll(/"((?:[^"]|"")*)"|'((?:[^']|'')*)'|(\S+)/g),
    (match) => match[1]?.replaceAll('""', '"') ?? match[2]?.replaceAll("''", "'") ?? match[3] ?? '',
  );
}

export function asComment(text: string): string {
  return text.replace(/^(?=.*\S)/gm, '-- ');
}

/** Builds the expansion of one script from its start to its end. */
export class Expander {
  private readonly edits: { start: number; end: number; text: string }[] = [];
  private readonly diagnostics: Diagnostic[] = [];
  private readonly missed = new Set<string>();

  constructor(
    readonly file: SourceFile,
    readonly state: ClientState,
  ) {}

  span(start: number, end = start): Span {
    return { file: this.file, start, end };
  }

  report(kind: DiagnosticKind, at: number, ...details: string[]): void {
    this.diagnostics.push(diagnose(kind, this.span(at), ...details));
  }

  /** Gives a stretch of the script another text, in the place of any that it was given before. */
  replace(start: number, end: number, text: string): void {
    while ((this.edits.at(-1)?.start ?? -1) >= start) this.edits.pop();
    this.edits.push({ start, end, text });
  }

  /** Leaves a stretch that is never run as a comment. `cause` completes "this is not run, since". */
  skip(start: number, end: number, cause: string): void {
    const text = this.file.text.slice(start, end);
    const code = text.replace(/--.*|\/\*[^]*?\*\/|^\s*(?:go|\/)\s*$/gim, (each) => ' '.repeat(each.length));
    const first = code.search(/[^\s;]/);
    if (first >= 0) this.report(skippedByClient, start + first, cause);
    this.replace(start, end, asComment(text));
  }

  /** The value for a use of a variable. `isMeant` says that it surely is one, so that a missing value is reported. */
  valueOf(name: string, at: number, isMeant: boolean): string | undefined {
    const value = this.state.values.get(name.toLowerCase());
    if (value === undefined && isMeant && !this.missed.has(name)) {
      this.report(
        this.state.fromQueries.has(name.toLowerCase()) ? variableFromQuery : undefinedVariable,
        at,
        name,
      );
      this.missed.add(name);
    }
    return value?.replace(/\s*\n\s*/g, ' ');
  }

  finish(): Expansion {
    const { edits, file, diagnostics } = this;
    const edited = edits.map(
      ({ start, text }, index) => file.text.slice(edits[index - 1]?.end, start) + text,
    );
    return { text: edited.join('') + file.text.slice(edits.at(-1)?.end), diagnostics };
  }
}

/** In a text, `R&D` and `$(document)` are likelier than a variable, unless it opens the text. */
export function isSurelyVariable(piece: string, offset: number, use: string): boolean {
  return (
    !/^(?:--|\/\*|\s*rem)/i.test(piece) &&
    (!piece.endsWith("'") || (offset === 1 && piece[offset + use.length] !== ';'))
  );
}

/** For a command that is not carried over. */
export const COMMAND_ADVICE = {
  stop: 'The deployment goes on after an error, unless psql is run with -v ON_ERROR_STOP=1.',
  other: 'Do this in the script that runs psql.',
};
