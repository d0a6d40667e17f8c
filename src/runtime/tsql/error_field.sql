-- The number, severity or state of an error: from its detail if converted code raised it, else SQL Server's for that fault.
CREATE OR REPLACE FUNCTION plport.error_field(field text, code text, detail text, message text DEFAULT NULL) RETURNS integer
LANGUAGE sql STABLE
RETURN (
  coalesce(
    CASE WHEN code IS NULL THEN '{}'::integer[] END,
    regexp_match(detail, '^Msg (\d+), Level (\d+), State (\d+)')::integer[],
    CASE code
      WHEN '23505' THEN ARRAY[CASE WHEN message IS NOT NULL AND plport.broken_rule(message) IS NULL THEN 2601 ELSE 2627 END, 14, 1]
      WHEN '23503' THEN ARRAY[547, 16, 0]
      -- The length of a text and the range of a tinyint are checks in PostgreSQL.
      WHEN '23514' THEN CASE
        WHEN plport.broken_rule(message) ~ '^CHECK \(\(length\([^ ]+ <= \d+\)\)$' THEN ARRAY[8152, 16, 14]
        WHEN plport.broken_rule(message) ~ '>= 0\) AND \(.* <= 255\)\)\)$' THEN ARRAY[220, 16, 2]
        WHEN plport.broken_rule(message) ~ '^CHECK \(\(\(VALUE\)[^ ]+ IS NOT NULL\)\)$' THEN ARRAY[515, 16, 2]
        ELSE ARRAY[547, 16, 0]
      END
      WHEN '42883' THEN ARRAY[2812, 16, 62]
      WHEN '42703' THEN ARRAY[207, 16, 1]
      WHEN '42P07' THEN ARRAY[2714, 16, 6]
      WHEN '42501' THEN ARRAY[229, 14, 5]
      WHEN '40001' THEN ARRAY[3960, 16, 2]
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
      WHEN '44000' THEN ARRAY[550, 16, 1]
      WHEN '428C9' THEN ARRAY[271, 16, 1]
      WHEN '42701' THEN ARRAY[2705, 16, 4]
      WHEN '42710' THEN ARRAY[2714, 16, 5]
      WHEN '42704' THEN ARRAY[3701, 11, 7]
      WHEN '42702' THEN ARRAY[209, 16, 1]
      WHEN '42601' THEN ARRAY[102, 15, 1]
      WHEN '2BP01' THEN ARRAY[3726, 16, 1]
      WHEN '22011' THEN ARRAY[537, 16, 3]
      WHEN '2201E' THEN ARRAY[3623, 16, 1]
      WHEN '2201F' THEN ARRAY[3623, 16, 1]
      WHEN '2200H' THEN ARRAY[11728, 16, 1]
      WHEN '2200N' THEN ARRAY[9400, 16, 1]
      WHEN '34000' THEN ARRAY[16917, 16, 1]
      WHEN '42P03' THEN ARRAY[16905, 16, 1]
      WHEN '54001' THEN ARRAY[217, 16, 1]
      WHEN '25006' THEN ARRAY[3906, 16, 1]
      WHEN '42P01' THEN ARRAY[208, 16, 1]
      ELSE ARRAY[50000, 16, 1]
    END
  )
)[array_position(ARRAY['number', 'severity', 'state'], field)];
