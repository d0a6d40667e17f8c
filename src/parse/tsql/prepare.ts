/** Settles from its neighbours what each token stands for, so that the parser need not search ahead. */
import { Token } from 'antlr4ts';
import { TsqlLexer as T } from '../generated/tsql/TsqlLexer.js';
import { lowerText, retyped, type Lexeme } from '../shared/lexeme.js';
import { markHashVariables } from './hash-variables.js';
import { startsLine, STATEMENT_STARTS } from './statement-starts.js';

/** The tokens that an `OTHER_STATEMENT` was made of. */
export const otherTokens = new WeakMap<Token, Token[]>();

const words = (text: string): Set<string> => new Set(text.split(/\s+/));

const OTHER_OBJECTS =
  words(`aggregate application assembly asymmetric authorization availability broker certificate
  contract credential cryptographic database default endpoint event external fulltext login master message partition
  queue remote resource role route rule search security server service signature statistics symmetric user workload`);
const OTHER_VERBS = words('backup bulk checkpoint dbcc kill reconfigure restore revert setuser shutdown');
const OTHER_PAIRS =
  words(`alter_index alter_schema begin_dialog begin_conversation end_conversation update_statistics
  open_symmetric open_master close_symmetric close_master close_all send_on get_conversation move_conversation
  exec_as execute_as add_signature bulk_insert receive_top`);
const MODULE_OPTIONS = words('schemabinding encryption view_metadata recompile native_compilation append');
const TRIM_SIDES = words('leading trailing both');

/** `name;1` is the first procedure of a group, which is the one that the plain name means. */
function withoutGroupNumbers(tokens: Lexeme[]): Lexeme[] {
  const isNumber = (at: number): boolean => {
    const token = tokens[at];
    return token?.type === T.NUMBER && tokens[at - 1]?.type === T.SEMICOLON && lowerText(token) === '1';
  };
  return tokens.some((_, at) => isNumber(at))
    ? tokens.filter((_, at) => !isNumber(at) && !isNumber(at + 1))
    : tokens;
}

export function prepare(tokens: Lexeme[]): Lexeme[] {
  const prepared = new Preparer(withoutGroupNumbers(tokens)).run();
  markQueries(prepared);
  markHashVariables(prepared);
  const [first] = prepared;
  // The first statement of a batch may call a procedure without EXEC.
  if (first?.type !== T.WORD && first?.type !== T.QUOTED_NAME) return prepared;
  return [retyped(T.EXEC, first), ...prepared];
}

class Preparer {
  private at = 0;
  private depth = 0;
  private inPrivileges = false;
  private readonly done: Lexeme[] = [];

  constructor(private readonly tokens: Lexeme[]) {}

  run(): Lexeme[] {
    for (let token = this.tokens[0]; token; token = this.tokens[++this.at]) {
      const [type, length] = this.meaning(token.type);
      const parts =
        length > 1 || type === T.OTHER_STATEMENT ? this.tokens.slice(this.at, this.at + length) : undefined;
      const settled = parts ? retyped(type, token, parts.at(-1)) : token;
      if (parts) {
        otherTokens.set(settled, parts);
        this.at += length - 1;
      }
      settled.type = type;
      if (type === T.LEFT_PAREN) this.depth++;
      if (type === T.RIGHT_PAREN) this.depth--;
      if (type === T.GRANT || type === T.REVOKE || type === T.DENY)
        this.inPrivileges = this.type(1) !== T.OPTION;
      if (type === T.TO || type === T.FROM) this.inPrivileges = false;
      this.done.push(settled);
    }
    return this.done;
  }

  private type(offset: number): number {
    return this.tokens[this.at + offset]?.type ?? Token.EOF;
  }

  private word(offset: number): string {
    const token = this.tokens[this.at + offset];
    return token && token.type !== T.STRING ? lowerText(token) : '';
  }

