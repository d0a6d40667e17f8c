import { expect, test } from 'vitest';
import { translate } from '../dist/index.js';
import { useWorkspace } from './workspace.js';

const { plport, save } = useWorkspace();
const SCHEMA = `CREATE TABLE t (id NUMBER); CREATE TYPE list AS TABLE OF NUMBER;\n/\nCREATE TYPE point AS OBJECT (x NUMBER);\n/\n`;
const LINES_BEFORE = SCHEMA.split('\n').length - 1;

// Each source has the cause on its second line, unless another is given.
test.each([
  ['a change to a type', '\nALTER TYPE point ADD ATTRIBUTE (y NUMBER);', 'error', 'object type'],
  [
    'a SQL macro',
    "\nCREATE FUNCTION m RETURN VARCHAR2 SQL_MACRO IS BEGIN RETURN '1'; END;",
    'error',
    'SQL macro',
  ],
  [
    'a trigger on a nested table',
    '\nCREATE TRIGGER n INSTEAD OF INSERT ON NESTED TABLE c OF t BEGIN NULL; END;',
    'error',
    'nested table',
  ],
  [
    'a fixed text with a value missing',
    "BEGIN\nEXECUTE IMMEDIATE 'DELETE FROM t WHERE id IN (:a, :a)' USING 1; END;",
    'error',
    'placeholders',
  ],
  [
    'an event test outside a trigger',
    'BEGIN\nIF INSERTING THEN NULL; END IF; END;',
    'error',
    'outside the body of a trigger',
  ],
  [
    'an endless pipe',
    'CREATE FUNCTION f RETURN list PIPELINED IS BEGIN\nLOOP PIPE ROW (1); END LOOP; END;',
    'warning',
    'without end',
  ],
  [
    'an autonomous anonymous block',
    'DECLARE\nPRAGMA AUTONOMOUS_TRANSACTION; BEGIN NULL; END;',
    'warning',
    'AUTONOMOUS_TRANSACTION',
  ],
  [
    'a package whose state lasts for a call',
    'CREATE PACKAGE p AS\nPRAGMA SERIALLY_REUSABLE; END;',
    'warning',
    'SERIALLY_REUSABLE',
  ],
  [
    'a trigger that must follow a later name',
    'CREATE TRIGGER a AFTER INSERT ON t\nFOLLOWS b BEGIN NULL; END;',
    'warning',
    'order of their names',
  ],
  [
    'an $ERROR that is reached',
    "BEGIN $IF TRUE $THEN\n$ERROR 'no' $END $END NULL; END;",
    'warning',
    '$ERROR',
  ],
  [
    'OUT values of a text that cannot be read',
    'CREATE PROCEDURE p(text VARCHAR2, n OUT NUMBER) IS BEGIN\nEXECUTE IMMEDIATE text USING OUT n; END;',
    'warning',
    'OUT values',
  ],

  [
    'handlers for both foreign key errors around an update',
    `DECLARE a EXCEPTION; b EXCEPTION; PRAGMA EXCEPTION_INIT(a, -2291); PRAGMA EXCEPTION_INIT(b, -2292); BEGIN UPDATE t SET id = 1; EXCEPTION WHEN a THEN NULL;\nWHEN b THEN NULL; END;`,
    'warning',
    'remaining child',
  ],
  [
    'a call into a package that has no body',
    'CREATE PACKAGE p AS PROCEDURE q; END;\n/\nBEGIN p.q; END;',
    'warning',
    'p.q is declared, but its body',
    3,
  ],
  [
    'a call of a member that the body lacks',
    'CREATE PACKAGE p AS FUNCTION f RETURN NUMBER; END;\n/\nCREATE PACKAGE BODY p AS n NUMBER := f; END;',
    'warning',
    'p.f is declared, but its body',
    3,
  ],
  [
    'a call of a method whose type has no body',
    'CREATE TYPE o AS OBJECT (x NUMBER, STATIC PROCEDURE m);\n/\nBEGIN o.m; END;',
    'warning',
    'o.m is declared, but its body',
    3,
  ],
  ['an anchor that becomes text', 'DECLARE\nx gone.id%TYPE; BEGIN NULL; END;', 'warning', 'kept as text'],
  [
    'an anchor that is kept',
    'DECLARE\nx gone.id%TYPE; BEGIN DELETE FROM gone; END;',
    'warning',
    'the type gone.id%TYPE',
  ],
  [
    'a package whose name another owner has',
    'CREATE PACKAGE hr.util AS n NUMBER; END;\n/\nCREATE PACKAGE sales.util AS n NUMBER; END;',
    'warning',
    'hr.util become one schema',
    3,
  ],
  [
    'a count of rows that another routine has fetched',
    'DECLARE c SYS_REFCURSOR; n NUMBER; PROCEDURE skip(d SYS_REFCURSOR) IS BEGIN FETCH d INTO n; END; BEGIN OPEN c FOR SELECT id FROM t; skip(c);\nn := c%ROWCOUNT; END;',
    'warning',
    'fetches that other routines make',
  ],
  [
    'an attribute of a cursor that was only passed in',
    'CREATE FUNCTION done(c SYS_REFCURSOR) RETURN BOOLEAN IS BEGIN\nRETURN c%NOTFOUND; END;',
    'warning',
    'fetches that other routines make',
  ],
  [
    'a variable that passes from before a row to after it',
    'CREATE TRIGGER c FOR INSERT ON t COMPOUND TRIGGER kept NUMBER; BEFORE EACH ROW IS BEGIN kept := :new.id; END BEFORE EACH ROW;\nAFTER EACH ROW IS BEGIN DBMS_OUTPUT.PUT_LINE(kept); END AFTER EACH ROW; END;',
    'warning',
    'shares kept with a BEFORE trigger',
  ],
  [
    'a table that is checked before a row and written after it',
    'CREATE TRIGGER b BEFORE INSERT ON t FOR EACH ROW BEGIN SELECT n INTO :new.id FROM tally; END;\n/\nCREATE TRIGGER a AFTER INSERT ON t FOR EACH ROW BEGIN UPDATE tally SET n = n + 1; END;',
    'warning',
    'shares tally with a BEFORE trigger',
    3,
  ],
])('%s is reported at its line', async (_, source, severity, words, line = 2) => {
  const { diagnostics } = await translate(`${SCHEMA}${source}\n/\n`, { from: 'oracle' });
  expect(diagnostics).toContainEqual(
    expect.objectContaining({ severity, line: LINES_BEFORE + line, message: expect.stringContaining(words) }),
  );
});

