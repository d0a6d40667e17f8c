-- The SQLSTATE that plport.sqlcode takes for Oracle's number, where PostgreSQL has one state for several errors. They are
-- told apart by the message, and by the statement that failed. A server in another language gives the commonest number.
CREATE OR REPLACE FUNCTION plport.oracle_state(state text, message text, context text) RETURNS text
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  -- The innermost converted code, with the statement that it was running.
  place CONSTANT text := left(context, coalesce(nullif(regexp_instr(context, '(?n)^PL/pgSQL function (?!plport\.).*$', 1, 1, 1), 0), 1));
  is_write CONSTANT boolean := place ~* 'SQL statement "\s*(insert|update|merge)';
  number integer := CASE state
    WHEN '22001' THEN CASE WHEN is_write THEN 12899 END
    WHEN '22003' THEN CASE WHEN is_write THEN 1438 END
    WHEN '22P02' THEN CASE WHEN place ~ 'SQL statement "(?!CALL|DO)|at (SQL statement|FETCH|FOR over)' THEN 1722 WHEN place <> '' THEN 6502 END
    WHEN '23502' THEN CASE WHEN message LIKE '%contains null values' THEN 2296 WHEN place ~* 'SQL statement "\s*update' THEN 1407 END
    WHEN '23503' THEN CASE WHEN message LIKE 'update or delete %' THEN 2292 WHEN place ~* 'SQL statement "\s*alter' THEN 2298 END
    WHEN '23505' THEN CASE WHEN message LIKE 'could not create unique index%' THEN 1452 END
    WHEN '23514' THEN CASE WHEN message LIKE '%is violated by some row' THEN 2293 WHEN message LIKE 'no partition%' THEN 14400 END
    WHEN '42P01' THEN CASE WHEN message LIKE 'sequence %' OR place ~ 'nextval\(' THEN 2289 WHEN message LIKE 'materialized view %' THEN 12003 END
    WHEN '42704' THEN CASE WHEN message LIKE 'constraint %' THEN 2443 WHEN message LIKE 'type %' THEN 4043 END
    WHEN '0A000' THEN CASE WHEN message LIKE 'cannot truncate a table referenced%' THEN 2266 END
    ELSE CASE WHEN state IN ('22007', '22008') THEN substring(message FROM '^ORA-(\d{5}): ')::integer END
  END;
BEGIN
  RETURN coalesce(plport.error_state(number), state);
END;
$$;
