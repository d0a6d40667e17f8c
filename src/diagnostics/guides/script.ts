import type { Guide } from './guide.js';

const CONVERT = 'plport convert db --out pg --from tsql';
const TICKETS = 'CREATE SEQUENCE Numbers;\nCREATE TABLE Tickets (Id bigint);\n';
const TOTALS = 'CREATE VIEW Totals AS SELECT 1 AS n';

export const SCRIPT_GUIDES: Record<string, Guide> = {
  PL5100: {
    title: 'A sequence is not set past the rows',
    examples: [
      {
        situation:
          'Only the application puts the values of Numbers into Tickets.Id. In pg-mended, the column has them as its default.',
        files: {
          'db/tickets.sql': TICKETS,
          'mended/tickets.sql': TICKETS.replace('bigint', 'bigint DEFAULT NEXT VALUE FOR Numbers'),
        },
        earlier: [CONVERT, 'plport convert mended --out pg-mended --from tsql'],
        command: 'plport script pg --part post-data',
        remedy: 'plport script pg-mended --part post-data',
      },
    ],
  },
  PL5101: {
    title: 'Code that is made under a condition is not deployed again',
    examples: [
      {
        situation: 'The view Totals is made under an IF. In pg-mended, it is made without one.',
        files: {
          'db/totals.sql': `IF DAY(GETDATE()) > 0 EXEC ('${TOTALS}')\n`,
          'mended/totals.sql': `${TOTALS}\n`,
        },
        earlier: [CONVERT, 'plport convert mended --out pg-mended --from tsql'],
        command: 'plport script pg --part code',
        remedy: 'plport script pg-mended --part code',
      },
    ],
  },
};
