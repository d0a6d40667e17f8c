-- .NET's standard and custom number formats in a culture. NULL for a pattern that .NET refuses.
CREATE OR REPLACE FUNCTION plport.format_number_in(value numeric, pattern text, culture_name text) RETURNS text
LANGUAGE plpgsql STABLE STRICT AS $$
DECLARE
  culture CONSTANT jsonb := plport.culture(culture_name);
  standard CONSTANT text[] := regexp_match(coalesce(nullif(pattern, ''), 'G'), '^([A-Za-z])(\d{0,2})$');
  places CONSTANT integer := nullif(standard[2], '');
  decimals CONSTANT text := rtrim('.' || repeat('0', coalesce(places, 2)), '.');
  written text;
BEGIN
  IF standard IS NULL THEN
    RETURN plport.format_custom(value, pattern, culture);
  END IF;
  CASE upper(standard[1])
    WHEN 'C' THEN
      written := culture ->> CASE WHEN round(value, coalesce(places, 2)) < 0 THEN 'debt' ELSE 'money' END;
      RETURN replace(written, 'n', plport.format_custom(abs(value), '#,0' || decimals, culture));
    WHEN 'N' THEN RETURN plport.format_custom(value, '#,0' || decimals, culture);
    WHEN 'P' THEN RETURN plport.format_custom(value, '#,0' || decimals || ' %', culture);
    WHEN 'F' THEN written := round(value, coalesce(places, 2));
    WHEN 'D' THEN written := CASE WHEN scale(value) = 0 THEN to_char(value, 'FM' || lpad(repeat('0', greatest(places, 1)), 99, '9')) END;
    WHEN 'X' THEN
      written := CASE WHEN scale(value) > 0 THEN NULL WHEN abs(value) < 2 ^ 31 THEN to_hex(value::integer) ELSE to_hex(value::bigint) END;
      written := lpad(written, greatest(places, length(written)), '0');
      RETURN CASE standard[1] WHEN 'X' THEN upper(written) ELSE written END;
    WHEN 'E' THEN
      RETURN plport.format_custom(value, rtrim('0.' || repeat('0', coalesce(places, 6)), '.') || standard[1] || '+000', culture);
    WHEN 'G', 'R' THEN
      written := btrim(to_char(value, rtrim('9.' || repeat('9', places - 1), '.') || 'EEEE'));
      written := CASE
        WHEN coalesce(places, 0) = 0 THEN value::text
        WHEN split_part(written, 'e', 2)::integer BETWEEN -5 AND places - 1 THEN trim_scale(written::numeric)::text
        ELSE regexp_replace(written, '\.?0*e', translate(standard[1], 'GgRr', 'EeEe'))
      END;
    ELSE NULL;
  END CASE;
  RETURN replace(written, '.', culture ->> 'point');
END;
$$;
