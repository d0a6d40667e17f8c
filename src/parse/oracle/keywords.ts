/** Settles from its neighbours what each token stands for, so that the parser need not search ahead. */
import { Token } from 'antlr4ts';
import { OracleLexer as T } from '../generated/oracle/OracleLexer.js';
import { lowerText, type Lexeme } from '../shared/lexeme.js';

interface Neighbours {
  type: (offset: number) => number;
  word: (offset: number) => string;
}

type Test = (near: Neighbours) => boolean;

const before =
  (...types: number[]): Test =>
  (near) =>
    types.includes(near.type(1));
const after =
  (...types: number[]): Test =>
  (near) =>
    types.includes(near.type(-1));
const beforeWord =
  (...words: string[]): Test =>
  (near) =>
    words.includes(near.word(1));
const either =
  (...tests: Test[]): Test =>
  (near) =>
    tests.some((test) => test(near));
const both =
  (...tests: Test[]): Test =>
  (near) =>
    tests.every((test) => test(near));
const not =
  (test: Test): Test =>
  (near) =>
    !test(near);

const opening = before(T.LEFT_PAREN);
const afterOperand = after(T.WORD, T.QUOTED_NAME, T.NUMBER, T.STRING, T.RIGHT_PAREN, T.VALUE, T.KEY);
const endsName = before(
  T.COMMA,
  T.RIGHT_PAREN,
  T.DOT,
  T.EQUAL,
  T.ASSIGN,
  T.FROM,
  T.PERCENT_SIGN,
  T.CONCATENATE,
);
const outerJoin = before(T.JOIN, T.OUTER);
const method = before(T.FUNCTION, T.PROCEDURE);
const namesDateType = beforeWord('date', 'timestamp');

/** The methods of a type follow a comma too, but only behind a word such as `MEMBER`. */
const namesColumn = after(T.COMMA, T.SELECT, T.LEFT_PAREN);

