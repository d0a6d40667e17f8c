-- POWER, with the digits of a small result. PostgreSQL keeps sixteen decimals, or as many as the base has.
CREATE OR REPLACE FUNCTION plport.number_power(base numeric, exponent numeric) RETURNS numeric
LANGUAGE plpgsql IMMUTABLE STRICT AS $$
DECLARE
  result numeric := power(base, exponent);
BEGIN
  IF abs(result) < 0.001 AND base <> 0 THEN
    RETURN trim_scale(round(power(round(base, 170), exponent), least(130, 38 - floor(exponent * log(abs(base))))::integer));
  END IF;
  RETURN result;
END;
$$;
