-- line 5: note PL3400
-- line 9: note PL3400
-- line 20: note PL3400
-- One shape becomes a function, and several become cursors. SET ROWCOUNT limits what follows it.
CREATE TABLE peaks (
  name citext NOT NULL CHECK (length(name) <= 20),
  metres integer
);

INSERT INTO peaks VALUES ('Eiger', 3967), ('Dom', 4545), ('Hill', NULL);

CREATE OR REPLACE FUNCTION highest()
RETURNS TABLE (name citext, metres integer)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
#variable_conflict use_column
BEGIN
  RETURN QUERY SELECT name, metres FROM peaks ORDER BY metres DESC NULLS LAST LIMIT 1;
END;
$$;

CREATE OR REPLACE PROCEDURE overview(INOUT p_results refcursor[] DEFAULT '{}')
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_result refcursor;
BEGIN
  OPEN v_result FOR SELECT count(*)::integer AS peaks FROM peaks;
  p_results := p_results || v_result;
  v_result := NULL;
  OPEN v_result FOR SELECT name FROM peaks ORDER BY metres NULLS FIRST;
  p_results := p_results || v_result;
END;
$$;

SELECT * FROM highest();
BEGIN;

DO $$
DECLARE
  p_results refcursor[];
  v_handed_over text;
BEGIN
  CALL overview(p_results => p_results);
  v_handed_over := set_config('plport.result_sets', p_results::text, TRUE);
END;
$$;

SELECT plport.result_fetches()
\gexec

COMMIT;

-- A char column among other text is padded, and the result is still of the declared type.
CREATE TABLE grades (
  grade citext CHECK (length(grade) <= 2)
);

INSERT INTO grades VALUES ('a');

CREATE OR REPLACE FUNCTION shown()
RETURNS TABLE (column1 citext, column2 citext)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
#variable_conflict use_column
BEGIN
  RETURN QUERY
    SELECT
      (CASE WHEN grade IS NULL THEN 'none' ELSE rpad(grade, 2) END || '.')::citext,
      coalesce(rpad(grade, 2), 'none')::citext
    FROM grades;
END;
$$;

SELECT * FROM shown();
