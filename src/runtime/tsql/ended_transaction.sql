-- Whether a trigger or a procedure rolled the transaction back before it gave the error with this detail.
CREATE OR REPLACE FUNCTION plport.ended_transaction(detail text) RETURNS boolean
LANGUAGE sql IMMUTABLE
RETURN detail LIKE '%The transaction was rolled back.';
