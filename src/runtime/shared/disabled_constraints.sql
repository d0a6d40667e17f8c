-- The definitions of the constraints that are switched off.
CREATE TABLE IF NOT EXISTS plport.disabled_constraints (relation regclass, name text, definition text);
