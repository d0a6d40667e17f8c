-- line 3: warning PL2301
-- line 5: note PL3400
-- line 7: warning PL2301
-- line 9: warning PL2301
-- line 11: warning PL3609
CREATE TABLE chores (
  name citext CHECK (length(name) <= 20)
);

ALTER TABLE chores ADD COLUMN code integer;

CREATE OR REPLACE FUNCTION one()
RETURNS TABLE (a integer)
LANGUAGE plpgsql
AS $$
#variable_conflict use_column
BEGIN
  RETURN QUERY SELECT 1 AS a;
END;
$$;

SELECT * FROM one();
BEGIN;

DO $$
DECLARE
  p_results refcursor[];
  v_result refcursor;
  v_handed_over text;
BEGIN
  OPEN v_result FOR EXECUTE 'SELECT 2';
  p_results := p_results || v_result;
  v_handed_over := set_config('plport.result_sets', p_results::text, TRUE);
END;
$$;

SELECT plport.result_fetches()
\gexec

COMMIT;
CREATE SCHEMA IF NOT EXISTS sales;

CREATE TABLE leads (
  id integer
);
