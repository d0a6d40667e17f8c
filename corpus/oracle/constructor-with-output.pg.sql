CREATE TYPE ticket AS (
  serial numeric
);

CREATE OR REPLACE PROCEDURE ticket_new(
  INOUT issued numeric,
  step numeric,
  INOUT p_result ticket DEFAULT NULL
)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  self ticket := ROW(NULL)::ticket;
BEGIN
  issued := issued + 1;
  self.serial := issued * step;
  p_result := self;
END;
$$;

DO $$
DECLARE
  issued numeric := 1;
  made ticket;
BEGIN
  CALL ticket_new(issued, 5, made);
  RAISE NOTICE '%', concat(plport.number_text(issued), ' ', plport.number_text(made.serial));
END;
$$;
