import type { Guide } from './guide.js';

export const TEST_GUIDES: Record<string, Guide> = {
  PL6000: {
    title: 'Tests that become pgTAP',
    examples: [
      {
        from: 'tsql',
        before: `
EXEC tSQLt.NewTestClass 'Sums'
GO
CREATE PROCEDURE Sums.[test one] AS EXEC tSQLt.AssertEquals 1, 1`,
        becomes: `SELECT plport.run_test('Sums.test one', $sql$CALL sums."test one"()$sql$);`,
      },
    ],
  },
  PL6001: {
    title: 'The source of a test framework',
    examples: [
      {
        from: 'tsql',
        before: `
CREATE PROCEDURE tSQLt.Fail AS PRINT 'failed'
GO
CREATE PROCEDURE Ship AS PRINT 'shipped'`,
        becomes: 'PROCEDURE ship()',
      },
    ],
  },
};
