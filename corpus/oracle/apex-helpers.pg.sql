-- line 13: warning PL2032
CREATE OR REPLACE PROCEDURE restock(part text, amount numeric)
LANGUAGE plpgsql
AS $$
DECLARE
  names text[] := ARRAY['nut', NULL, 'bolt']::text[];
BEGIN
  RAISE DEBUG 'Entering restock, part = %, amount = %', part, amount;
  RAISE DEBUG '%', format('100%% done');
  RAISE DEBUG '%', format('adding %s', plport.number_text(amount));
  RAISE NOTICE '%',
    concat(plport.apex_format('%s of %s, again %0; 5%%', plport.number_text(amount), part));
  RAISE NOTICE '%', concat(nullif(array_to_string(names, concat(':'), ''), ''));
END;
$$;

DO $$
BEGIN
  CALL restock('washer', 0.5);
END;
$$;

SELECT plport.unescaped_references(
  concat('caf&', 'eacute; &', 'lt;&', '#65;&', '#x42; &', 'yuml; & &', 'other;')
);
SELECT coalesce(nullif(current_setting('apex.app_user', TRUE), ''), 'nobody');
SELECT coalesce(column_value, '-')
FROM unnest(plport.apex_split('a.b..c', '.')) AS split (column_value);
