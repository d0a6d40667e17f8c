import { notCarriedOver } from '../../diagnostics/catalogue/schema.js';
import { diagnose } from '../../diagnostics/diagnostic.js';
import { excerptOf, textOf, type SourceFile, type Span } from '../../diagnostics/span.js';
import { extended, isLarge, refusedForSize, STRETCH_LENGTH } from '../../input/data-stretches.js';
import { nextPiece, type Piece } from '../../input/oracle/units.js';
import type { Script } from '../../syntax/index.js';
import type * as oracle from '../../syntax/oracle.js';
import { OracleLexer as T } from '../generated/oracle/OracleLexer.js';
import type * as tree from '../generated/oracle/OracleParser.js';
import { attachComments, type SourceComment } from '../shared/comments.js';
import { parseUnit, type Outcome } from '../shared/driver.js';
import { retyped, type Lexeme } from '../shared/lexeme.js';
import { required, spanOf } from '../shared/nodes.js';
import { definition } from './definitions.js';
import { resolveDirectives } from './directives.js';
import { grammar, lexicon } from './grammar.js';
import { readGuardedDefinitions } from './guarded-definitions.js';
import { settleKeywords } from './keywords.js';
import { otherStatement } from './other-statements.js';
import { reference } from './references.js';
import { blockOf, statement } from './statements.js';
import { StaticValues } from './static-values.js';
import { blockUnit } from './stored-units.js';
import { salvageTable } from './table-salvage.js';
import { dataStatement, lockTable, transaction } from './writes.js';

type Parsed = Script<oracle.ScriptStatement>;

export function parseScript(file: SourceFile): Parsed {
  return parseRange({ file, start: 0, end: file.text.length }, isLarge(file));
}

function parseRange(range: Span, defersData: boolean): Parsed {
  const { file } = range;
  const script: Parsed = { file, units: [], diagnostics: [], retries: 0 };
  const statements: oracle.ScriptStatement[] = [];
  const comments: SourceComment[] = [];
  const values = new StaticValues();
  /** Each stretch of data holds its place among the statements as an empty one. */
  const stretches = new Set<oracle.ScriptStatement>();
  for (let piece = nextPiece(file, range.start); piece && piece.span.start < range.end;) {
    let { end } = piece.span;
    if (piece.kind === 'comment') comments.push({ ...piece.span, text: textOf(piece.span) });
    else if (piece.kind === 'clientCommand' && piece.command === 'remark')
      comments.push({ ...piece.span, text: `-- ${piece.text}`.trimEnd() });
    else if (defersData && isPlainInsert(piece)) {
      const last = statements.at(-1);
      const longer =
        last && stretches.has(last) && (comments.at(-1)?.start ?? -1) < last.span.start
          ? extended(last.span, piece.span)
          : undefined;
      if (last && longer) last.span = longer;
      else {
        const holder: oracle.ScriptStatement = { kind: 'empty', span: piece.span };
        statements.push(holder);
        stretches.add(holder);
      }
    } else {
      const refused = refusedForSize(piece.span, script.diagnostics);
      const parsed = refused ?? parsePiece(piece, script, comments, values);
      values.learn(parsed);
      if (parsed.kind === 'block') readGuardedDefinitions(parsed, parseScript);
      statements.push(parsed);
      if (piece.kind === 'block' && parsed.kind !== 'unparsed') end = parsed.span.end;
    }
    piece = nextPiece(file, end);
  }
  const units = attachComments(statements, comments, range).flatMap((each): Parsed['units'] => {
    const { span } = each;
    const own = { span, statements: [each] };
    return stretches.has(each)
      ? [...(each.comments ? [own] : []), { span, statements: [], parseLater: () => parseRange(span, false) }]
      : [own];
  });
  return { ...script, units };
}

