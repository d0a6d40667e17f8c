-- TO_CHAR of a number. X is hexadecimal, and a number that does not fit is all #.
CREATE OR REPLACE FUNCTION plport.masked_number(value numeric, mask text) RETURNS text
LANGUAGE sql STABLE STRICT
RETURN CASE
  WHEN mask ~* '^fm0*x+$' THEN lpad(upper(to_hex(value::bigint)), greatest(length(to_hex(value::bigint)), CASE WHEN mask ~ '0' THEN length(mask) - 2 END), '0')
  WHEN mask ~* '^0*x+$' THEN ' ' || lpad(upper(to_hex(value::bigint)), length(mask), CASE WHEN mask ~ '0' THEN '0' ELSE ' ' END)
  WHEN to_char(value, mask) LIKE '%#%' THEN repeat('#', length(regexp_replace(mask, '^fm', '', 'i')) + 1)
  ELSE regexp_replace(to_char(value, translate(mask, 'L', '$')), '^\$( *)(-?)', '\1\2$')
END;
