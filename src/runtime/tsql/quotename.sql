-- A name between brackets, or another pair of delimiters.
CREATE OR REPLACE FUNCTION plport.quotename(value text, delimiter text DEFAULT '[') RETURNS text
LANGUAGE sql IMMUTABLE
RETURN translate(delimiter, '])>}', '[(<{')
  || replace(value, translate(delimiter, '[(<{', '])>}'), repeat(translate(delimiter, '[(<{', '])>}'), 2))
  || translate(delimiter, '[(<{', '])>}');
