-- tSQLt.AssertEqualsTable: the same rows in any order, in the columns that the expected table has.
CREATE OR REPLACE FUNCTION plport.assert_equals_table(expected regclass, actual regclass, lead text DEFAULT NULL) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  sides record;
  differences text;
BEGIN
  SELECT
    string_agg(quote_ident(wanted.attname), ', ' ORDER BY wanted.attnum) AS names,
    string_agg('key_' || wanted.attnum, ', ' ORDER BY wanted.attnum) AS keys,
    string_agg(plport.comparable_column(wanted.attname, wanted.atttypid, given.atttypid), ', ' ORDER BY wanted.attnum) AS of_expected,
    string_agg(plport.comparable_column(wanted.attname, given.atttypid, wanted.atttypid), ', ' ORDER BY wanted.attnum) AS of_actual,
    min(wanted.attname::text) FILTER (WHERE given.attname IS NULL) AS missing
  INTO sides
  FROM pg_attribute AS wanted
  LEFT JOIN pg_attribute AS given ON given.attrelid = actual AND given.attname = wanted.attname
  WHERE wanted.attrelid = expected AND wanted.attnum > 0 AND NOT wanted.attisdropped;
  IF sides.missing IS NOT NULL THEN
    RAISE undefined_column USING MESSAGE = format('%s has no column %s, which %s has', actual, sides.missing, expected);
  END IF;
  EXECUTE format(
    $sql$SELECT string_agg(line, E'\n') FROM (
      SELECT CASE WHEN sum(side) > 0 THEN '< ' ELSE '> ' END || min(shown) || CASE WHEN abs(sum(side)) > 1 THEN ' x ' || abs(sum(side)) ELSE '' END
      FROM (SELECT 1, ROW(%1$s)::text, %2$s FROM %3$s UNION ALL SELECT -1, ROW(%1$s)::text, %4$s FROM %5$s) AS together (side, shown, %6$s)
      GROUP BY %6$s HAVING sum(side) <> 0 ORDER BY %6$s LIMIT 50
    ) AS differing (line)$sql$,
    sides.names, sides.of_expected, expected, sides.of_actual, actual, sides.keys
  ) INTO differences;
  IF differences IS NOT NULL THEN
    PERFORM plport.fail_test(format(E'The rows differ (< expected only, > actual only):\n  (%s)\n%s', sides.names, differences), lead);
  END IF;
END;
$$;
