import type { Guide } from './guide.js';

function givenUp(title: string, before: string, becomes: string): Guide {
  return { title, examples: [{ from: 'tsql', settings: { plain: true }, before, becomes }] };
}

export const PLAIN_GUIDES: Record<string, Guide> = {
  PL3500: givenUp(
    'Given up: trailing blanks are ignored in comparisons',
    "CREATE PROCEDURE Run @mode varchar(9) AS IF @mode = 'add' PRINT 1",
    "IF p_mode = 'add' THEN",
  ),
  PL3501: givenUp(
    'Given up: text is cut to the length of its variable',
    'CREATE PROCEDURE Greet @name varchar(9) AS PRINT @name',
    'BEGIN RAISE NOTICE',
  ),
  PL3502: givenUp(
    'Given up: a tinyint is from 0 to 255',
    'CREATE TABLE Marks (Grade tinyint)',
    'grade smallint )',
  ),
  PL3503: givenUp(
    'Given up: a number that does not fit a text is *',
    "CREATE PROCEDURE Show @n int AS PRINT 'No. ' + CAST(@n AS varchar(3))",
    "'No. ' || p_n",
  ),
  PL3504: givenUp(
    'Given up: a datetime counts in 300ths of a second',
    'CREATE PROCEDURE Stamp @exact datetime2, @old datetime OUTPUT AS SET @old = @exact',
    'p_old := p_exact;',
  ),
};
