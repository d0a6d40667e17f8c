-- Rows may break a constraint while it is off; sp_addtype makes an alias type.
CREATE DOMAIN badge AS citext CHECK (length(VALUE) <= 4);

CREATE TABLE staff (
  id badge PRIMARY KEY,
  boss badge CONSTRAINT has_boss REFERENCES staff (id)
);

CALL plport.disable_constraints('staff');
INSERT INTO staff VALUES ('b', 'a');
INSERT INTO staff VALUES ('a', NULL);
CALL plport.enable_constraints('staff');

DO $$
DECLARE
  v_caught_detail text;
BEGIN
  INSERT INTO staff VALUES ('c', 'z');
EXCEPTION
  WHEN OTHERS THEN
    GET STACKED DIAGNOSTICS v_caught_detail = PG_EXCEPTION_DETAIL;
    RAISE NOTICE '%',
      coalesce(plport.error_field('number', SQLSTATE, v_caught_detail, SQLERRM)::text, '');
END;
$$;

SELECT count(*)::integer FROM staff;
