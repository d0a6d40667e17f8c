-- A datetimeoffset as the clocks of a time zone show it, with its offset; as in JSON and XML if is_iso.
CREATE OR REPLACE FUNCTION plport.datetimeoffset_text(moment timestamptz, zone anyelement, decimals integer, is_iso boolean DEFAULT false)
RETURNS text
LANGUAGE sql STABLE AS $$
  SELECT CASE
    WHEN is_iso THEN plport.iso_moment(moment AT TIME ZONE zone, decimals) || replace(shown, '+00:00', 'Z')
    ELSE plport.styled_date(moment AT TIME ZONE zone, 121, decimals) || ' ' || shown
  END
  FROM plport.offset_text(plport.offset_minutes(moment, zone)) AS shown;
$$;
