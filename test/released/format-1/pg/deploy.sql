-- Builds the converted database: psql -d DATABASE -f deploy.sql
-- Add -v ON_ERROR_STOP=1 to stop at the first error.
SET client_encoding = 'UTF8';

\ir plport-runtime.sql
SET client_min_messages = warning;
\ir loans.sql
\ir remind.sql
RESET client_min_messages;
