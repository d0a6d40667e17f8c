CREATE OR REPLACE FUNCTION twice(p_n integer)
RETURNS integer
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN p_n * 2;
END;
$$;

CREATE OR REPLACE FUNCTION day10(p_d date, p_t time, p_s smallint, p_r real, p_m numeric)
RETURNS citext
LANGUAGE plpgsql STABLE
SET search_path = public, pg_temp
AS $$
BEGIN
  p_m := p_m::numeric(19, 4);
  RETURN left(
    concat(
      extract(DAY FROM p_d)::integer,
      ' ',
      extract(HOUR FROM TIMESTAMP '1900-01-01' + p_t)::integer,
      ' ',
      p_s,
      ' ',
      plport.float_text(p_r),
      ' ',
      p_m::integer
    ),
    60
  );
END;
$$;

CREATE OR REPLACE PROCEDURE show(p_n bigint)
LANGUAGE plpgsql
AS $$
BEGIN
  RAISE NOTICE '%', coalesce(p_n::text, '');
END;
$$;

BEGIN;

DO $$
DECLARE
  v_d numeric(9, 2) := 2.75;
  v_whole numeric(9, 0) := 4;
  v_m numeric(19, 4) := 2.75;
  v_f double precision := 2.75;
  v_at timestamp(3) := TIMESTAMP '2020-01-02 03:04';
  p_results refcursor[];
  v_result refcursor;
  v_handed_over text;
BEGIN
  OPEN v_result SCROLL FOR
    WITH result_set AS MATERIALIZED (
      SELECT
        twice(trunc(v_d)::integer),
        twice(v_whole::integer),
        twice(v_m::integer),
        twice(trunc(v_f)::integer),
        twice(2)
    )
    SELECT *
    FROM result_set;
  PERFORM plport.cursor_rows(v_result);
  p_results := p_results || v_result;
  v_result := NULL;
  OPEN v_result SCROLL FOR
    WITH result_set AS MATERIALIZED (
      SELECT day10(
        v_at::date,
        v_at::time,
        trunc(v_d)::smallint,
        v_f::real,
        round(plport.float_digits(v_f), 4)
      )
    )
    SELECT *
    FROM result_set;
  PERFORM plport.cursor_rows(v_result);
  p_results := p_results || v_result;
  v_handed_over := set_config('plport.result_sets', p_results::text, TRUE);
END;
$$;

SELECT plport.result_fetches()
\gexec

COMMIT;

DO $$
DECLARE
  v_d numeric(9, 2) := 2.75;
BEGIN
  CALL show(trunc(v_d)::bigint);
END;
$$;
