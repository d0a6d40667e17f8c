import type { Traits } from '../shared/traits.js';

export const TRAITS: Traits = {
  nullsSortFirst: true,
  foldsNamesToUpperCase: false,
  hasBitForBoolean: true,
  emptyTextIsNull: false,
  concatenationOperator: '+',
  ignoresCase: true,
  lengthsCountCharacters: true,
  allowsLongKeys: false,
  indexesBelongToSchemas: false,
  allNullKeysCollide: true,
  defaultFillsExistingRows: false,
  insertSkipsIdentity: true,
  truncateRestartsIdentity: true,
  sequencesHaveTypes: true,
  unpivotsValuesFirst: true,
  grantsRoles: false,
  implicitTransactions: false,
  variablesOutliveBlocks: true,
  labelsAreGotoTargets: true,
  hasBracketedNames: true,
};
