-- sp_xml_removedocument.
CREATE OR REPLACE FUNCTION plport.remove_xml(handle integer) RETURNS integer
LANGUAGE sql RETURN length(set_config('plport.xml_' || handle, '', false));
