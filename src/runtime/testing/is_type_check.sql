-- Whether a constraint stands for a part of a T-SQL type: the length of a text, or the range of a tinyint.
CREATE OR REPLACE FUNCTION plport.is_type_check(constraint_id oid) RETURNS boolean
LANGUAGE sql STABLE
RETURN (
  SELECT conname ~ '_check\d*$' AND pg_get_constraintdef(oid) ~ '^CHECK \(\((length\([^ ]+ <= \d+|\([^ ]+ >= 0\) AND \([^ ]+ <= 255\))\)\)$'
  FROM pg_constraint WHERE oid = constraint_id
);
