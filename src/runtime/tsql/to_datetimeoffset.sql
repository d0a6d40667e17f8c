-- Reads a datetimeoffset as SQL Server does. One that names no offset is in UTC.
CREATE OR REPLACE FUNCTION plport.to_datetimeoffset(value text, field_order text DEFAULT 'mdy') RETURNS timestamptz
LANGUAGE sql IMMUTABLE
RETURN plport.to_datetime(value, field_order)
  AT TIME ZONE coalesce(replace(substring(value FROM ':[^-+]*([-+]\s*\d\d?:\d\d?)\s*$'), ' ', ''), '0')::interval;
