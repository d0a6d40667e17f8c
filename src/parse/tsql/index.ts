import { textOf, type SourceFile } from '../../diagnostics/span.js';
import { splitBatches, withVariables } from '../../input/tsql/batches.js';
import type { Script } from '../../syntax/index.js';
import type * as tsql from '../../syntax/tsql.js';
import { attachComments } from '../shared/comments.js';
import { parseUnit } from '../shared/driver.js';
import { tokenize } from '../shared/tokens.js';
import { grammar, lexicon } from './grammar.js';
import { prepare } from './prepare.js';
import { statements } from './statements.js';

export function parseScript(original: SourceFile): Script<tsql.Statement> {
  const script: Script<tsql.Statement> = {
    file: withVariables(original),
    units: [],
    diagnostics: [],
    retries: 0,
  };
  for (const piece of splitBatches(script.file)) {
    const { span } = piece;
    if (piece.kind === 'clientCommand') {
      script.units.push({ span, statements: [piece] });
      continue;
    }
    const { tokens, comments } = tokenize(span, lexicon);
    const { result, diagnostics, retried } = parseUnit(
      grammar,
      prepare(tokens),
      (parser) => parser.batch(),
      (batch) => statements(batch.statements()),
    );
    const texts = comments.map((comment) => ({ ...comment, text: textOf(comment) }));
    const attached = attachComments(Array.isArray(result) ? result : [result], texts, span);
    if (attached.length > 0) script.units.push({ span, statements: attached, repeat: piece.repeat });
    script.diagnostics.push(...diagnostics);
    script.retries += Number(retried);
  }
  return script;
}