/** A table's name follows, and no statement or parameter begins here. */
const declaresForeignKey = both(
  (near) => /^["\p{L}&]/u.test(near.word(1)),
  not(before(T.IN, T.IS, T.NOT, T.AND, T.OR, T.THEN, T.LIKE, T.BETWEEN, T.INTO, T.FROM, T.WHERE, T.LOOP)),
  not(after(T.LEFT_PAREN, T.COMMA, T.SEMICOLON, T.IS, T.AS, T.DECLARE)),
);

/** When each of these words is a keyword. */
const KEYWORD_WHEN = new Map<number, Test>([
  [T.AT, before(T.TIME, T.LOCAL)],
  [T.BULK, before(T.COLLECT)],
  [T.CAST, opening],
  [T.TREAT, opening],
  [T.XMLCAST, opening],
  [T.XMLTABLE, opening],
  [T.JSON_TABLE, both(opening, not(after(T.ASSIGN, T.RETURN, T.CONCATENATE, T.SEMICOLON, T.THEN)))],
  [
    T.JOIN,
    not(
      after(
        T.ASSIGN,
        T.RETURN,
        T.CONCATENATE,
        T.SEMICOLON,
        T.THEN,
        T.BEGIN,
        T.LEFT_PAREN,
        T.COMMA,
        T.EQUAL,
        T.SELECT,
        T.ARROW,
      ),
    ),
  ],
  [T.MATCH_RECOGNIZE, opening],
  [T.KEEP, (near) => near.word(2) === 'dense_rank'],
  [T.CONSTRUCTOR, method],
  [T.STATIC, method],
  [T.MAP, before(T.MEMBER)],
  [
    T.MEMBER,
    either(
      method,
      before(T.OF),
      both(either(afterOperand, after(T.NOT)), before(T.WORD), (near) => near.type(2) === T.THEN),
    ),
  ],
  [T.CROSS, before(T.JOIN, T.APPLY)],
  [T.CURRENT, before(T.OF, T.ROW)],
  [T.CURSOR, not(either(opening, endsName))],
  [T.DATE, before(T.STRING)],
  [
    T.TIMESTAMP,
    either(
      before(T.STRING),
      both(after(T.OF), (near) => near.type(-2) === T.AS),
    ),
  ],
  [T.INTERVAL, before(T.STRING)],
  [T.EXTERNAL, after(T.IS, T.AS)],
  [T.LANGUAGE, beforeWord('java', 'c')],
  [T.FOREIGN, before(T.KEY)],
  [T.PRIMARY, before(T.KEY)],
  [T.FULL, outerJoin],
  [T.LEFT, outerJoin],
  [T.RIGHT, outerJoin],
  [T.INNER, before(T.JOIN)],
  [T.OUTER, before(T.JOIN, T.APPLY)],
  [T.NATURAL, before(T.JOIN, T.INNER, T.LEFT, T.RIGHT, T.FULL)],
  [T.GENERATED, before(T.ALWAYS, T.BY, T.AS)],
  [T.GROUPING, beforeWord('sets')],
  [T.IGNORE, before(T.NULLS)],
  [T.RESPECT, before(T.NULLS)],
  [T.LATERAL, opening],
  [T.LOG, beforeWord('errors')],
  [T.MOD, both(afterOperand, not(endsName), not(before(T.WHERE, T.ON, T.SEMICOLON)))],
  [T.MODEL, either(beforeWord('dimension', 'return', 'partition'), before(T.IGNORE))],
  [T.MULTISET, before(T.UNION, T.INTERSECT, T.EXCEPT)],
  [
    T.OFFSET,
    (near) => [2, 3, 4].some((offset) => near.type(offset) === T.ROWS || near.type(offset) === T.ROW),
  ],
  [T.OVER, both(after(T.RIGHT_PAREN, T.NULLS, T.FIRST, T.LAST), not(endsName))],
  ...[T.PARTITION, T.SUBPARTITION].map((type): [number, Test] => [
    type,
    either(before(T.BY, T.LEFT_PAREN, T.FOR), after(T.ADD, T.DROP, T.TRUNCATE, T.MODIFY, T.RENAME)),
  ]),
  [T.PIVOT, either(opening, beforeWord('xml'))],
  [T.UNPIVOT, before(T.LEFT_PAREN, T.INCLUDE, T.EXCLUDE)],
  [T.SAMPLE, both(afterOperand, (near) => near.type(near.word(1) === 'block' ? 3 : 2) === T.NUMBER)],
  [T.SOME, opening],
  [T.VERSIONS, before(T.BETWEEN)],
  [T.WINDOW, (near) => near.type(2) === T.AS && near.type(3) === T.LEFT_PAREN],
  [T.REFERENCES, declaresForeignKey],
  [T.WHEN, not(either(endsName, both(after(T.LEFT_PAREN, T.COMMA), namesDateType)))],
  [T.WITHIN, before(T.GROUP)],
  // PL/SQL does not reserve it.
  [T.DELETE, not(either(after(T.PROCEDURE, T.FUNCTION), both(after(T.END), before(T.SEMICOLON))))],
  // They are not reserved, so a package may have constants of these names.
  [T.TRUE, not(before(T.CONSTANT))],
  [T.FALSE, not(before(T.CONSTANT))],
  ...[T.COLLATE, T.CONSTRAINT, T.ESCAPE, T.EXCEPT, T.SUBMULTISET].map((type): [number, Test] => [
    type,
    not(endsName),
  ]),
  [T.FUNCTION, not(either(endsName, before(T.INTO, T.IS, T.AS), namesColumn))],
]);

/** `NEW` before a type's name, where it is no column with an alias and no row of a trigger. */
const instantiates = both(
  before(T.WORD, T.QUOTED_NAME),
  either(after(T.ASSIGN, T.RETURN, T.DEFAULT, T.ARROW), (near) =>
    [T.LEFT_PAREN, T.DOT].includes(near.type(2)),
  ),
);

const QUERY_GOES_ON = [T.UNION, T.INTERSECT, T.MINUS, T.EXCEPT, T.ORDER];
const PREFIXES: Record<string, string[]> = {
  trim: ['leading', 'trailing', 'both'],
  xmlelement: ['name', 'evalname', 'noentityescaping'],
  xmlparse: ['document', 'content'],
  xmlserialize: ['document', 'content'],
  xmlnamespaces: ['default'],
  json_object: ['key'],
  json_objectagg: ['key'],
};

const PREFIXES_EVERY_ARGUMENT = ['xmlnamespaces', 'json_object', 'json_objectagg'];

/** The word that starts an argument may as well be a column, as in `XMLELEMENT(e, name || ',')` and `key VALUE v`. */
function isPrefix(callee: string, near: Neighbours): boolean {
  if (!Object.hasOwn(PREFIXES, callee) || !PREFIXES[callee]?.includes(near.word(0))) return false;
  if (near.type(-1) === T.COMMA && !PREFIXES_EVERY_ARGUMENT.includes(callee)) return false;
  const endsArgument = (offset: number): boolean => [T.COMMA, T.RIGHT_PAREN].includes(near.type(offset));
  const isKey =
    near.word(0) === 'key' && near.type(1) === T.VALUE && (near.type(2) !== T.VALUE || endsArgument(3));
  return !isKey && !endsArgument(1) && !before(T.CONCATENATE, T.DOT)(near);
}

export function settleKeywords(tokens: Lexeme[]): void {
  let at = 0;
  const near: Neighbours = {
    type: (offset) => tokens[at + offset]?.type ?? Token.EOF,
    word: (offset) => (tokens[at + offset] ? lowerText(tokens[at + offset] as Token) : ''),
  };
  const open: { token: Lexeme; index: number; callee: string }[] = [];
  for (const token of tokens) {
    if (token.type === T.LEFT_PAREN) open.push({ token, index: at, callee: near.word(-1) });
    else if (token.type === T.RIGHT_PAREN) {
      const closed = open.pop();
      const outer = open.at(-1);
      const leadsQuery =
        closed?.token.type === T.QUERY_OPEN &&
        outer?.index === closed.index - 1 &&
        QUERY_GOES_ON.includes(near.type(1));
      if (leadsQuery) outer.token.type = T.QUERY_OPEN;
    } else if (near.type(1) === T.ARROW && [T.QUOTED_NAME, T.NUMBER, T.STRING].includes(token.type)) {
      // A number or a string is the key of an element in a qualified expression.
      token.type = T.ARGUMENT_NAME;
    } else if (token.type === T.WORD || (token.type > 0 && token.type < T.QUERY_OPEN)) {
      const opener = open.at(-1);
      if (opener?.index === at - 1 && (token.type === T.SELECT || token.type === T.WITH))
        opener.token.type = T.QUERY_OPEN;
      else token.type = wordType(token.type, near, opener?.callee ?? '');
    }
    at++;
  }
}

/** A subprogram may have the name of any keyword that is not reserved. */
function namesSubprogram(type: number, near: Neighbours): boolean {
  const isFree = type >= T.AT && type <= T.XMLTABLE && ![T.IF, T.LOOP, T.END].includes(type);
  return isFree && either(after(T.FUNCTION, T.PROCEDURE), both(after(T.END), before(T.SEMICOLON)))(near);
}

/** `LOB (column) STORE AS`, as against a column named `store`. */
const storesColumn: Test = (near) => near.type(-2) === T.RIGHT_PAREN && near.word(-5) === 'lob';

/** Oracle takes the plural for `CONSTRAINT`. */
const namesConstraint = both(
  before(T.WORD, T.QUOTED_NAME),
  either(after(T.DROP, T.DISABLE, T.ENABLE, T.RENAME), (near) =>
    [T.PRIMARY, T.UNIQUE, T.FOREIGN, T.CHECK].includes(near.type(2)),
  ),
);

function wordType(type: number, near: Neighbours, callee: string): number {
  if (near.type(1) === T.ARROW) return T.ARGUMENT_NAME;
  const previous = near.type(-1);
  if ((previous === T.DOT && near.type(-2) !== T.NUMBER) || previous === T.PERCENT_SIGN) return T.WORD;
  if (previous === T.COLON && !callee.startsWith('json_') && type !== T.NULL) return T.WORD;
  if (namesSubprogram(type, near) || (type === T.AS && near.word(-1) === 'store' && storesColumn(near)))
    return T.WORD;
  if (near.word(0) === 'constraints' && namesConstraint(near)) return T.CONSTRAINT;
  const startsArgument = previous === T.LEFT_PAREN || previous === T.COMMA;
  // `TRIM(BOTH FROM x)` names no character, so its `FROM` parts nothing.
  if (type === T.FROM && previous === T.ARGUMENT_PREFIX && callee === 'trim') return T.ALL;
  if (startsArgument && isPrefix(callee, near)) return T.ARGUMENT_PREFIX;
  if (type === T.PARTITION && [1, 2].some((offset) => near.type(offset) === T.VALUES))
    return T.PARTITION_BOUND;
  // In a JSON object, `key IS value` is another spelling of `key VALUE value`.
  const afterKey =
    [T.LEFT_PAREN, T.COMMA, T.ARGUMENT_PREFIX].includes(near.type(-2)) && previous === T.STRING;
  if (type === T.IS && callee.startsWith('json_object') && (afterKey || !before(T.NULL, T.NOT, T.JSON)(near)))
    return T.VALUE;
  if (type === T.NEW && instantiates(near)) return T.INSTANTIATE;
  if (
    type === T.FROM &&
    previous === T.RIGHT_PAREN &&
    before(T.FIRST, T.LAST)(near) &&
    [T.OVER, T.IGNORE, T.RESPECT].includes(near.type(2))
  )
    return T.FROM_END;
  if (previous === T.RETURN && near.type(1) === T.AS && near.word(0) === 'self') return T.RESULT_SELF;
  if (
    startsArgument &&
    ['supplemental log', 'period for', 'scope for'].includes(`${near.word(0)} ${near.word(1)}`)
  )
    return T.TABLE_PROPERTY;
  if (type === T.SET && near.type(1) === T.LEFT_PAREN && !afterOperand(near)) return T.WORD;
  return (KEYWORD_WHEN.get(type)?.(near) ?? true) ? type : T.WORD;
}
