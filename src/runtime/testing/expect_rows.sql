-- ut.expect of a cursor, a collection or an object. A number never equals a text.
CREATE OR REPLACE FUNCTION plport.expect_rows(
  actual json[],
  matcher text,
  expected json[] DEFAULT NULL,
  amount numeric DEFAULT NULL,
  exclude text[] DEFAULT NULL,
  include text[] DEFAULT NULL,
  unordered boolean DEFAULT FALSE,
  unordered_columns boolean DEFAULT FALSE,
  join_by text[] DEFAULT NULL,
  lead text DEFAULT NULL
) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  question CONSTANT text := regexp_replace(matcher, '^(not )?to ', '');
  in_any_order CONSTANT boolean := unordered OR join_by IS NOT NULL OR question = 'contain';
  differences text[] := ARRAY(
    SELECT concat(CASE WHEN sum(side) > 0 THEN '< ' ELSE '> ' END, 'row ' || turn || ': ', min(shown))
    FROM (
      SELECT 1, * FROM plport.compared_rows(expected, exclude, include, unordered_columns, join_by)
      UNION ALL
      SELECT -1, * FROM plport.compared_rows(actual, exclude, include, unordered_columns, join_by)
    ) AS together (side, place, key, shown, joined), LATERAL (SELECT CASE WHEN NOT in_any_order THEN place END) AS placed (turn)
    WHERE question IN ('equal', 'contain')
    GROUP BY turn, joined, key
    HAVING sum(side) > 0 OR (sum(side) < 0 AND question = 'equal')
    ORDER BY turn, joined, sum(side) DESC, key
  );
  holds CONSTANT boolean := CASE question
    WHEN 'be null' THEN actual IS NULL
    WHEN 'be not null' THEN actual IS NOT NULL
    WHEN 'be empty' THEN cardinality(actual) = 0
    WHEN 'have count' THEN cardinality(actual) = amount
    ELSE cardinality(differences) = 0 AND (actual IS NULL) = (expected IS NULL)
  END;
BEGIN
  IF (holds <> (matcher LIKE 'not %')) IS NOT TRUE THEN
    PERFORM plport.note_failure(concat_ws(E'\n', lead,
      concat_ws(' ', 'Expected:', matcher, amount, cardinality(expected) || ' rows'),
      'Actual:   ' || coalesce(cardinality(actual) || ' rows', 'NULL'),
      E'The rows differ (< expected only, > actual only):\n' || nullif(array_to_string(differences[:50], E'\n'), '')));
  END IF;
END;
$$;
