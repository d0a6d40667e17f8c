// T-SQL. Every bare word is lexed as WORD and then looked up among the keywords below.
// src/parse/tsql/prepare.ts settles, from its neighbours, what a keyword or a parenthesis stands for.
lexer grammar TsqlLexer;

tokens {
    // Keywords that can be names. The parser's rule `name` lists the same words.
    APPLY, FOLLOWING, IDENTITY, INCLUDE, MATCHED, NEXT, NO, OFFSET, ONLY, OUT, OUTPUT, PARTITION, PRECEDING,
    PRECISION, RANGE, READONLY, RETURNS, ROW, ROWS, SEQUENCE, SYNONYM, TIES, TYPE, VALUE, VARYING, WORK,

    // Keywords that are names unless their neighbours say otherwise.
    AT, CAST, CONVERT, DISABLE, ENABLE, GROUPING, LEFT, PARSE, PERIOD, RIGHT, THROW, TRY_CAST, TRY_CONVERT,
    TRY_PARSE, USING, WITHIN,

    // Reserved words.
    ADD, ALL, ALTER, AND, ANY, AS, ASC, AUTHORIZATION, BEGIN, BETWEEN, BREAK, BY, CASCADE, CASE, CHECK, CLOSE,
    CLUSTERED, COLLATE, COLUMN, COMMIT, CONSTRAINT, CONTINUE, CREATE, CROSS, CURRENT, CURSOR, DEALLOCATE, DECLARE,
    DEFAULT, DELETE, DENY, DESC, DISTINCT, DISTRIBUTED, DROP, ELSE, END, ESCAPE, EXCEPT, EXEC, EXECUTE, EXISTS,
    EXTERNAL, FETCH, FOR, FOREIGN, FROM, FULL, FUNCTION, GOTO, GRANT, GROUP, HAVING, IF, IN, INDEX, INNER, INSERT,
    INTERSECT, INTO, IS, JOIN, KEY, LIKE, MERGE, NATIONAL, NOCHECK, NONCLUSTERED, NOT, NULL, OF, ON, OPEN, OPTION, OR, ORDER,
    OUTER, OVER, PERCENT, PIVOT, PRIMARY, PRINT, PROC, PROCEDURE, RAISERROR, REFERENCES, RETURN, REVOKE, ROLLBACK,
    SAVE, SCHEMA, SELECT, SET, SOME, TABLE, TABLESAMPLE, THEN, TO, TOP, TRAN, TRANSACTION, TRIGGER, TRUNCATE, UNION,
    UNIQUE, UNPIVOT, UPDATE, USE, VALUES, VIEW, WAITFOR, WHEN, WHERE, WHILE, WITH,
  READTEXT, UPDATETEXT, WRITETEXT,

    // Marks that spare the parser a search ahead.
    QUERY_OPEN,     // a "(" that opens a query
    STATEMENT_OPEN, // a "(" that opens a query and a statement
    CTE_WITH,       // the WITH of common tables
    FETCH_ROWS,     // the FETCH that follows OFFSET
    NEXT_VALUE_FOR, NOT_FOR_REPLICATION,
  NOT_ENFORCED, FOR_SYSTEM_TIME, BEGIN_TRY, END_TRY, BEGIN_CATCH, END_CATCH,
    JOIN_HINT,      // HASH, LOOP, MERGE or REMOTE before JOIN
    LABEL_NAME,     // a name and its colon
    NULL_TREATMENT, // IGNORE NULLS or RESPECT NULLS
    TRIM_SIDE,      // LEADING, TRAILING or BOTH
    WINDOW,         // where it opens the clause
    OTHER_STATEMENT // a whole statement that has no structure here
}

SPACE         : [ \t\r\n\f\u000B\u001A\u00A0\u2000-\u200B\u3000\uFEFF]+ -> skip;
LINE_COMMENT  : '--' ~[\r\n]* -> channel(HIDDEN);
// Comments nest, so the end is counted out.
BLOCK_COMMENT : '/*' {
    let depth = 1;
    while (depth > 0 && this._input.LA(1) !== -1) {
        const pair = String.fromCharCode(this._input.LA(1), this._input.LA(2));
        const change = pair === '/' + '*' ? 1 : pair === '*' + '/' ? -1 : 0;
        this._input.seek(this._input.index + (change === 0 ? 1 : 2));
        depth += change;
    }
    if (depth > 0) this.type = TsqlLexer.OPEN_COMMENT;
    else this.channel = Lexer.HIDDEN;
};

STRING        : [nN]? '\'' (~'\'' | '\'\'')* '\'';
BINARY        : '0' [xX] [0-9a-fA-F]*;
NUMBER        : DECIMAL ([eE] [+-]? DIGITS)?;
MONEY         : [$\u00A3\u00A5\u20AC] [+-]? DECIMAL;
VARIABLE      : '@' WORD_PART+;
WORD          : (LETTER | '#' | '$' LETTER) WORD_PART*;
QUOTED_NAME   : '[' (~']' | ']]')* ']' | '"' (~'"' | '""')* '"';

LEFT_PAREN    : '(';
RIGHT_PAREN   : ')';
LEFT_BRACE    : '{';
RIGHT_BRACE   : '}';
COMMA         : ',';
SEMICOLON     : ';';
SCOPE         : '::';
COLON         : ':';
DOT           : '.';
COMPOUND      : [-+*/%&|^] '=';
EQUAL         : '=';
COMPARISON    : '<' BLANK* [>=] | '>' BLANK* '=' | '!' BLANK* [=<>] | [<>];
PLUS          : '+';
DASH          : '-';
STAR          : '*';
TILDE         : '~';
OPERATOR      : [/%&|^] | '<<' | '>>' | '||';

// The parser words an error for each of these. No text gives OPEN_COMMENT but through the rule for comments.
OPEN_STRING   : [nN]? '\'' (~'\'' | '\'\'')* EOF;
OPEN_COMMENT  : '\u0000/*';
STRAY         : .;

fragment BLANK     : [ \t];
fragment DIGITS    : [0-9]+;
fragment DECIMAL   : DIGITS ('.' DIGITS?)? | '.' DIGITS;
fragment LETTER    : [a-zA-Z_\u00AA-\u1FFF\u2C00-\u2FFF\u3001-\uFEFE\uFF00-\uFFFD];
fragment WORD_PART : LETTER | [0-9$#@];
