-- .NET's standard and custom date formats in a culture. NULL for a pattern that .NET refuses.
CREATE OR REPLACE FUNCTION plport.format_date_in(value timestamp, pattern text, culture_name text, offset_minutes integer DEFAULT 0) RETURNS text
LANGUAGE plpgsql STABLE STRICT AS $$
DECLARE
  culture CONSTANT jsonb := plport.culture(CASE WHEN pattern IN ('r', 'R') THEN 'en' ELSE culture_name END);
  zone CONSTANT text := plport.offset_text(offset_minutes);
  field text;
  width integer;
  written text := '';
BEGIN
  IF length(pattern) <= 1 THEN
    pattern := CASE
      WHEN pattern IN ('d', 'D', 't', 'T') THEN culture ->> pattern
      WHEN pattern IN ('m', 'M', 'y', 'Y') THEN culture ->> upper(pattern)
      WHEN pattern IN ('f', 'F', 'U', 'g', 'G', '') THEN
        concat(culture ->> CASE WHEN pattern IN ('f', 'F', 'U') THEN 'D' ELSE 'd' END, ' ', culture ->> CASE WHEN pattern IN ('f', 'g') THEN 't' ELSE 'T' END)
      WHEN pattern IN ('o', 'O') THEN 'yyyy-MM-ddTHH:mm:ss.fffffff'
      WHEN pattern IN ('r', 'R') THEN 'ddd, dd MMM yyyy HH:mm:ss "GMT"'
      WHEN pattern = 's' THEN 'yyyy-MM-ddTHH:mm:ss'
      WHEN pattern = 'u' THEN 'yyyy-MM-dd HH:mm:ssZ'
    END;
  END IF;
  FOR field IN SELECT (regexp_matches(pattern, '(y+|M+|d+|H+|h+|m+|s+|t+|f+|F+|z+|g+|''[^'']*''|"[^"]*"|\\.|.)', 'g'))[1] LOOP
    width := length(field);
    IF left(field, 1) = 'F' AND rtrim(left(to_char(value, 'US'), width), '0') = '' THEN
      written := regexp_replace(written, '\.$', '');
    END IF;
    written := written || CASE left(field, 1)
      WHEN 'y' THEN to_char(value, CASE width WHEN 1 THEN 'FMYY' WHEN 2 THEN 'YY' ELSE repeat('"0"', width - 4) || 'YYYY' END)
      WHEN 'M' THEN CASE WHEN width > 2 THEN split_part(culture ->> left(field, 4), ' ', extract(month FROM value)::integer)
        ELSE to_char(value, CASE width WHEN 1 THEN 'FMMM' ELSE 'MM' END) END
      WHEN 'd' THEN CASE WHEN width > 2 THEN split_part(culture ->> left(field, 4), ' ', extract(isodow FROM value)::integer)
        ELSE to_char(value, CASE width WHEN 1 THEN 'FMDD' ELSE 'DD' END) END
      WHEN 'H' THEN to_char(value, CASE width WHEN 1 THEN 'FMHH24' ELSE 'HH24' END)
      WHEN 'h' THEN to_char(value, CASE width WHEN 1 THEN 'FMHH12' ELSE 'HH12' END)
      WHEN 'm' THEN to_char(value, CASE width WHEN 1 THEN 'FMMI' ELSE 'MI' END)
      WHEN 's' THEN to_char(value, CASE width WHEN 1 THEN 'FMSS' ELSE 'SS' END)
      WHEN 't' THEN left(to_char(value, 'AM'), width)
      WHEN 'f' THEN CASE WHEN width <= 7 THEN left(to_char(value, 'US"0"'), width) END
      WHEN 'F' THEN CASE WHEN width <= 7 THEN rtrim(left(to_char(value, 'US'), width), '0') END
      WHEN 'z' THEN CASE width WHEN 1 THEN regexp_replace(left(zone, 3), '0(.)', '\1') WHEN 2 THEN left(zone, 3) ELSE zone END
      WHEN 'K' THEN CASE offset_minutes WHEN 0 THEN '' ELSE zone END
      WHEN 'g' THEN 'A.D.'
      WHEN '/' THEN culture ->> '/'
      WHEN '%' THEN ''
      WHEN '\' THEN substr(field, 2)
      WHEN '"' THEN btrim(field, '"')
      WHEN '''' THEN btrim(field, '''')
      ELSE field
    END;
  END LOOP;
  RETURN CASE WHEN pattern IS NOT NULL THEN written END;
END;
$$;
