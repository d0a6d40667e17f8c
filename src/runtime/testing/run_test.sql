-- Runs one test, undoes what it did, and gives its result as pgTAP's. The steps are statements. A test that holds a
-- statement which was not converted is an error, whether or not it gets there.
CREATE OR REPLACE FUNCTION plport.run_test(
  name text,
  test text,
  before text[] DEFAULT '{}',
  after text[] DEFAULT '{}',
  throws integer[] DEFAULT NULL,
  skip text DEFAULT NULL,
  keeps_changes boolean DEFAULT FALSE,
  labels text[] DEFAULT '{}'
) RETURNS text
LANGUAGE plpgsql AS $$
DECLARE
  problems text[] := array_remove(ARRAY[nullif(current_setting('plport.failed_hook', TRUE), '')], NULL);
  error plport.error;
  expected jsonb;
  unmet text;
BEGIN
  IF skip IS NOT NULL THEN
    RETURN ok(TRUE, replace(name, '#', '\#')) || rtrim(' # SKIP ' || skip);
  END IF;
  PERFORM plport.remember('failures', NULL);
  PERFORM plport.remember('expected_error', CASE WHEN throws IS NOT NULL THEN jsonb_build_object('reader', 'plport.oracle_error_facts', 'number', throws) END);
  IF cardinality(problems) = 0 THEN
    BEGIN
      PERFORM plport.resume_state();
      error := plport.attempt_steps(before);
      IF error.state IS NULL THEN
        error := plport.attempt_steps(ARRAY[test]);
        expected := plport.recall('expected_error');
      END IF;
      IF error.detail = 'The test has failed.' THEN
        error := NULL;
      ELSIF expected IS NOT NULL AND coalesce(error.state NOT IN ('P0004', '57014'), NOT expected ? 'none') THEN
        unmet := plport.unmet_expectation(expected, error);
        problems := problems || ARRAY(SELECT plport.problem_text('Failure', unmet, error.context) WHERE unmet IS NOT NULL);
        error := NULL;
      END IF;
      problems := problems || ARRAY(
        SELECT plport.problem_text('Error', each.message, each.context)
        FROM unnest(ARRAY[error, plport.attempt_steps(after)]) AS each
        WHERE each.state IS NOT NULL
      );
      PERFORM plport.keep_state();
      IF NOT keeps_changes THEN
        RAISE SQLSTATE 'TX999';
      END IF;
    EXCEPTION
      WHEN SQLSTATE 'TX999' THEN
        NULL;
    END;
  END IF;
  problems := ARRAY(SELECT jsonb_array_elements_text(plport.recall('failures'))) || problems;
  IF array_to_string(problems, '') NOT LIKE '%Error: not converted%' THEN
    problems := problems || ARRAY(
      SELECT 'Error: ' || (regexp_match(prosrc, '''(not converted: PL\d{4}(?:[^'']|'''')*)'))[1]
      FROM unnest(before || test || after) AS step, parse_ident(substring(step FROM '^(?:CALL|SELECT) (.*)\(\)$')) AS parts, pg_proc
      WHERE proname = parts[cardinality(parts)]::name
        AND (cardinality(parts) = 1 OR pronamespace = to_regnamespace(quote_ident(parts[1])))
        AND prosrc ~ '''not converted: PL\d{4}'
    );
  END IF;
  RETURN concat_ws(E'\n', ok(cardinality(problems) = 0, replace(name, '#', '\#')),
    CASE WHEN cardinality(problems) > 0 THEN diag(array_to_string(labels[1:1] || problems, E'\n')) END);
END;
$$;
