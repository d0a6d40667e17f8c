-- .NET's standard and custom number formats, in US English.
CREATE OR REPLACE FUNCTION plport.format_number(value numeric, pattern text) RETURNS text
LANGUAGE plpgsql STABLE STRICT AS $$
DECLARE
  standard text[] := regexp_match(pattern, '^([A-Za-z])(\d*)$');
  places integer := nullif(standard[2], '');
  decimals text := rtrim('.' || repeat('0', coalesce(places, 2)), '.');
  grouped text := 'FM' || repeat('999,', 12) || '990';
  custom text[] := regexp_match(split_part(pattern, ';', 1), '^([^0#.]*)([0#,]*)(?:\.([0#]*))?(.*)$');
  written text;
BEGIN
  IF standard IS NULL THEN
    written := to_char(
      abs(value) * CASE WHEN pattern LIKE '%\%%' THEN 100 ELSE 1 END,
      'FM' || regexp_replace(lpad(translate(custom[2], '#,', '9'), 39, '9'), '(...)(?!$)', CASE WHEN custom[2] LIKE '%,%' THEN '\1,' ELSE '\1' END, 'g')
        || coalesce('.' || translate(custom[3], '#', '9'), '')
    );
    RETURN CASE WHEN value < 0 THEN '-' ELSE '' END || custom[1] || rtrim(written, '.') || custom[4];
  END IF;
  CASE upper(standard[1])
    WHEN 'C' THEN
      written := '$' || to_char(abs(value), grouped || decimals);
      RETURN CASE WHEN value < 0 THEN '(' || written || ')' ELSE written END;
    WHEN 'N' THEN RETURN to_char(value, grouped || decimals);
    WHEN 'P' THEN RETURN to_char(value * 100, grouped || decimals) || ' %';
    WHEN 'F' THEN RETURN round(value, coalesce(places, 2));
    WHEN 'D' THEN RETURN CASE WHEN scale(value) = 0 THEN to_char(value, 'FM' || lpad(repeat('0', greatest(places, 1)), 99, '9')) END;
    WHEN 'X' THEN
      written := CASE WHEN scale(value) = 0 THEN to_hex(value::bigint) END;
      written := lpad(written, greatest(places, length(written)), '0');
      RETURN CASE standard[1] WHEN 'X' THEN upper(written) ELSE written END;
    WHEN 'E' THEN
      written := btrim(to_char(value, rtrim('9.' || repeat('9', coalesce(places, 6)), '.') || 'EEEE'));
      RETURN replace(regexp_replace(written, 'e(.)(..)$', 'e\10\2'), 'e', standard[1]);
    WHEN 'G', 'R' THEN
      IF coalesce(places, 0) = 0 THEN
        RETURN value;
      END IF;
      written := btrim(to_char(value, rtrim('9.' || repeat('9', places - 1), '.') || 'EEEE'));
      IF split_part(written, 'e', 2)::integer BETWEEN -5 AND places - 1 THEN
        RETURN trim_scale(written::numeric);
      END IF;
      RETURN regexp_replace(written, '\.?0*e', translate(standard[1], 'GgRr', 'EeEe'));
    ELSE RETURN NULL;
  END CASE;
END;
$$;
