-- A custom .NET number format: up to three sections, of digit places, separators, an exponent and literal characters.
CREATE OR REPLACE FUNCTION plport.format_custom(value numeric, pattern text, culture jsonb) RETURNS text
LANGUAGE plpgsql STABLE STRICT AS $$
DECLARE
  literal CONSTANT text := '\\.|"[^"]*"|''[^'']*''';
  sections CONSTANT text[] := regexp_match(pattern, format('^((?:%1$s|[^;])*);?((?:%1$s|[^;])*);?((?:%1$s|[^;])*)', literal));
  chosen CONSTANT integer := CASE WHEN value < 0 AND sections[2] <> '' THEN 2 WHEN value = 0 AND sections[3] <> '' THEN 3 ELSE 1 END;
  bare CONSTANT text := regexp_replace(sections[chosen], literal, '', 'g');
  places CONSTANT text := regexp_replace(bare, '[eE][-+]?0+|[^0#.,]', '', 'g');
  before_point CONSTANT text := ltrim(split_part(places, '.', 1), ',');
  after_point CONSTANT text := translate(substr(places, strpos(places || '.', '.')), '.,', '');
  remaining integer := length(replace(before_point, ',', ''));
  scaled numeric := abs(value)
    * ('1e' || 2 * regexp_count(bare, '%') + 3 * (regexp_count(bare, '‰') - length(substring(before_point FROM ',*$'))))::numeric;
  exponent integer := 0;
  whole text;
  fraction text;
  field text;
  is_past_point boolean := false;
  written text := '';
BEGIN
  IF bare ~ '[eE][-+]?0' AND scaled <> 0 THEN
    exponent := split_part(to_char(scaled, rtrim('9.' || repeat('9', remaining + length(after_point) - 1), '.') || 'EEEE'), 'e', 2)::integer + 1 - remaining;
    scaled := scaled * ('1e' || -exponent)::numeric;
  END IF;
  scaled := round(scaled, length(after_point));
  IF scaled = 0 AND value <> 0 THEN
    RETURN plport.format_custom(0, pattern, culture);
  END IF;
  whole := ltrim(split_part(scaled::text, '.', 1), '0');
  whole := lpad(whole, greatest(length(whole), length(ltrim(replace(before_point, ',', ''), '#'))), '0');
  fraction := rtrim(split_part(scaled::text, '.', 2), '0');
  fraction := rpad(fraction, greatest(length(fraction), length(rtrim(after_point, '#'))), '0');
  FOR field IN SELECT (regexp_matches(sections[chosen], '(' || literal || '|[eE][-+]?0+|.)', 'g'))[1] LOOP
    IF field IN ('0', '#') AND is_past_point THEN
      written := written || left(fraction, 1);
      fraction := substr(fraction, 2);
    ELSIF field IN ('0', '#', '.') AND NOT is_past_point THEN
      -- The first place takes all the digits that have none of their own.
      remaining := remaining - 1;
      WHILE length(whole) > greatest(remaining, 0) LOOP
        written := written || left(whole, 1)
          || CASE WHEN rtrim(before_point, ',') LIKE '%,%' AND length(whole) % 3 = 1 AND length(whole) > 1 THEN culture ->> 'group' ELSE '' END;
        whole := substr(whole, 2);
      END LOOP;
      is_past_point := field = '.';
      written := written || CASE WHEN is_past_point AND fraction <> '' THEN culture ->> 'point' ELSE '' END;
    ELSIF field ~ '^[eE].' THEN
      written := written || left(field, 1) || CASE WHEN exponent < 0 THEN '-' WHEN field LIKE '_+%' THEN '+' ELSE '' END
        || lpad(abs(exponent)::text, greatest(length(abs(exponent)::text), regexp_count(field, '0')), '0');
    ELSIF field NOT IN (',', '.') THEN
      written := written || CASE WHEN length(field) = 1 THEN field WHEN left(field, 1) = '\' THEN substr(field, 2) ELSE btrim(field, left(field, 1)) END;
    END IF;
  END LOOP;
  RETURN CASE WHEN value < 0 AND chosen = 1 THEN '-' ELSE '' END || written;
END;
$$;
