-- TO_CHAR of a date with NLS_DATE_LANGUAGE. Without FM, a name is as wide as the longest of its kind.
CREATE OR REPLACE FUNCTION plport.date_text_in(value timestamp, mask text, language text) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT AS $$
DECLARE
  part text[];
  names text[];
  name text;
  filled boolean := TRUE;
  spelled text := '';
BEGIN
  FOR part IN SELECT regexp_matches(mask, '"[^"]*"|fm|month|mon|mm|day|dy|d+|.', 'gi') LOOP
    filled := filled <> (upper(part[1]) = 'FM');
    names := plport.date_names(language, upper(part[1]));
    name := names[CASE WHEN part[1] ILIKE 'm%' THEN extract(month FROM value) ELSE extract(isodow FROM value) END];
    IF filled THEN
      name := rpad(name, (SELECT max(length(each)) FROM unnest(names) AS each));
    END IF;
    name := CASE WHEN part[1] ~ '^[a-z]' THEN lower(name) WHEN part[1] ~ '^.[a-z]' THEN name ELSE upper(name) END;
    spelled := spelled || coalesce('"' || name || '"', part[1]);
  END LOOP;
  RETURN plport.date_text(value, spelled);
END;
$$;
