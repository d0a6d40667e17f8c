-- The number, severity or state of an error: from its detail if converted code raised it, else SQL Server's for that fault.
CREATE OR REPLACE FUNCTION plport.error_field(field text, code text, detail text) RETURNS integer
LANGUAGE sql IMMUTABLE
RETURN (
  coalesce(
    regexp_match(detail, '^Msg (\d+), Level (\d+), State (\d+)$')::integer[],
    CASE code
      WHEN '23505' THEN ARRAY[2627, 14, 1]
      WHEN '23503' THEN ARRAY[547, 16, 0]
      WHEN '23514' THEN ARRAY[547, 16, 0]
      WHEN '23502' THEN ARRAY[515, 16, 2]
      WHEN '22012' THEN ARRAY[8134, 16, 1]
      WHEN '22001' THEN ARRAY[8152, 16, 14]
      WHEN '22003' THEN ARRAY[8115, 16, 2]
      WHEN '22P02' THEN ARRAY[245, 16, 1]
      WHEN '22007' THEN ARRAY[241, 16, 1]
      WHEN '22008' THEN ARRAY[242, 16, 3]
      WHEN '21000' THEN ARRAY[512, 16, 1]
      WHEN '40P01' THEN ARRAY[1205, 13, 51]
      WHEN '55P03' THEN ARRAY[1222, 16, 45]
      WHEN '42P01' THEN ARRAY[208, 16, 1]
      ELSE ARRAY[50000, 16, 1]
    END
  )
)[array_position(ARRAY['number', 'severity', 'state'], field)];
