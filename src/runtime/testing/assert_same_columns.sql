-- tSQLt.AssertResultSetsHaveSameMetaData: two queries give columns of the same names and types. A function's result has no sizes.
CREATE OR REPLACE FUNCTION plport.assert_same_columns(expected text, actual text) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  query text;
  described text[];
BEGIN
  FOREACH query IN ARRAY ARRAY[expected, actual] LOOP
    EXECUTE format('CREATE TEMPORARY TABLE plport_result AS %s', query);
    described := described || regexp_replace(array_to_string(plport.column_descriptions('pg_temp.plport_result'), ', '), '\([\d,]+\)|\mci(?=text\M)', '', 'g');
    DROP TABLE plport_result;
  END LOOP;
  PERFORM plport.assert_equals(described[1], described[2], 'The columns differ.');
END;
$$;
