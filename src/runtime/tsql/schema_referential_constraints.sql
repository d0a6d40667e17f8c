-- INFORMATION_SCHEMA.REFERENTIAL_CONSTRAINTS.
CREATE OR REPLACE VIEW plport.schema_referential_constraints AS
SELECT constraint_catalog::text::citext, plport.schema_label(constraint_schema) AS constraint_schema, constraint_name::text::citext,
  unique_constraint_catalog::text::citext, plport.schema_label(unique_constraint_schema) AS unique_constraint_schema,
  unique_constraint_name::text::citext, update_rule::text::citext, delete_rule::text::citext
FROM information_schema.referential_constraints;
