-- The identity columns.
CREATE OR REPLACE VIEW plport.sys_identity_columns AS
SELECT object_id, name, column_id, user_type_id, system_type_id, is_nullable, is_identity,
  seqstart AS seed_value, seqincrement AS increment_value, pg_sequence_last_value(seqrelid) AS last_value
FROM plport.sys_columns JOIN pg_depend ON refobjid = object_id::oid AND refobjsubid = column_id JOIN pg_sequence ON seqrelid = objid
WHERE is_identity;
