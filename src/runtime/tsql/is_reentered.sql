-- Whether the trigger function that asks was fired, at any depth, by a run of its own.
CREATE OR REPLACE FUNCTION plport.is_reentered(function_name text) RETURNS boolean
LANGUAGE plpgsql AS $$
DECLARE
  stack text;
BEGIN
  GET DIAGNOSTICS stack = PG_CONTEXT;
  RETURN regexp_count(stack, '[ ."]' || regexp_replace(function_name, '\W', '\\\&', 'g') || '"?\(\)') > 1;
END;
$$;
