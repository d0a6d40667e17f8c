/** Code that calls a converted routine, for an application to paste. The page makes it when it is asked for. */
import { JDBC } from './jdbc.js';
import { NODE_POSTGRES } from './node-postgres.js';
import { NPGSQL } from './npgsql.js';
import { PSYCOPG } from './psycopg.js';
import type { Driver } from './usage.js';

export const DRIVERS: Driver[] = [JDBC, NODE_POSTGRES, PSYCOPG, NPGSQL];
