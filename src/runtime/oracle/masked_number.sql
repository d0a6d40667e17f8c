-- TO_CHAR of a number, with American separators. X is hexadecimal, and a number that does not fit is all #.
CREATE OR REPLACE FUNCTION plport.masked_number(value numeric, mask text) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT AS $$
DECLARE
  filled boolean := mask !~* '^fm';
  digits text := translate(regexp_replace(upper(mask), '^FM', ''), 'GDLUB', ',.' || repeat('$', 2));
  width integer := length(digits) + 1;
  result text;
BEGIN
  IF digits LIKE 'TM%' THEN
    RETURN plport.number_text(value);
  ELSIF digits ~ '^0*X+$' THEN
    result := CASE WHEN mask LIKE '%x%' THEN to_hex(value::bigint) ELSE upper(to_hex(value::bigint)) END;
    result := CASE WHEN length(result) >= width OR value < 0 THEN '#' WHEN digits LIKE '0%' THEN lpad(result, width - 1, '0') ELSE result END;
    result := CASE WHEN filled THEN lpad(result, width) ELSE result END;
  ELSIF digits LIKE '%EEEE' THEN
    result := btrim(upper(to_char(value, digits)));
    result := CASE WHEN filled THEN lpad(result, width + 1) ELSE result END;
  ELSIF digits = 'RN' THEN
    result := to_char(value, mask);
  ELSE
    result := to_char(value, CASE WHEN filled THEN '' ELSE 'FM' END || translate(digits, '$C', ''));
    -- The currency stands next to the digits, after the sign.
    IF digits ~ '[$C]' THEN
      result := regexp_replace(result, CASE WHEN digits ~ '[$C](MI|PR|S)?$' AND mask !~ '\$' THEN '(?<=[\d.])(?![\d.,])' ELSE '(?=[\d.])' END, CASE WHEN digits ~ 'C' THEN 'USD' ELSE '$' END);
    END IF;
    result := CASE WHEN mask ~* 'b' AND result !~ '[1-9#]' THEN repeat(' ', length(result)) ELSE result END;
  END IF;
  result := CASE WHEN result LIKE '%#%' THEN repeat('#', width) ELSE result END;
  -- A local currency symbol has ten places, and an ISO code seven.
  RETURN CASE
    WHEN filled AND mask ~* '[LU]' THEN lpad(result, width + 9)
    WHEN filled AND mask ~* 'C' THEN lpad(result, width + 6)
    ELSE result
  END;
END;
$$;
