-- Runs what stands before or after a group of tests. If it fails, so does each later test, until a rollback passes this call.
CREATE OR REPLACE FUNCTION plport.run_hooks(steps text[], is_setup boolean DEFAULT TRUE) RETURNS SETOF text
LANGUAGE plpgsql AS $$
DECLARE
  error plport.error;
  problem text;
BEGIN
  PERFORM plport.resume_state();
  error := plport.attempt_steps(steps);
  PERFORM plport.keep_state();
  problem := plport.problem_text('Error', 'a hook failed: ' || error.message, error.context);
  IF error.state IS NOT NULL AND is_setup THEN
    PERFORM set_config('plport.failed_hook', problem, FALSE);
  ELSIF error.state IS NOT NULL THEN
    RETURN NEXT diag(problem);
  END IF;
END;
$$;
