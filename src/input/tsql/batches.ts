/** What sqlcmd does before the server sees a script: its commands, its variables, and `GO`. */
import type { SourceFile, Span } from '../../diagnostics/span.js';
import type { ClientCommand } from '../../syntax/index.js';

export type Piece = { kind: 'batch'; span: Span; repeat?: number } | ClientCommand;

const SEPARATOR = /^\s*go(?:\s+(\d+))?\s*;?\s*(?=--|\/\*|$)/i;
const COMMAND =
  /^\s*(?::(setvar|r|on\s+error|connect|out|error|list|listvar|serverlist|perftrace|xml|help|ed)\b|:?(!!))(.*)/i;

/** By the character that opens a string or a quoted name. */
export const CLOSING = new Map(Object.entries({ "'": "'", '"': '"', '[': ']' }));

/** Where a line ends: inside a string or a quoted name, or inside so many comments. */
interface Enclosure {
  closing?: string;
  comments: number;
}

function scanLine(line: string, state: Enclosure): void {
  if (!/['"[\]*]/.test(line)) return;
  for (let at = 0; at < line.length; at++) {
    if (state.closing) {
      at = line.indexOf(state.closing, at);
      if (at < 0) return;
      if (state.closing === ']' && line[at + 1] === ']') at++;
      else state.closing = undefined;
    } else if (line.startsWith('/*', at) || (state.comments > 0 && line.startsWith('*/', at))) {
      state.comments += line[at++] === '/' ? 1 : -1;
    } else if (state.comments === 0) {
      if (line.startsWith('--', at)) return;
      state.closing = CLOSING.get(line.charAt(at));
    }
  }
}

export function splitBatches(file: SourceFile): Piece[] {
  const pieces: Piece[] = [];
  const state: Enclosure = { comments: 0 };
  let start = 0;
  let lineStart = 0;
  const endBatch = (next: number, repeat?: string): void => {
    while (start < lineStart && /\s/.test(file.text.charAt(start))) start++;
    pieces.push({
      kind: 'batch',
      span: { file, start, end: lineStart },
      repeat: repeat ? Number(repeat) : undefined,
    });
    start = next;
  };
  for (const line of file.text.split('\n')) {
    const isCode = !state.closing && state.comments === 0;
    const separator = isCode ? SEPARATOR.exec(line) : null;
    const command = isCode ? COMMAND.exec(line) : null;
    if (separator) endBatch(lineStart + separator[0].length, separator[1]);
    if (command) {
      const name = (command[1] ?? 'host').toLowerCase();
      const span = { file, start: lineStart, end: lineStart + line.length };
      endBatch(span.end);
      pieces.push({
        kind: 'clientCommand',
        span,
        command: name === 'r' ? 'include' : name,
        text: command[3]?.trim() ?? '',
      });
    } else scanLine(line, state);
    lineStart = Math.min(lineStart + line.length + 1, file.text.length);
  }
  endBatch(lineStart);
  return pieces;
}
