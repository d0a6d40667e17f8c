// Times `plport test` on PGlite for 200 tests that each fake two tables, start-up and deployment included.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { convert } from '../dist/index.js';

const [CLASSES, TESTS] = [20, 10];

const test = (n, k) => `CREATE PROCEDURE Sales${n}.[test ${k}] AS
EXEC tSQLt.FakeTable 'Customer${n}'
EXEC tSQLt.FakeTable 'Sale${n}', @Identity = 1
EXEC Sell${n} 7, ${k}
SELECT 7 AS CustomerId, ${k} AS Amount INTO #Expected
EXEC tSQLt.AssertEqualsTable '#Expected', 'Sale${n}'`;

const batches = (n) => [
  `CREATE TABLE Customer${n} (Id int IDENTITY PRIMARY KEY, Name nvarchar(50) NOT NULL UNIQUE)
CREATE TABLE Sale${n} (Id int IDENTITY PRIMARY KEY, CustomerId int NOT NULL REFERENCES Customer${n}, Amount money NOT NULL CHECK (Amount > 0))`,
  `CREATE PROCEDURE Sell${n} @customer int, @amount money AS INSERT Sale${n} VALUES (@customer, @amount)`,
  `EXEC tSQLt.NewTestClass 'Sales${n}'`,
  ...Array.from({ length: TESTS }, (_, k) => test(n, k)),
];

const folder = mkdtempSync(join(tmpdir(), 'plport-bench-'));
try {
  const [source, out] = [join(folder, 'sales.sql'), join(folder, 'out')];
  writeFileSync(
    source,
    Array.from({ length: CLASSES }, (_, n) => batches(n))
      .flat()
      .join('\nGO\n'),
  );
  await convert([source], { from: 'tsql', out });
  const start = performance.now();
  execFileSync(process.execPath, [fileURLToPath(new URL('../dist/cli.js', import.meta.url)), 'test', out], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  console.log(`test: ${((performance.now() - start) / 1000).toFixed(1)} s`);
} finally {
  rmSync(folder, { recursive: true });
}
