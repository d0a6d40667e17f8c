-- Each statement runs the text as it stands there, whatever was worked out for the one before.
CREATE TABLE tally (
  n numeric
);

INSERT INTO tally VALUES (0);

DO $$
DECLARE
  amount numeric := 1;
  v_text_part boolean;
  v_text_part_2 text;
BEGIN
  v_text_part_2 := plport.number_text(amount);
  EXECUTE concat('UPDATE tally SET n = coalesce(n, 0) * 10 + ', plport.number_text(amount));
  v_text_part := amount = 2;
  IF amount = 2 THEN
    EXECUTE 'DELETE FROM tally';
  END IF;
  amount := amount + 1;
  EXECUTE CASE
    WHEN v_text_part THEN 'DELETE FROM tally'
    ELSE concat('UPDATE tally SET n = coalesce(n, 0) * 10 + ', v_text_part_2)
  END;
  FOR i IN 1 .. 2 LOOP
    v_text_part_2 := plport.number_text(amount);
    EXECUTE concat('UPDATE tally SET n = coalesce(n, 0) * 10 + ', plport.number_text(amount));
    amount := amount + 1;
    EXECUTE concat('UPDATE tally SET n = coalesce(n, 0) * 10 + ', v_text_part_2);
  END LOOP;
  EXECUTE concat('UPDATE tally SET n = coalesce(n, 0) * 10 + ', plport.number_text(amount));
END;
$$;

SELECT n FROM tally;
