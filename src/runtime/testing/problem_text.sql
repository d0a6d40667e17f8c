-- A failure or an error, with the routines that were running, the innermost first.
CREATE OR REPLACE FUNCTION plport.problem_text(heading text, message text, context text) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN heading || ': ' || replace(coalesce(message, ''), E'\n', E'\n  ') || coalesce((
  SELECT string_agg(E'\nAt: ' || frame[1], '' ORDER BY place)
  FROM regexp_matches(context, '(?n)^PL/pgSQL function (?!plport\.|inline_code_block)(.* line \d+)', 'g') WITH ORDINALITY AS frames (frame, place)
), '');
