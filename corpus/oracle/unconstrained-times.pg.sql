DO $$
DECLARE
  wait interval := INTERVAL '400 days';
  age interval := INTERVAL '150 years';
  born timestamp := TIMESTAMP '2001-01-01 00:00:00';
BEGIN
  RAISE NOTICE '%', concat(to_char(plport.plus_months(born, age) + wait, 'YYYY-MM-DD'));
END;
$$;
