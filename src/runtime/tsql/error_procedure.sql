-- The converted routine in which an error arose, or NULL in a batch.
CREATE OR REPLACE FUNCTION plport.error_procedure(context text) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN nullif(
  regexp_replace(
    substring(context FROM 'PL/pgSQL function (?!plport\.)(?:(?:\w+|"[^"]+")\.)?("[^"]+"|\w+)(?:\(| line)'),
    '^(inline_code_block|batch)$|^"|(_or_error)?"?$', '', 'g'
  ),
  ''
);
