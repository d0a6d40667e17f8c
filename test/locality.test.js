// A unit's output rests on what it uses, and not on the other files or on the run. The values are model-labelled.
import { readdirSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { convert, translate } from '../dist/index.js';
import { openDatabase } from './database.js';
import { useWorkspace } from './workspace.js';

const { path, read, save } = useWorkspace();
let database;
beforeAll(async () => (database = await openDatabase()));
afterAll(() => database.close());

test('separate runs agree on the SQLSTATE of a declared exception, and tell two apart', async () => {
  const stock = `CREATE PACKAGE stock IS ran_out EXCEPTION; PROCEDURE take; END;
/
CREATE PACKAGE BODY stock IS PROCEDURE take IS BEGIN RAISE ran_out; END; END;
/`;
  const caller = `DECLARE too_late EXCEPTION;
BEGIN stock.take;
EXCEPTION WHEN too_late THEN DBMS_OUTPUT.PUT_LINE('late'); WHEN stock.ran_out THEN DBMS_OUTPUT.PUT_LINE('none left');
END;
/`;
  save('stock.sql', stock);
  const first = await translate(stock, { from: 'oracle' });
  const second = await translate(caller, { from: 'oracle', schema: [path('stock.sql')] });
  expect(await database.run(first.sql + second.sql)).toBe('none left\n');
});

test('an inner exception is another than the outer one of its name, among thousands', async () => {
  const many = Array.from({ length: 2000 }, (_, n) => `e${n}`);
  const source = `DECLARE ${many.map((name) => `${name} EXCEPTION;`).join(' ')}
BEGIN DECLARE e0 EXCEPTION; BEGIN RAISE e0; END;
EXCEPTION WHEN ${many.join(' OR ')} THEN DBMS_OUTPUT.PUT_LINE('outer'); WHEN OTHERS THEN DBMS_OUTPUT.PUT_LINE(SQLCODE);
END;`;
  const { sql } = await translate(source, { from: 'oracle' });
  expect(new Set(sql.match(/UX[0-9A-Z]{3}/g)).size).toBe(2001);
  expect(await database.run(sql)).toBe('1\n');
});

test('a call has the effects of the routine that it means, also through a synonym', async () => {
  const source = `CREATE TABLE trail (n NUMBER);
CREATE PACKAGE sums IS FUNCTION rate RETURN NUMBER; END;
/
CREATE PACKAGE BODY sums IS FUNCTION rate RETURN NUMBER IS BEGIN RETURN 2; END; END;
/
CREATE PACKAGE books IS FUNCTION rate RETURN NUMBER; END;
/
CREATE PACKAGE BODY books IS FUNCTION rate RETURN NUMBER IS n NUMBER; BEGIN SELECT COUNT(*) INTO n FROM trail; RETURN n; END; END;
/
CREATE SYNONYM ledger FOR books;
CREATE FUNCTION fixed RETURN NUMBER DETERMINISTIC IS BEGIN RETURN sums.rate; END;
/
CREATE FUNCTION counted RETURN NUMBER DETERMINISTIC IS BEGIN RETURN ledger.rate; END;
/`;
  const { sql } = await translate(source, { from: 'oracle' });
  const volatility = "SELECT provolatile FROM pg_proc WHERE proname = 'counted';";
  expect(await database.run(sql + volatility)).toBe('s\n');
  const alone = await translate(
    source.replace(/CREATE PACKAGE books[^]*books;|CREATE FUNCTION counted[^]*/g, ''),
    { from: 'oracle' },
  );
  const fixed = (text) => /FUNCTION fixed[^]*?END/.exec(text)[0];
  expect(fixed(sql)).toBe(fixed(alone.sql));
});

test('a variable steps aside for a column that its SQL reaches through a view, and for no other', async () => {
  const source = `CREATE TABLE parts (weight NUMBER);
CREATE TABLE paints (shade NUMBER);
INSERT INTO parts VALUES (4);
CREATE VIEW heavy AS SELECT * FROM parts;
DECLARE weight NUMBER := 1; shade NUMBER;
BEGIN SELECT weight INTO shade FROM heavy; DBMS_OUTPUT.PUT_LINE(shade + weight); END;`;
  const { sql } = await translate(source, { from: 'oracle' });
  expect(sql).toMatch(/v_weight numeric := 1;\s+shade numeric;/);
  expect(await database.run(sql)).toBe('5\n');
});

test('outer joins that are nested 40 deep convert', async () => {
  const query = Array.from({ length: 40 }).reduce(
    (inner) => `SELECT a.id FROM (${inner}) a, t b WHERE a.id + 1 = b.id(+)`,
    'SELECT id FROM t',
  );
  const { sql } = await translate(`CREATE TABLE t (id NUMBER); INSERT INTO t VALUES (1); ${query};`, {
    from: 'oracle',
  });
  expect(await database.run(sql)).toBe('1\n');
});

/** A file with nothing in common with a case but names: its own table has them for columns, and its routines write and fail. */
function namesakes(from, source) {
  const named = (pattern) => [
    ...new Set(Array.from(source.matchAll(pattern), ([, name]) => name.toLowerCase())),
  ];
  const routines = named(/\b(?:procedure|function) (?:dbo\.)?([a-z]\w*)\b(?!\.)/gi);
  if (from === 'tsql') {
    const define = (name) =>
      `CREATE PROCEDURE elsewhere.[${name}] AS DELETE elsewhere.rows; EXEC elsewhere.[${name}]; THROW 50000, 'no', 1\nGO\n`;
    return `CREATE SCHEMA elsewhere\nGO\nCREATE TABLE elsewhere.rows (n int)\nGO\n${routines.map(define).join('')}`;
  }
  const parameters = named(/[(,]\s*([a-z]\w*)\s+\w/gi);
  const columns = named(/(?:declare|is|as|;)\s+([a-z]\w*)\s+(?:number|varchar2|pls_integer)/gi).filter(
    (name) => !parameters.includes(name),
  );
  const define = (name) =>
    `PROCEDURE "${name.toUpperCase()}" (o OUT NUMBER) IS own EXCEPTION; BEGIN DELETE FROM elsewhere_rows; RAISE own; END;`;
  return `CREATE TABLE elsewhere_rows (${['elsewhere_id', ...columns].map((name) => `"${name.toUpperCase()}" NUMBER`).join(', ')});
CREATE PACKAGE elsewhere IS END;\n/\nCREATE PACKAGE BODY elsewhere IS ${routines.map(define).join('\n')} END;\n/\nBEGIN NULL; END;\n/\n`;
}

test.each(['tsql', 'oracle'])(
  'an unrelated file with the same names changes no %s case of the corpus',
  async (from) => {
    const changed = [];
    for (const name of readdirSync(`corpus/${from}`).filter((each) => each.endsWith('.out'))) {
      const source = readFileSync(`corpus/${from}/${name.replace(/out$/, 'sql')}`, 'utf8');
      save('case.sql', source);
      save('other.sql', namesakes(from, source));
      await convert([path('case.sql')], { from, out: path('alone') });
      await convert([path('other.sql'), path('case.sql')], { from, out: path('beside') });
      if (read('alone/case.sql') !== read('beside/case.sql')) changed.push(name);
    }
    expect(changed).toEqual([]);
  },
);