  /** The token's type, and how many tokens it takes in. */
  private meaning(type: number): [number, number] {
    const isWord = type === T.WORD || (type > 0 && type < T.QUERY_OPEN);
    if (!isWord) return [type, 1];
    const previous = this.done.at(-1)?.type;
    if (previous === T.DOT) return [T.WORD, 1];
    if (this.depth <= 0 && !this.inPrivileges && this.isOtherStatement(previous))
      return [T.OTHER_STATEMENT, this.otherLength()];
    if (this.type(1) === T.COLON && this.depth <= 0) return [T.LABEL_NAME, 2];
    const keptIf = (kept: boolean): [number, number] => [kept ? type : T.WORD, 1];
    switch (type) {
      case T.BEGIN:
      case T.END:
        if (this.word(1) === 'try') return [type === T.BEGIN ? T.BEGIN_TRY : T.END_TRY, 2];
        if (this.word(1) === 'catch') return [type === T.BEGIN ? T.BEGIN_CATCH : T.END_CATCH, 2];
        return [type, this.word(1) === 'atomic' ? this.afterGroup(3) : 1];
      case T.NEXT:
        return this.type(1) === T.VALUE && this.type(2) === T.FOR ? [T.NEXT_VALUE_FOR, 3] : [type, 1];
      case T.NOT:
        if (this.word(1) === 'enforced') return [T.NOT_ENFORCED, 2];
        return this.type(1) === T.FOR ? [T.NOT_FOR_REPLICATION, 3] : [type, 1];
      case T.FOR:
        return this.word(1) === 'system_time' ? [T.FOR_SYSTEM_TIME, 2] : [type, 1];
      case T.FETCH:
        return [
          (previous === T.ROW || previous === T.ROWS) && this.type(2) !== T.FROM ? T.FETCH_ROWS : type,
          1,
        ];
      case T.WITH:
        return [this.opensCommonTables() ? T.CTE_WITH : type, 1];
      case T.LEFT:
      case T.RIGHT:
      case T.UPDATE:
        return keptIf(this.type(1) !== T.LEFT_PAREN || this.inPrivileges);
      case T.CAST:
      case T.CONVERT:
      case T.PARSE:
      case T.TRY_CAST:
      case T.TRY_CONVERT:
      case T.TRY_PARSE:
        return keptIf(this.type(1) === T.LEFT_PAREN);
      case T.AT:
        return keptIf(this.word(1) === 'time' && this.word(2) === 'zone');
      case T.ENABLE:
      case T.DISABLE:
        return keptIf(this.type(1) === T.TRIGGER);
      case T.GROUPING:
        return keptIf(this.word(1) === 'sets');
      case T.PERIOD:
        return keptIf(this.word(2) === 'system_time');
      case T.WITHIN:
        return keptIf(this.type(1) === T.GROUP && this.type(2) === T.LEFT_PAREN);
      case T.THROW:
        return keptIf(this.depth <= 0 && previous !== T.COMMA && this.type(1) !== T.EQUAL);
      default: {
        const word = type === T.WORD ? this.word(0) : '';
        if ((word === 'ignore' || word === 'respect') && this.word(1) === 'nulls')
          return [T.NULL_TREATMENT, 2];
        if (
          word === 'window' &&
          this.type(2) === T.AS &&
          this.type(3) === T.LEFT_PAREN &&
          previous !== T.CTE_WITH
        )
          return [T.WINDOW, 1];
        if (TRIM_SIDES.has(word) && this.word(-2) === 'trim' && this.type(1) !== T.RIGHT_PAREN)
          return [T.TRIM_SIDE, 1];
        const isHint =
          this.type(1) === T.JOIN && [T.INNER, T.OUTER, T.LEFT, T.RIGHT, T.FULL].includes(previous ?? 0);
        return [isHint && type !== T.OUTER ? T.JOIN_HINT : type, 1];
      }
    }
  }

  private afterGroup(open: number): number {
    let offset = open;
    for (let depth = 0; offset === open || (depth > 0 && this.type(offset) !== Token.EOF); offset++) {
      depth += this.type(offset) === T.LEFT_PAREN ? 1 : this.type(offset) === T.RIGHT_PAREN ? -1 : 0;
    }
    return offset;
  }

