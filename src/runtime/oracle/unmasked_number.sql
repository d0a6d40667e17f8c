-- TO_NUMBER with a mask. The text may have fewer digits than the mask, and no sign, separator or digit that it lacks.
CREATE OR REPLACE FUNCTION plport.unmasked_number(value text, mask text) RETURNS numeric
LANGUAGE plpgsql IMMUTABLE STRICT AS $$
DECLARE
  elements CONSTANT text := translate(regexp_replace(upper(mask), '^FM', ''), 'GD0', ',.9');
  digits text := btrim(value);
  digit text;
  result numeric := 0;
BEGIN
  IF elements ~ 'X' THEN
    IF digits ~* '^[\da-f]+$' AND length(digits) <= length(elements) THEN
      FOREACH digit IN ARRAY string_to_array(lower(digits), NULL) LOOP
        result := result * 16 + strpos('123456789abcdef', digit);
      END LOOP;
      RETURN result;
    END IF;
  ELSE
    IF elements ~ '[$LUC]' THEN
      digits := regexp_replace(digits, '\$|USD', '');
    END IF;
    IF elements ~ 'PR' THEN
      digits := regexp_replace(digits, '^<(.*)>$', '-\1');
    ELSIF elements ~ '(MI|S)$' THEN
      digits := regexp_replace(digits, '^(.*)([-+])$', '\2\1');
    END IF;
    IF elements ~ ',' THEN
      digits := replace(digits, ',', '');
    END IF;
    IF (elements ~ 'EEEE|TM' AND digits ~* '^[-+]?[\d.]+(e[-+]?\d+)?$') OR (
      digits ~ '^[-+]?\d*\.?\d*$'
      AND length(ltrim(split_part(digits, '.', 1), '-+0')) <= regexp_count(split_part(elements, '.', 1), '9')
      AND length(rtrim(split_part(digits, '.', 2), '0')) <= regexp_count(split_part(elements, '.', 2), '9')
      AND (elements ~ '\.' OR digits !~ '\.')
    ) THEN
      RETURN digits::numeric;
    END IF;
  END IF;
  RAISE invalid_text_representation USING MESSAGE = format('invalid input syntax for type numeric: "%s"', value);
END;
$$;
