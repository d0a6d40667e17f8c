/** Where the dialects differ in something that is converted once for both. */
export interface Traits {
  nullsSortFirst: boolean;
  /** Unquoted names stand for their capitals, where a name becomes a value. */
  foldsNamesToUpperCase: boolean;
  /** A truth value of SQL is a `bit`. */
  hasBitForBoolean: boolean;
  /** `''` is NULL, and NULL adds nothing to a concatenation. */
  emptyTextIsNull: boolean;
  concatenationOperator: '+' | '||';
  /** Text is compared and replaced without regard to case, unless the user says otherwise. */
  ignoresCase: boolean;
  /** A length counts characters, and not bytes. */
  lengthsCountCharacters: boolean;
  /** It takes an index key that is longer than PostgreSQL's longest. */
  allowsLongKeys: boolean;
  /** `schema.index`, as against `table.index`. */
  indexesBelongToSchemas: boolean;
  /** A unique key refuses a second row in which all its columns are NULL. */
  allNullKeysCollide: boolean;
  /** A computed column may read other rows or the clock, and is worked out when it is read. */
  computesWhenRead: boolean;
  /** A column that is added has its default in the rows that exist. */
  defaultFillsExistingRows: boolean;
  /** An `INSERT` that lists no columns has no value for an identity. */
  insertSkipsIdentity: boolean;
  truncateRestartsIdentity: boolean;
  /** A sequence has an integer type, which gives its bounds and its start. */
  sequencesHaveTypes: boolean;
  /** `UNPIVOT` gives the column of values before that of names. */
  unpivotsValuesFirst: boolean;
  /** `GRANT role TO user` makes a member. */
  grantsRoles: boolean;
  /** The subject of a `BETWEEN` in procedural code is worked out only once. */
  testsRangeOnce: boolean;
  /** There is always a transaction, with no `BEGIN`. */
  implicitTransactions: boolean;
  /** A variable is in scope from its declaration to the end of the body, whatever block it is in. */
  variablesOutliveBlocks: boolean;
  /** A label is always the target of a `GOTO`, and never only the name of a loop or a block. */
  labelsAreGotoTargets: boolean;
  /** Dynamic SQL may have `[name]`, which a helper converts when it runs. */
  hasBracketedNames: boolean;
}
