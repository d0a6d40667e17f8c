-- line 1: warning PL2301
-- line 10: note PL1150
-- line 13: note PL1150
-- line 15: note PL1150
-- ALTER SESSION SET PLSQL_CCFLAGS = 'trace:TRUE, depth:2';

CREATE SCHEMA IF NOT EXISTS build;

CREATE OR REPLACE FUNCTION build."strict"()
RETURNS boolean
LANGUAGE sql IMMUTABLE
AS $$
  SELECT TRUE;
$$;

CREATE OR REPLACE FUNCTION build.edition()
RETURNS integer
LANGUAGE sql IMMUTABLE
AS $$
  SELECT 3;
$$;

CREATE OR REPLACE PROCEDURE tell()
LANGUAGE plpgsql
AS $$
BEGIN
  RAISE NOTICE '%', concat('TELL', ' ', 3);
  RAISE NOTICE 'tracing';
  RAISE NOTICE 'recent';
END;
$$;

DO $$
BEGIN
  CALL tell();
END;
$$;
