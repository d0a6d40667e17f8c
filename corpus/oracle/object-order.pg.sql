CREATE TYPE span AS (
  name varchar(5),
  days numeric
);

CREATE OR REPLACE FUNCTION span_against(self span, other span)
RETURNS numeric
LANGUAGE plpgsql
AS $$
BEGIN
  RETURN sign(self.days - other.days);
END;
$$;

CREATE OR REPLACE FUNCTION span_week()
RETURNS span
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  RETURN ROW('week', 7)::span;
END;
$$;

CREATE OR REPLACE FUNCTION span_plus_2(self span, other span)
RETURNS span
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  RETURN ROW(self.name, self.days + other.days)::span;
END;
$$;

-- A function with the name that the method would get.
CREATE OR REPLACE FUNCTION span_plus("first" span, second span)
RETURNS numeric
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  RETURN (span_plus_2("first", second)).days;
END;
$$;

DO $$
DECLARE
  year span := ROW('a', 365)::span;
  nothing span;
  v_caught_context text;
BEGIN
  IF (
    0 < CASE
      WHEN year IS DISTINCT FROM NULL AND span_week() IS DISTINCT FROM NULL
        THEN span_against(year, span_week())
    END
    AND 0 >= CASE WHEN year IS DISTINCT FROM NULL THEN span_against(ROW('z', 365)::span, year) END
  )
  THEN
    RAISE NOTICE '%',
      concat(
        plport.number_text((span_plus_2(span_plus_2(span_week(), year), span_week())).days),
        ' ',
        plport.number_text(span_plus(year, year))
      );
  END IF;
  IF nothing IS NOT DISTINCT FROM NULL THEN
    RAISE SQLSTATE 'UB982' USING MESSAGE = 'access_into_null';
  END IF;
  nothing.days := 1;
EXCEPTION
  WHEN SQLSTATE 'UB982' THEN
    GET STACKED DIAGNOSTICS v_caught_context = PG_EXCEPTION_CONTEXT;
    RAISE NOTICE '%', plport.sqlerrm(SQLSTATE, SQLERRM, v_caught_context);
END;
$$;
