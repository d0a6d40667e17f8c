-- line 3: warning PL2031
-- line 5: warning PL2310
-- line 6: warning PL2310
-- line 7: warning PL2310
CREATE TABLE visit (
  id integer,
  seen timestamptz,
  typed citext CHECK (length(typed) <= 10),
  seen_here timestamp,
  typed_day date,
  is_late integer,
  typed_on timestamp(3),
  -- SQL Server fails only an insert that needs this default.
  fee numeric(5, 2) DEFAULT ''::text::numeric
);

CREATE OR REPLACE FUNCTION visit_seen_here_fill()
RETURNS trigger
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  NEW.seen_here := NEW.seen AT TIME ZONE 'UTC';
  RETURN NEW;
END;
$$;

CREATE OR REPLACE TRIGGER visit_seen_here_fill
BEFORE INSERT OR UPDATE ON visit
FOR EACH ROW
EXECUTE FUNCTION visit_seen_here_fill();

CREATE OR REPLACE FUNCTION visit_typed_day_fill()
RETURNS trigger
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  NEW.typed_day := plport.to_datetime(NEW.typed)::date;
  RETURN NEW;
END;
$$;

CREATE OR REPLACE TRIGGER visit_typed_day_fill
BEFORE INSERT OR UPDATE ON visit
FOR EACH ROW
EXECUTE FUNCTION visit_typed_day_fill();

CREATE OR REPLACE FUNCTION visit_is_late_fill()
RETURNS trigger
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  NEW.is_late := CASE WHEN NEW.seen > NEW.typed_on AT TIME ZONE 'UTC' THEN 1 ELSE 0 END;
  RETURN NEW;
END;
$$;

CREATE OR REPLACE TRIGGER visit_is_late_fill
BEFORE INSERT OR UPDATE ON visit
FOR EACH ROW
EXECUTE FUNCTION visit_is_late_fill();

INSERT INTO visit (id, seen, typed, fee)
VALUES (1, TIMESTAMPTZ '2021-03-04 05:06:07 +00:00', '2021-03-09', 0);

SELECT extract(HOUR FROM seen_here)::integer, extract(DAY FROM typed_day)::integer FROM visit;
SELECT 2
UNION
SELECT 1
EXCEPT
SELECT * FROM (SELECT id FROM visit FOR UPDATE) AS locked;
SELECT v.id AS number FROM visit AS v
UNION
SELECT 5
ORDER BY 1 DESC NULLS LAST;
SELECT label, n
FROM LATERAL (
  SELECT
    left(plport.json_scalar_at(element, '$."label"'), 5) AS label,
    plport.json_part_at(element, '$."parts"') AS parts
  FROM plport.json_rows('[{"label": "a", "parts": [{"n": 7}]}]') AS element
) AS openjson
CROSS JOIN LATERAL (
  SELECT plport.to_integer(plport.json_scalar_at(element, '$."n"'))::integer AS n
  FROM plport.json_rows(parts) AS element
) AS openjson_2;
