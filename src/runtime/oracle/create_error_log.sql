-- DBMS_ERRLOG.CREATE_ERROR_LOG.
CREATE OR REPLACE PROCEDURE plport.create_error_log(written text, log_name text)
LANGUAGE plpgsql AS $$
DECLARE
  logged CONSTANT regclass := lower(written);
BEGIN
  EXECUTE (
    SELECT format(
      'CREATE TABLE %s.%I (ora_err_number$ numeric, ora_err_mesg$ text, ora_err_rowid$ text, ora_err_optyp$ text, ora_err_tag$ text, %s)',
      relnamespace::regnamespace,
      coalesce(lower(log_name), 'err$_' || left(relname, 25)),
      (SELECT string_agg(format('%I text', attname), ', ' ORDER BY attnum) FROM pg_attribute WHERE attrelid = logged AND attnum > 0 AND NOT attisdropped)
    )
    FROM pg_class
    WHERE oid = logged
  );
END;
$$;
