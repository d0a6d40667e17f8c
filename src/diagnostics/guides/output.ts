import type { CommandExample, Guide } from './guide.js';

const GREET = "CREATE PROCEDURE dbo.Greet AS PRINT 'Hello'\n";
const OWN_GREET = "CREATE PROCEDURE greet() LANGUAGE plpgsql AS $$ BEGIN RAISE NOTICE 'Hi'; END $$;\n";
const CONVERT = 'plport convert db --out pg';
const EDITED: CommandExample['earlier'] = [CONVERT, { edit: 'pg/greet.sql', from: 'Hello', to: 'Hi' }];
const SEED = 'PRINT GETDATE()\n';

export const OUTPUT_GUIDES: Record<string, Guide> = {
  PL1020: {
    title: 'Definitions need each other',
    examples: [
      {
        from: 'oracle',
        before: `
CREATE FORCE VIEW open_orders AS SELECT id FROM late_orders;
CREATE FORCE VIEW late_orders AS SELECT id FROM open_orders;`,
        given: 'CREATE TABLE orders (id NUMBER);',
        mended: `
CREATE VIEW open_orders AS SELECT id FROM orders;
CREATE VIEW late_orders AS SELECT id FROM open_orders;`,
      },
    ],
  },
  PL1021: {
    title: 'A statement was moved to another file',
    examples: [
      {
        from: 'tsql',
        situation: 'Another file creates Teams, with a key to Players.',
        files: {
          'teams.sql': 'CREATE TABLE Teams (Id int PRIMARY KEY, Captain int REFERENCES Players (Id));\n',
        },
        before: 'CREATE TABLE Players (Id int PRIMARY KEY, Team int REFERENCES Teams (Id));',
        becomes:
          '-- Moved here from example.sql, to suit the order of creation.\nALTER TABLE players ADD FOREIGN KEY (team) REFERENCES teams (id);',
      },
    ],
  },
  PL1022: {
    title: 'Two files define one object differently',
    examples: [
      {
        situation: 'db/greet.sql and db/greet_old.sql both define the procedure Greet.',
        files: { 'db/greet.sql': GREET, 'db/greet_old.sql': GREET.replace('Hello', 'Good day') },
        command: CONVERT,
        remedy: `${CONVERT} --exclude greet_old.sql`,
      },
    ],
  },
  PL1030: {
    title: 'An object is replaced by an override',
    examples: [
      {
        situation:
          'own/greet.sql replaces the procedure Greet. Without the folder, its conversion is written.',
        files: { 'db/greet.sql': GREET, 'own/greet.sql': OWN_GREET },
        command: `${CONVERT} --overrides own`,
        remedy: CONVERT,
      },
    ],
  },
  PL1031: {
    title: 'An override matches no object',
    examples: [
      {
        situation: 'own/greet.sql replaces a procedure that is defined in more/.',
        files: { 'db/seed.sql': SEED, 'more/greet.sql': GREET, 'own/greet.sql': OWN_GREET },
        command: `${CONVERT} --overrides own`,
        remedy: 'plport convert db more --out pg --overrides own',
      },
    ],
  },
  PL1040: {
    title: 'An edited file is kept',
    examples: [
      {
        situation: 'pg/greet.sql was edited, and the edit is now in own/greet.sql too.',
        files: { 'db/greet.sql': GREET, 'own/greet.sql': OWN_GREET },
        earlier: EDITED,
        command: CONVERT,
        remedy: `${CONVERT} --overrides own --force`,
      },
    ],
  },
  PL1041: {
    title: 'An edited file has a newer conversion',
    examples: [
      {
        situation: 'pg/greet.sql was edited, and then its source. --force gives up the edit.',
        files: { 'db/greet.sql': GREET },
        earlier: [...EDITED, { edit: 'db/greet.sql', from: 'Hello', to: 'Welcome' }],
        command: CONVERT,
        remedy: `${CONVERT} --force`,
      },
    ],
  },
  PL1042: {
    title: 'An edited file has lost its source',
    examples: [
      {
        situation: 'pg/greet.sql was edited, and its source is then left out. --force gives up the edit.',
        files: { 'db/greet.sql': GREET, 'db/seed.sql': SEED },
        earlier: EDITED,
        command: `${CONVERT} --exclude greet.sql`,
        remedy: `${CONVERT} --force`,
      },
    ],
  },
};
