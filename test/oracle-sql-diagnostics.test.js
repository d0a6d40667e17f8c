import { expect, test } from 'vitest';
import { translate } from '../dist/index.js';

const SCHEMA = `CREATE TABLE t (a NUMBER CONSTRAINT k PRIMARY KEY, b NUMBER); CREATE TABLE u (c NUMBER); CREATE SEQUENCE s;
CREATE VIEW checked AS SELECT a FROM t WHERE a > 0 WITH CHECK OPTION; CREATE VIEW merged AS SELECT DISTINCT a, b FROM t;
CREATE TABLE p (a NUMBER) PARTITION BY RANGE (a) (PARTITION one VALUES LESS THAN (1));
CREATE TABLE pairs (a NUMBER, b NUMBER) PARTITION BY LIST (a, b) (PARTITION one VALUES ((1, 1)));
`;
const LINE = SCHEMA.split('\n').length;

async function findings(source) {
  const { diagnostics } = await translate(`${SCHEMA}${source};\n`, { from: 'oracle' });
  return diagnostics.filter(({ line, severity }) => line === LINE && severity !== 'note');
}

test.each([
  ['CREATE TABLE twice ("Name" NUMBER, "NAME" NUMBER)', 'error', 'differ only in case'],
  ['SELECT a FROM t FOR UPDATE WAIT 5', 'warning', 'time limit'],
  ['LOCK TABLE t IN EXCLUSIVE MODE WAIT 5', 'warning', 'time limit'],
  ['SELECT MEDIAN(a) KEEP (DENSE_RANK FIRST ORDER BY b) FROM t', 'error', 'KEEP'],
  ['SELECT CORR(a, b) KEEP (DENSE_RANK FIRST ORDER BY b) FROM t', 'error', 'KEEP'],
  ['SELECT * FROM t PIVOT XML (SUM(a) FOR b IN (1))', 'error', 'PIVOT XML'],
  ["SELECT SUBSTR(str1 => 'abc', len => 1, pos => 2) FROM dual", 'warning', 'named arguments'],
  ["SELECT UPPER@far('a') FROM dual", 'error', 'far'],
  ['SELECT 1 FROM t, u WHERE a(+) = c AND b = c(+)', 'error', 'outer-joined to each other'],
  ['SELECT CASE WHEN a = 1 THEN s.NEXTVAL END, s.CURRVAL FROM t', 'warning', 'this branch'],
  ['INSERT INTO elsewhere (y, x) VALUES (s.NEXTVAL, s.CURRVAL)', 'warning', 'order that their table has'],
  ['INSERT ALL INTO u VALUES (1) LOG ERRORS INTO failed SELECT * FROM dual', 'error', 'LOG ERRORS'],
  ['INSERT ALL INTO u VALUES (DEFAULT) SELECT * FROM dual', 'error', 'DEFAULT'],
  [
    'MERGE INTO checked USING u ON (a = c) WHEN NOT MATCHED THEN INSERT VALUES (c)',
    'warning',
    'CHECK OPTION',
  ],
  ['MERGE INTO merged USING u ON (a = c) WHEN MATCHED THEN UPDATE SET b = 0', 'error', 'MERGE into a view'],
  ['SELECT * FROM pairs PARTITION (one)', 'error', 'partition of pairs'],
  [
    'ALTER TABLE p ADD PARTITION two VALUES LESS THAN (2), PARTITION three VALUES LESS THAN (3)',
    'warning',
    'PARTITION two',
  ],
  ['CREATE TABLE v (x VARCHAR2(5) COLLATE BINARY_CI)', 'warning', 'BINARY_CI'],
  ['CREATE TABLE v (x VARCHAR2(5)) DEFAULT COLLATION "BINARY_AI"', 'warning', 'BINARY_AI'],
  ['ALTER TABLE u ADD (x VARCHAR2(5) COLLATE GERMAN)', 'warning', 'GERMAN'],
  ['CREATE TABLE v (x NUMBER) READ ONLY', 'warning', 'READ ONLY'],
  ['CREATE TABLE v (x NUMBER) ROW ARCHIVAL', 'warning', 'ROW ARCHIVAL'],
  ['ALTER TABLE u MODIFY (c NOT NULL NOVALIDATE)', 'warning', 'NOVALIDATE'],
  ['ALTER TABLE u ADD UNIQUE (c) DEFERRABLE NOVALIDATE', 'warning', 'NOVALIDATE'],
  ['ALTER TABLE t MODIFY CONSTRAINT k INITIALLY DEFERRED', 'warning', 'INITIALLY DEFERRED'],
  ['ALTER TABLE t DROP CONSTRAINT k KEEP INDEX', 'warning', 'KEEP INDEX'],
  ['CREATE SEQUENCE own SESSION', 'warning', 'SESSION'],
  ['CREATE MATERIALIZED VIEW u ON PREBUILT TABLE AS SELECT a FROM t', 'warning', 'PREBUILT'],
  ['DROP MATERIALIZED VIEW m PRESERVE TABLE', 'warning', 'into a table'],
])('%s is reported at its line', async (source, severity, words) => {
  expect(await findings(source)).toContainEqual(
    expect.objectContaining({ severity, message: expect.stringContaining(words) }),
  );
});

test.each([
  'CREATE TABLE v (x VARCHAR2(5) COLLATE "USING_NLS_COMP") DEFAULT COLLATION "USING_NLS_COMP"',
  'CREATE MATERIALIZED VIEW m STORAGE (NEXT 1024) REFRESH ON DEMAND AS SELECT a FROM t',
  'ALTER TABLE u ADD CHECK (c > 0) NOVALIDATE',
  'SELECT a FROM t FOR UPDATE NOWAIT',
  'SELECT CASE WHEN a = 1 THEN s.NEXTVAL END FROM t',
])('%s needs no person', async (source) => {
  expect(await findings(source)).toEqual([]);
});
