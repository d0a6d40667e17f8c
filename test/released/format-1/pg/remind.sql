CREATE OR REPLACE PROCEDURE remind(p_text citext)
LANGUAGE plpgsql
AS $$
BEGIN
  p_text := left(p_text, 200);
  EXECUTE plport.sql_fragment(p_text);
END;
$$;
