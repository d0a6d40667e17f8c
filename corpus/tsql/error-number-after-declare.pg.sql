CREATE OR REPLACE FUNCTION pg_temp.batch()
RETURNS TABLE (column1 integer)
LANGUAGE plpgsql
AS $$
#variable_conflict use_column
DECLARE
  v_zero integer;
  v_number integer;
  v_caught_detail text;
BEGIN
  BEGIN
    v_zero := 0;
    v_zero := 1 / v_zero;
  EXCEPTION
    WHEN OTHERS THEN
      GET STACKED DIAGNOSTICS v_caught_detail = PG_EXCEPTION_DETAIL;
      v_number := plport.error_field('number', SQLSTATE, v_caught_detail, SQLERRM);
  END;
  RETURN QUERY SELECT v_number;
END;
$$;

SELECT * FROM pg_temp.batch();
DROP FUNCTION pg_temp.batch;
