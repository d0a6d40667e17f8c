-- The procedures, those that became functions among them.
CREATE OR REPLACE VIEW plport.sys_procedures AS SELECT * FROM plport.sys_objects WHERE type = 'P';
