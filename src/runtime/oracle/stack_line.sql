-- What UTL_CALL_STACK tells of the error at a depth of the stack: its 'number' or its 'message'.
CREATE OR REPLACE FUNCTION plport.stack_line(stack text, depth integer, part text) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN (regexp_match((regexp_split_to_array(rtrim(stack, E'\n'), '\n(?=ORA-\d{5}: )'))[depth], '^ORA-(\d{5}): (.*)'))[array_position('{number,message}', part)];