function isPlainInsert({ kind, span }: Piece): boolean {
  const start = textOf({ ...span, end: Math.min(span.end, span.start + STRETCH_LENGTH / 16) });
  return kind === 'sql' && /^insert\s+into\s[^';]*?\bvalues\b/i.test(start);
}

function parsePiece(
  piece: Piece,
  script: Parsed,
  comments: SourceComment[],
  values: StaticValues,
): oracle.ScriptStatement {
  const { span } = piece;
  if (piece.kind === 'clientCommand' && piece.command !== 'execute') return piece;
  if (piece.kind === 'foreign')
    return {
      kind: 'other',
      span,
      keywords: /\swrapped\s/i.test(textOf(span)) ? 'create wrapped' : 'create java',
      rest: [],
    };
  const lexed = lexicon.tokenize(span);
  const tokens = resolveDirectives(lexed.tokens, values, script.diagnostics);
  const { result, diagnostics, retried } = parseTokens(piece, tokens);
  script.diagnostics.push(...diagnostics);
  script.retries += Number(retried);
  const end = piece.kind === 'block' && result.kind !== 'unparsed' ? result.span.end : span.end;
  comments.push(
    ...lexed.comments
      .filter(({ start }) => start < end)
      .map((comment) => ({ ...comment, text: textOf(comment) })),
  );
  return result;
}

function parseTokens(piece: Piece, tokens: Lexeme[]): Outcome<oracle.ScriptStatement> {
  const { span } = piece;
  const other = piece.kind === 'sql' ? otherStatement(tokens) : undefined;
  if (other) return { result: other, diagnostics: [], retried: false };
  settleKeywords(tokens);
  if (piece.kind === 'sql') return parseSql(tokens);
  if (piece.kind === 'block')
    return parseUnit(grammar, withCreate(tokens), (parser) => parser.blockUnit(), blockUnit);
  const continues = ({ stopIndex }: Lexeme): boolean =>
    /^-[^\S\n]*\n/.test(span.file.text.slice(stopIndex, span.end));
  return parseUnit(
    grammar,
    tokens.slice(1).filter((token) => !continues(token)),
    (parser) => parser.commandUnit(),
    (unit) => blockOf(span, unit.statementBody().map(statement)),
  );
}

function parseSql(tokens: Lexeme[]): Outcome<oracle.ScriptStatement> {
  const parse = (part: Lexeme[]): Outcome<oracle.ScriptStatement> =>
    parseUnit(grammar, part, (parser) => parser.sqlUnit(), sqlUnit);
  const whole = parse(tokens);
  const salvage =
    whole.result.kind === 'unparsed' && salvageTable(tokens, (part) => parse(part).diagnostics.length === 0);
  if (!salvage) return whole;
  const losses = salvage.lost.map((run) => {
    const span = spanOf(required(run[0]), run.at(-1));
    const advice =
      'It could not be read, and the table is made without it. Correct the source, and convert again.';
    return diagnose(notCarriedOver, span, excerptOf(span), advice);
  });
  return { ...whole, result: parse(salvage.kept).result, diagnostics: [...whole.diagnostics, ...losses] };
}

/** Code copied out of `ALL_SOURCE` lacks its `CREATE`. */
function withCreate(tokens: Lexeme[]): Lexeme[] {
  const first = required(tokens[0]);
  if (![T.PROCEDURE, T.FUNCTION, T.PACKAGE, T.TRIGGER, T.TYPE].includes(first.type)) return tokens;
  return [retyped(T.CREATE, first), ...tokens];
}

function sqlUnit(unit: tree.SqlUnitContext): oracle.ScriptStatement {
  const [data, defined, step, lock] = [
    unit.dataStatement(),
    unit.definition(),
    unit.transaction(),
    unit.lockTable(),
  ];
  const span = spanOf(unit.start, unit.SEMICOLON() ?? data ?? defined ?? unit);
  const built =
    (data && dataStatement(data)) ??
    (defined && definition(defined)) ??
    (step && transaction(step)) ??
    (lock && lockTable(lock));
  if (built) return { ...built, span };
  const [call, result] = [reference(required(unit.reference())), unit.into()?.reference(0)];
  return blockOf(span, [
    result
      ? { kind: 'assignment', span, target: reference(result), value: call }
      : { kind: 'callStatement', span, call },
  ]);
}
