-- line 11: warning PL4621
CREATE TABLE plots (
  id integer CHECK (id::numeric(3) = id),
  crop varchar(10),
  rent numeric
);

CREATE TABLE plot_log (
  line varchar(40)
);

CREATE VIEW dear_plots AS
SELECT id, crop FROM plots WHERE rent > 10;

CREATE OR REPLACE PROCEDURE plot_changes_function_note(tg_op varchar, old plots, new plots)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  IF TG_OP = 'DELETE' THEN
    INSERT INTO plot_log VALUES (concat('3 lost ', OLD.crop));
  ELSIF TG_OP = 'UPDATE' AND NEW.crop IS DISTINCT FROM OLD.crop THEN
    INSERT INTO plot_log VALUES (concat('2 ', OLD.crop, ' to ', NEW.crop));
  ELSIF TG_OP = 'INSERT' THEN
    INSERT INTO plot_log VALUES (concat('1 sown ', NEW.crop));
  END IF;
END;
$$;

CREATE OR REPLACE FUNCTION plot_changes_function()
RETURNS trigger
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  IF (coalesce(NEW.id, OLD.id) < 100) IS NOT TRUE THEN
    RETURN NULL;
  END IF;
  CALL plot_changes_function_note(TG_OP, OLD, NEW);
  RETURN NULL;
END;
$$;

CREATE OR REPLACE TRIGGER plot_changes
AFTER INSERT OR UPDATE OR DELETE ON plots
FOR EACH ROW
EXECUTE FUNCTION plot_changes_function();

CREATE OR REPLACE FUNCTION dear_plot_writes_function()
RETURNS trigger
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  IF TG_OP = 'INSERT' THEN
    INSERT INTO plots VALUES (NEW.id, NEW.crop, 50);
  ELSE
    DELETE FROM plots WHERE id = OLD.id;
  END IF;
  RETURN coalesce(NEW, OLD);
END;
$$;

CREATE OR REPLACE TRIGGER dear_plot_writes
INSTEAD OF INSERT OR DELETE ON dear_plots
FOR EACH ROW
EXECUTE FUNCTION dear_plot_writes_function();

INSERT INTO dear_plots VALUES (1, 'leek');
INSERT INTO plots VALUES (200, 'unseen', 1);
UPDATE plots SET rent = rent + 1;
UPDATE plots SET crop = 'kale';
DELETE FROM dear_plots;

SET client_min_messages = warning;

-- A trigger that is replaced leaves its old table.
DROP TRIGGER IF EXISTS plot_changes ON plots;
DROP PROCEDURE IF EXISTS plot_changes_function_note(varchar, plots, plots);
RESET client_min_messages;

CREATE OR REPLACE FUNCTION plot_changes_function()
RETURNS trigger
LANGUAGE plpgsql
AS $$
BEGIN
  NEW.line := upper(NEW.line);
  RETURN NEW;
END;
$$;

CREATE OR REPLACE TRIGGER plot_changes
BEFORE INSERT ON plot_log
FOR EACH ROW
EXECUTE FUNCTION plot_changes_function();

DELETE FROM plots;
INSERT INTO plot_log VALUES ('4 end');
SELECT line FROM plot_log ORDER BY line;
