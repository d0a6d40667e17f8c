-- Oracle's number for an error. U0nnn and U1000 are the application errors -20nnn, and UXnnn is a declared exception.
-- UAxxx to UPxxx hold any other number.
CREATE OR REPLACE FUNCTION plport.sqlcode(state text) RETURNS integer
LANGUAGE sql IMMUTABLE
RETURN CASE
  WHEN state IS NULL THEN 0
  WHEN state ~ '^U[01]' THEN -20000 - right(state, 3)::integer
  WHEN state LIKE 'UX%' THEN 1
  WHEN state ~ '^U[A-P]' THEN (ascii('A') - ascii(substr(state, 2))) * 4096 - ('x' || right(state, 3))::bit(12)::integer
  ELSE coalesce(
    '{"P0002": 100, "P0003": -1422, "23505": -1, "22012": -1476, "22P02": -1722, "22001": -6502, "22003": -6502,
      "22000": -6502, "22004": -6502, "23502": -1400, "23503": -2291, "23514": -2290, "21000": -1427, "20000": -6592,
      "34000": -1001, "42P03": -6511, "42P01": -942, "55P03": -54, "40P01": -60, "40001": -8177, "2202E": -6533,
      "22007": -1858, "22008": -1847, "42P07": -955, "42703": -904, "42701": -1430, "42704": -1418, "42883": -4043,
      "42501": -1031, "42601": -900, "2F005": -6503, "44000": -1402, "42710": -2264, "42P16": -2260, "2BP01": -2449,
      "57014": -1013, "2201E": -1428, "2201F": -1428, "42702": -918, "42803": -937, "25006": -1456, "2200H": -8004}'::json ->> state,
    '-600'
  )::integer
END;

CREATE OR REPLACE FUNCTION plport.sqlcode(state text, message text, context text) RETURNS integer
LANGUAGE sql IMMUTABLE
RETURN plport.sqlcode(plport.oracle_state(state, message, context));
