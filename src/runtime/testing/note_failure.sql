-- Fails the test that is running, and lets it go on.
CREATE OR REPLACE FUNCTION plport.note_failure(message text) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  context text;
BEGIN
  GET DIAGNOSTICS context = PG_CONTEXT;
  PERFORM plport.remember('failures', coalesce(plport.recall('failures'), '[]') || to_jsonb(plport.problem_text('Failure', message, context)));
END;
$$;
