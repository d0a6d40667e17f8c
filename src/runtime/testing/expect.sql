-- ut.expect of a value. `matcher` is such as 'to equal' or 'not to be null'. Where the answer is unknown, both forms fail.
-- `other` is the upper bound of a range, and `option` an escape character or the modifiers of a pattern.
CREATE OR REPLACE FUNCTION plport.expect(
  actual anycompatible, matcher text, expected anycompatible DEFAULT NULL, other anycompatible DEFAULT NULL, option text DEFAULT NULL, lead text DEFAULT NULL
) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  holds boolean;
BEGIN
  CASE regexp_replace(matcher, '^(not )?to ', '')
    WHEN 'be null' THEN holds := actual::text IS NULL;
    WHEN 'be not null' THEN holds := actual::text IS NOT NULL;
    WHEN 'be empty' THEN holds := actual::text = '';
    WHEN 'be true' THEN holds := actual;
    WHEN 'be false' THEN holds := NOT actual;
    WHEN 'equal' THEN holds := actual IS NOT DISTINCT FROM expected;
    WHEN 'equal, and not be null' THEN holds := actual = expected;
    WHEN 'have the type and value of' THEN holds := NULL;
    WHEN 'be greater than' THEN holds := actual > expected;
    WHEN 'be greater or equal' THEN holds := actual >= expected;
    WHEN 'be less than' THEN holds := actual < expected;
    WHEN 'be less or equal' THEN holds := actual <= expected;
    WHEN 'be between' THEN holds := actual BETWEEN expected AND other;
    WHEN 'be like' THEN holds := actual LIKE expected ESCAPE coalesce(option, '');
    WHEN 'match' THEN holds := plport.matches_pattern(actual, expected, option);
  END CASE;
  IF (holds <> (matcher LIKE 'not %')) IS NOT TRUE THEN
    PERFORM plport.note_failure(concat_ws(E'\n', lead,
      concat_ws(' ', 'Expected:', matcher, CASE WHEN matcher !~ 'be (not null|null|empty|true|false)$' OR matcher ~ 'equal' THEN plport.shown(expected) END,
        CASE WHEN matcher LIKE '%between' THEN 'and ' || plport.shown(other) END),
      'Actual:   ' || plport.shown(actual)));
  END IF;
END;
$$;
