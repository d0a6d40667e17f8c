-- line 5: note PL2110
-- line 8: note PL2120
-- line 11: warning PL2124
-- Each pass commits its own work or rolls it back.
CREATE TABLE shares (
  part integer CHECK (part::numeric(3) = part),
  amount numeric
);

DO $$
DECLARE
  v_caught plport.error;
BEGIN
  FOR divisor IN REVERSE 1 .. -1 LOOP
    v_caught := NULL;
    <<try>>
    BEGIN
      BEGIN
        INSERT INTO shares VALUES (divisor, 0);
        UPDATE shares SET amount = 6::numeric / divisor WHERE part = divisor;
      EXCEPTION
        WHEN division_by_zero THEN
          GET STACKED DIAGNOSTICS
            v_caught.state = RETURNED_SQLSTATE, v_caught.message = MESSAGE_TEXT,
            v_caught.context = PG_EXCEPTION_CONTEXT;
          EXIT try;
      END;
      CALL plport.commit_work();
    END try;
    IF v_caught.state IS NOT NULL THEN
      -- ROLLBACK: what it undoes is undone with its block.
      RAISE NOTICE '%', plport.sqlcode(v_caught.state, v_caught.message, v_caught.context);
    END IF;
  END LOOP;
END;
$$;

SELECT part, plport.number_text(amount) FROM shares ORDER BY part;
