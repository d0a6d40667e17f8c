-- The user tables.
CREATE OR REPLACE VIEW plport.sys_tables AS SELECT * FROM plport.sys_objects WHERE type = 'U';
