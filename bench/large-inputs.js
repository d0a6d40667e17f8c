// The largest inputs that must work. `scale` 1 gives the stated size.
const lines = (count, line) => Array.from({ length: Math.round(count) }, (_, n) => line(n)).join('\n');
const NOTE = 'a note of ordinary length, as a row of a data script has it; '.repeat(2);
const rows = (scale, row) => lines((scale * 200e6) / row(1e6).length, row);

export const LARGE_INPUTS = {
  tsql: {
    'data script, 200 MB': (scale) =>
      `CREATE TABLE t (id int, note nvarchar(200), due datetime)\n${rows(scale, (n) => `INSERT [dbo].[t] ([id], [note], [due]) VALUES (${n}, N'${NOTE}', '2020-01-02')`)}\nSELECT COUNT(*) FROM t`,
    'procedure, 20,000 lines': (scale) =>
      `CREATE TABLE t (id int, n int)\nGO\nCREATE PROCEDURE p AS\nBEGIN TRY\n${lines(scale * 5000, (n) => `DECLARE @v${n} int = ${n}\nINSERT t VALUES (@v${n}, 0)\nIF @@ROWCOUNT > 0\n  UPDATE t SET n = n + 1 WHERE id = @v${n}`)}\nEND TRY BEGIN CATCH THROW END CATCH\nGO\nEXEC p\nSELECT SUM(n) FROM t`,
    '500 dynamic statements and cursors': (scale) =>
      `DECLARE @s nvarchar(99), @n int = 0\n${lines(scale * 500, (n) => `SET @s = N'SELECT @n = @n + 1 WHERE ${n} >= 0'\nEXEC sp_executesql @s, N'@n int OUTPUT', @n OUTPUT\nDECLARE c${n} CURSOR FOR SELECT @n OPEN c${n} FETCH c${n} INTO @n CLOSE c${n} DEALLOCATE c${n}`)}\nPRINT @n`,
    'concatenation, 5,000 terms': (scale) =>
      `DECLARE @s varchar(max) = 'x'\nPRINT LEN(''\n${lines(scale * 5000, () => '+ @s')})`,
    '1,000 ELSE IFs': (scale) =>
      `DECLARE @n int = ${scale * 1000 - 1}\nIF @n < 0 PRINT 'none'\n${lines(scale * 1000, (n) => `ELSE IF @n = ${n} PRINT ${n + 1}`)}`,
  },
  oracle: {
    'data script, 200 MB': (scale) =>
      `CREATE TABLE t (id NUMBER, note VARCHAR2(200), due DATE);\n${rows(scale, (n) => `INSERT INTO t (id, note, due) VALUES (${n}, '${NOTE}', DATE '2020-01-02');`)}\nSELECT COUNT(*) FROM t;`,
    'procedure, 20,000 lines': (scale) =>
      `CREATE TABLE t (id NUMBER, n NUMBER);\nCREATE PROCEDURE p IS\nv NUMBER;\nBEGIN\n${lines(scale * 5000, (n) => `v := ${n};\nINSERT INTO t VALUES (v, 0);\nIF SQL%ROWCOUNT > 0 THEN\n  UPDATE t SET n = n + 1 WHERE id = v; END IF;`)}\nEXCEPTION WHEN OTHERS THEN RAISE;\nEND;\n/\nEXEC p\nSELECT SUM(n) FROM t;`,
    '500 dynamic statements and cursors': (scale) =>
      `DECLARE s VARCHAR2(99); n NUMBER := 0; c SYS_REFCURSOR; BEGIN\n${lines(scale * 500, (n) => `s := 'SELECT :1 + 1 FROM dual WHERE ${n} >= 0'; EXECUTE IMMEDIATE s INTO n USING n;\nOPEN c FOR SELECT n FROM dual; FETCH c INTO n; CLOSE c;`)}\nDBMS_OUTPUT.PUT_LINE(n); END;\n/`,
    'concatenation, 5,000 terms': (scale) =>
      `DECLARE s VARCHAR2(1) := 'x'; BEGIN DBMS_OUTPUT.PUT_LINE(LENGTH(''\n${lines(scale * 5000, () => '|| s')})); END;\n/`,
    '1,000 ELSE IFs': (scale) =>
      `DECLARE n NUMBER := ${scale * 1000 - 1}; BEGIN IF n < 0 THEN NULL;\n${lines(scale * 1000, (n) => `ELSIF n = ${n} THEN DBMS_OUTPUT.PUT_LINE(${n + 1});`)} END IF; END;\n/`,
  },
};
