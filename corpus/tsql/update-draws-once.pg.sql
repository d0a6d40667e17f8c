-- line 6: warning PL3619
CREATE TABLE ticket (
  number integer,
  token uuid
);

INSERT INTO ticket VALUES (0, NULL);

CREATE OR REPLACE FUNCTION pg_temp.batch()
RETURNS TABLE (column1 integer)
LANGUAGE plpgsql
AS $$
#variable_conflict use_column
DECLARE
  v_token uuid;
  v_key record;
  v_row record;
BEGIN
  -- The variable and the column get one value, though each call gives another.
  FOR v_key IN SELECT ticket.ctid FROM ticket ORDER BY ticket.ctid FOR UPDATE OF ticket LOOP
    FOR v_row IN
      SELECT gen_random_uuid() AS new_token FROM ticket WHERE ticket.ctid = v_key.ctid FOR UPDATE
    LOOP
      v_token := v_row.new_token;
    END LOOP;
    UPDATE ticket SET token = v_token WHERE ticket.ctid = v_key.ctid;
  END LOOP;
  RETURN QUERY SELECT count(*)::integer FROM ticket WHERE token = v_token;
END;
$$;

SELECT * FROM pg_temp.batch();
DROP FUNCTION pg_temp.batch;
