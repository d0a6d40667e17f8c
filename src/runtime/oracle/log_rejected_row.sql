-- Writes a row that LOG ERRORS has turned away, as far as the log has its columns.
CREATE OR REPLACE FUNCTION plport.log_rejected_row(log text, rejected jsonb, tag text, state text, message text) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  -- Oracle's number for an error depends on the statement that met it.
  place CONSTANT text := E'SQL statement "INSERT"\nPL/pgSQL function log_errors';
BEGIN
  EXECUTE format('INSERT INTO %1$s SELECT * FROM jsonb_populate_record(NULL::%1$s, $1)', log::regclass)
  USING rejected || jsonb_build_object(
    'ora_err_number$', abs(plport.sqlcode(state, message, place)),
    'ora_err_mesg$', plport.sqlerrm(state, message, place),
    'ora_err_optyp$', 'I',
    'ora_err_tag$', tag
  );
END;
$$;