test('a specification that is passed with --schema stands for a package in the database', () => {
  save('stock.sql', 'CREATE PACKAGE stock AS PROCEDURE recount; END;\n/\n');
  save('caller.sql', 'BEGIN stock.recount; END;\n/\n');
  const { stdout, stderr } = plport('translate caller.sql --from oracle --schema stock.sql');
  expect(stdout).toContain('CALL stock.recount()');
  expect(stderr).not.toContain('warning');
});

test('a link after the arguments of a call costs only its own statement', async () => {
  const source = `CREATE FUNCTION one RETURN NUMBER IS BEGIN RETURN 1; END;
/
CREATE PROCEDURE p IS n NUMBER; BEGIN n := f(1)@far; END;
/
`;
  const { sql, diagnostics } = await translate(source, { from: 'oracle' });
  expect(diagnostics.filter(({ severity }) => severity === 'error').map(({ line }) => line)).toEqual([3]);
  expect(sql).toContain('CREATE OR REPLACE FUNCTION one()');
});

test.each([
  ['OTHERS', true],
  ['DUP_VAL_ON_INDEX', true],
  ['NO_DATA_FOUND', false],
])(
  "a handler for %s gets the callee's error as a value only if a later write can fail into it",
  async (name, isHandedBack) => {
    const source = `CREATE TABLE tanks (id NUMBER(3) PRIMARY KEY);
CREATE PROCEDURE add_two IS BEGIN INSERT INTO tanks VALUES (1); INSERT INTO tanks VALUES (1); END;
/
CREATE PROCEDURE try_two IS BEGIN add_two; EXCEPTION WHEN ${name} THEN NULL; END;
/`;
    const { sql } = await translate(source, { from: 'oracle' });
    expect(sql.includes('CALL add_two_or_error(')).toBe(isHandedBack);
  },
);
