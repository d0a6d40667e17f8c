-- tSQLt.FakeFunction: a function gives what another does.
CREATE OR REPLACE FUNCTION plport.fake_function(faked regproc, fake regproc) RETURNS void
LANGUAGE sql
RETURN (
  SELECT plport.replace_routine(faked, format(
    CASE WHEN proretset THEN 'BEGIN RETURN QUERY SELECT * FROM %s(%s); END;' ELSE 'BEGIN RETURN %s(%s); END;' END,
    fake,
    (SELECT string_agg('$' || place, ', ') FROM generate_series(1, pronargs) AS place)
  ))
  FROM pg_proc WHERE oid = faked
);
