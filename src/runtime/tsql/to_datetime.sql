-- Reads a date as SQL Server does: either part may be missing, a two-digit year is 1950 to 2049,
-- and a colon before the fraction means milliseconds. The order ydm puts the day before the month wherever the year stands.
CREATE OR REPLACE FUNCTION plport.to_datetime(value text, field_order text DEFAULT 'mdy') RETURNS timestamp
LANGUAGE plpgsql IMMUTABLE STRICT AS $$
DECLARE
  time_pattern CONSTANT text := 't?(\d{1,2})\s*(?::\s*(\d{1,2})(?:\s*:\s*(\d{1,2})(?:([.:])(\d*))?)?|(?=[ap]m))\s*([ap]m)?\s*(?:z|[+-]\s*\d\d?:\d\d?)?';
  clock text[] := regexp_match(lower(value), time_pattern);
  rest text := regexp_replace(regexp_replace(lower(value), time_pattern, ' '), 'z\s*$', '');
  month_name text := substring(rest FROM '[a-z]+');
  fields text[] := ARRAY(SELECT (regexp_matches(rest, '\d+', 'g'))[1]);
  parts text[];
  hours integer := coalesce(clock[1], '0');
BEGIN
  IF rest !~ '^[\s\d/.,-]*([a-z]{3,}[\s\d/.,-]*)?$'
    OR ' january february march april may june july august september october november december' NOT LIKE '% ' || month_name || '%'
  THEN
    RAISE invalid_datetime_format USING MESSAGE = 'Conversion failed when converting date and/or time from character string.';
  END IF;
  IF cardinality(fields) = 1 AND length(fields[1]) IN (6, 8) THEN
    fields := regexp_match(fields[1], '^(\d+)(\d\d)(\d\d)$');
    field_order := 'ymd';
  END IF;
  IF month_name IS NOT NULL THEN
    parts := CASE
      WHEN cardinality(fields) = 1 THEN ARRAY[fields[1], '', '1']
      WHEN length(fields[1]) = 4 THEN ARRAY[fields[1], '', fields[2]]
      ELSE ARRAY[fields[2], '', fields[1]]
    END;
    parts[2] := extract(month FROM to_date(left(month_name, 3), 'mon'));
  ELSE
    parts := CASE
      WHEN btrim(rest) = '' THEN ARRAY['1900', '1', '1']
      WHEN cardinality(fields) = 1 AND length(fields[1]) = 4 THEN ARRAY[fields[1], '1', '1']
      WHEN length(fields[1]) = 4 AND field_order = 'ydm' AND value !~ '\dT\d' THEN ARRAY[fields[1], fields[3], fields[2]]
      WHEN length(fields[1]) = 4 OR (field_order = 'ymd' AND length(fields[3]) < 4) THEN fields
      WHEN length(fields[2]) = 4 AND field_order IN ('dmy', 'ydm') THEN ARRAY[fields[2], fields[3], fields[1]]
      WHEN length(fields[2]) = 4 THEN ARRAY[fields[2], fields[1], fields[3]]
      WHEN field_order IN ('dmy', 'ydm') THEN ARRAY[fields[3], fields[2], fields[1]]
      ELSE ARRAY[fields[3], fields[1], fields[2]]
    END;
  END IF;
  IF cardinality(fields) > 3 OR num_nulls(parts[1], parts[2], parts[3]) > 0 OR hours > 23 THEN
    RAISE invalid_datetime_format USING MESSAGE = 'Conversion failed when converting date and/or time from character string.';
  END IF;
  RETURN make_timestamp(
    parts[1]::integer + CASE WHEN length(parts[1]) > 2 THEN 0 WHEN parts[1]::integer < 50 THEN 2000 ELSE 1900 END,
    parts[2]::integer,
    parts[3]::integer,
    CASE clock[6] WHEN 'am' THEN hours % 12 WHEN 'pm' THEN hours % 12 + 12 ELSE hours END,
    coalesce(clock[2], '0')::integer,
    coalesce(clock[3], '0')::integer
      + CASE clock[4] WHEN ':' THEN clock[5]::numeric / 1000 WHEN '.' THEN ('0.' || left(clock[5], 6))::numeric ELSE 0 END
  );
END;
$$;
