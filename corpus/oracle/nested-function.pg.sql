-- A nested function changes the enclosing variable, and a sequence may have a bound beyond bigint.
CREATE SEQUENCE wide;

CREATE OR REPLACE PROCEDURE pg_temp.block_ed89_next_ticket(
  INOUT issued integer,
  INOUT p_result integer DEFAULT NULL
)
LANGUAGE plpgsql
AS $$
BEGIN
  issued := issued + 1;
  p_result := issued;
END;
$$;

DO $$
DECLARE
  issued integer := 0;
  v_next_ticket_result integer;
  v_next_ticket_result_2 integer;
BEGIN
  CALL pg_temp.block_ed89_next_ticket(issued, v_next_ticket_result);
  CALL pg_temp.block_ed89_next_ticket(issued, v_next_ticket_result_2);
  RAISE NOTICE '%', concat(v_next_ticket_result + v_next_ticket_result_2);
  RAISE NOTICE '%', concat(issued, ' ', nextval('wide'));
END;
$$;
