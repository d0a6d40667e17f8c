-- The text of a date with its names in English. Months come first, since some languages shorten a day as they do a month.
CREATE OR REPLACE FUNCTION plport.english_date_names(value text, language text) RETURNS text
LANGUAGE sql IMMUTABLE STRICT
RETURN (
  SELECT string_agg(coalesce((
    SELECT (plport.date_names('english', element))[number]
    FROM unnest('{MONTH,MON,DAY,DY}'::text[]) WITH ORDINALITY AS elements (element, rank),
      unnest(plport.date_names(language, element)) WITH ORDINALITY AS names (name, number)
    WHERE upper(plport.unaccented(rtrim(name, '.'))) = upper(rtrim(part[1], '.'))
    ORDER BY rank
    LIMIT 1
  ), part[1]), '' ORDER BY place)
  FROM regexp_matches(plport.unaccented(value), '[a-z]+(?:-feira)?\.?|.', 'gi') WITH ORDINALITY AS parts (part, place)
);
