-- A date plus an interval of months. Oracle refuses a day that the new month lacks, where PostgreSQL takes its last.
CREATE OR REPLACE FUNCTION plport.plus_months(value timestamp, months interval) RETURNS timestamp
LANGUAGE plpgsql IMMUTABLE STRICT AS $$
BEGIN
  IF extract(day FROM value + months) <> extract(day FROM value) THEN
    RETURN plport.date_error(1839);
  END IF;
  RETURN value + months;
END;
$$;
