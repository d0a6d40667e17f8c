-- line 3: warning PL2031
-- line 7: error PL2002
CREATE OR REPLACE FUNCTION describe(wanted boolean)
RETURNS text
LANGUAGE plpgsql
AS $$
DECLARE
  document plport.anydata;
  target varchar;
BEGIN
  IF wanted THEN
    document := ROW('SYS.NUMBER', 1::text)::plport.anydata;
    -- target := UTL_FILE.FOPEN('LOGS', 'a.txt', 'w');
    RAISE EXCEPTION USING
      ERRCODE = 'assert_failure',
      MESSAGE = 'not converted: PL2002: UTL_FILE.FOPEN has no match in PostgreSQL';
    RETURN document.type_name;
  END IF;
  RETURN 'the rest runs';
END;
$$;

DO $$
BEGIN
  RAISE NOTICE '%', concat(describe(FALSE));
END;
$$;