  private opensCommonTables(): boolean {
    if (this.word(1) === 'xmlnamespaces') return true;
    if (this.type(1) === T.LEFT_PAREN || MODULE_OPTIONS.has(this.word(1))) return false;
    const as = this.type(2) === T.LEFT_PAREN ? this.afterGroup(2) : 2;
    return this.type(as) === T.AS && this.type(as + 1) === T.LEFT_PAREN;
  }

  private isOtherStatement(previous: number | undefined): boolean {
    const type = this.type(0);
    if (type === T.WORD && OTHER_VERBS.has(this.word(0))) return true;
    if (type === T.WAITFOR) return this.type(1) === T.LEFT_PAREN;
    if (type === T.CREATE || type === T.ALTER || type === T.DROP) {
      if (OTHER_OBJECTS.has(this.word(1)) || (this.word(1) === 'xml' && this.type(2) === T.SCHEMA))
        return true;
    }
    if (previous === T.WITH || previous === T.COMMA) return false;
    return (
      (STATEMENT_STARTS.has(type) || previous === undefined || previous === T.SEMICOLON) &&
      OTHER_PAIRS.has(`${this.word(0)}_${this.word(1)}`)
    );
  }

  /** Up to a semicolon, or to the next statement. `ALTER DATABASE` and its like have a `SET` or a `DROP` of their own. */
  private otherLength(): number {
    let ownVerbs = this.type(0) === T.ALTER ? 1 : 0;
    for (let offset = 1; ; offset++) {
      if (this.type(offset) === T.LEFT_PAREN) offset = this.afterGroup(offset);
      const type = this.type(offset);
      const token = this.tokens[this.at + offset];
      if (!token || type === Token.EOF || type === T.SEMICOLON) return offset;
      if (type === T.ADD || this.word(offset) === 'modify' || type === T.WITH) ownVerbs = 0;
      const startsOne =
        STATEMENT_STARTS.has(type) ||
        (type === T.WORD && OTHER_VERBS.has(this.word(offset)) && startsLine(token));
      const isPart =
        [T.FOR, T.COMMA].includes(this.type(offset - 1)) ||
        ['immediate', 'after'].includes(this.word(offset + 1)) ||
        (offset === 1 && type !== T.END && OTHER_PAIRS.has(`${this.word(0)}_${this.word(1)}`)) ||
        ['after', 'before'].includes(this.word(offset - 1));
      if (!startsOne || isPart) continue;
      if ((type !== T.SET && type !== T.DROP) || ownVerbs-- <= 0) return offset;
    }
  }
}

const SET_OPERATORS = [T.UNION, T.EXCEPT, T.INTERSECT];
const QUERY_STARTS = [T.SELECT, T.CTE_WITH, T.VALUES, T.INSERT, T.DELETE, T.UPDATE, T.MERGE];

function markQueries(tokens: Lexeme[]): void {
  const open: number[] = [];
  const isProcedure = tokens.slice(0, 4).some(({ type }) => type === T.PROC || type === T.PROCEDURE);
  const bodyStart = isProcedure
    ? tokens.find(({ type }, index) => type === T.AS && tokens[index - 1]?.type !== T.VARIABLE)
    : undefined;
  tokens.forEach((token, index) => {
    if (token.type === T.LEFT_PAREN) open.push(index);
    const start = token.type === T.RIGHT_PAREN ? open.pop() : undefined;
    const opener = tokens[start ?? -1];
    if (start === undefined || !opener) return;
    if (QUERY_STARTS.includes(tokens[start + 1]?.type ?? 0)) opener.type = T.QUERY_OPEN;
    if (opener.type !== T.QUERY_OPEN) return;
    const before = tokens[start - 1];
    if (!before || before.type === T.SEMICOLON || before.type === T.BEGIN || before === bodyStart) {
      if (open.length === 0) opener.type = T.STATEMENT_OPEN;
    } else if (before.type === T.LEFT_PAREN && SET_OPERATORS.includes(tokens[index + 1]?.type ?? 0))
      before.type = T.QUERY_OPEN;
  });
}
