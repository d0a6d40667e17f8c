import { textOf, type SourceFile, type Span } from '../../diagnostics/span.js';
import { extended, isLarge, refusedForSize } from '../../input/data-stretches.js';
import { splitBatches, type Piece } from '../../input/tsql/batches.js';
import { cutAtInserts } from '../../input/tsql/data.js';
import type { Script, Unit } from '../../syntax/index.js';
import type * as tsql from '../../syntax/tsql.js';
import { attachComments } from '../shared/comments.js';
import { parseUnit } from '../shared/driver.js';
import { grammar, lexicon } from './grammar.js';
import { prepare } from './prepare.js';
import { markQuotedStrings, type Quoting } from './quoted-strings.js';
import { statements } from './statements.js';

export function parseScript(file: SourceFile): Script<tsql.Statement> {
  return parsePieces(file, splitBatches(file), isLarge(file), { quotesNames: true });
}

function parsePieces(
  file: SourceFile,
  pieces: Piece[],
  defersData: boolean,
  quoting: Quoting,
): Script<tsql.Statement> {
  const script: Script<tsql.Statement> = { file, units: [], diagnostics: [], retries: 0 };
  let deferred: { unit: Unit<tsql.Statement>; batches: Piece[] } | undefined;
  const defer = (span: Span): void => {
    const longer = deferred?.unit === script.units.at(-1) ? extended(deferred?.unit.span, span) : undefined;
    if (!deferred || !longer) {
      const [batches, then]: [Piece[], Quoting] = [[], { ...quoting }];
      deferred = {
        unit: { span, statements: [], parseLater: () => parsePieces(file, batches, false, then) },
        batches,
      };
      script.units.push(deferred.unit);
    }
    deferred.unit.span = longer ?? span;
    deferred.batches.push({ kind: 'batch', span });
  };
  for (const piece of pieces) {
    if (piece.kind === 'clientCommand') script.units.push({ span: piece.span, statements: [piece] });
    else if (!defersData || piece.repeat !== undefined) parseBatch(piece.span, script, quoting, piece.repeat);
    else {
      for (const { span, isData } of cutAtInserts(piece.span)) {
        if (isData) defer(span);
        else parseBatch(span, script, quoting);
      }
    }
  }
  return script;
}

function parseBatch(span: Span, script: Script<tsql.Statement>, quoting: Quoting, repeat?: number): void {
  const refused = refusedForSize(span, script.diagnostics);
  if (refused) return void script.units.push({ span, statements: [refused] });
  const { tokens, comments } = lexicon.tokenize(span);
  markQuotedStrings(tokens, quoting);
  const { result, diagnostics, retried } = parseUnit(
    grammar,
    prepare(tokens),
    (parser) => parser.batch(),
    (batch) => statements(batch.statements()),
  );
  const texts = comments.map((comment) => ({ ...comment, text: textOf(comment) }));
  const attached = attachComments(Array.isArray(result) ? result : [result], texts, span);
  if (attached.length > 0) script.units.push({ span, statements: attached, repeat });
  for (const diagnostic of diagnostics) script.diagnostics.push(diagnostic);
  script.retries += Number(retried);
}
