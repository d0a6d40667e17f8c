export type * from './common.js';
export type * from './dml.js';
export type * from './expression.js';
export type * from './query.js';
export type * from './schema.js';
export type * from './script.js';
