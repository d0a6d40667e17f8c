/** Where a statement may begin, which matters since semicolons are optional. */
import type { Token } from 'antlr4ts';
import { TsqlLexer as T } from '../generated/tsql/TsqlLexer.js';
import { fileOf } from '../shared/lexeme.js';

export const STATEMENT_STARTS = new Set([
  ...[
    T.ALTER,
    T.BEGIN,
    T.BEGIN_TRY,
    T.BREAK,
    T.CLOSE,
    T.COMMIT,
    T.CONTINUE,
    T.CREATE,
    T.DEALLOCATE,
    T.DECLARE,
    T.DELETE,
  ],
  ...[
    T.DENY,
    T.DROP,
    T.ELSE,
    T.END,
    T.END_TRY,
    T.END_CATCH,
    T.EXEC,
    T.EXECUTE,
    T.FETCH,
    T.GOTO,
    T.GRANT,
    T.IF,
    T.INSERT,
  ],
  ...[
    T.MERGE,
    T.OPEN,
    T.PRINT,
    T.RAISERROR,
    T.RETURN,
    T.REVOKE,
    T.ROLLBACK,
    T.SAVE,
    T.SELECT,
    T.SET,
    T.THROW,
    T.TRUNCATE,
  ],
  ...[
    T.UPDATE,
    T.USE,
    T.WAITFOR,
    T.WHILE,
    T.READTEXT,
    T.UPDATETEXT,
    T.WRITETEXT,
    T.LABEL_NAME,
    T.OTHER_STATEMENT,
  ],
]);

export function startsLine(token: Token): boolean {
  const { text } = fileOf(token);
  return text.slice(text.lastIndexOf('\n', token.startIndex) + 1, token.startIndex).trim() === '';
}
