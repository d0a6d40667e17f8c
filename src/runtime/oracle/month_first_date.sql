-- A date in a form that PostgreSQL reads, with the month before the day whatever the connection's DateStyle.
CREATE OR REPLACE FUNCTION plport.month_first_date(value text) RETURNS timestamp
LANGUAGE sql STABLE SET datestyle = 'ISO, MDY' RETURN value::timestamp;
