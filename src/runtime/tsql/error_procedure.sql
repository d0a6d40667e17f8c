-- The converted routine in which an error arose, or NULL in a batch.
CREATE OR REPLACE FUNCTION plport.error_procedure(context text) RETURNS text
LANGUAGE sql IMMUTABLE RETURN nullif(substring(context FROM 'PL/pgSQL function (?:\w+\.)?(\w+)\('), 'batch');
