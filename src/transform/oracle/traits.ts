import type { Traits } from '../shared/traits.js';

export const TRAITS: Traits = {
  nullsSortFirst: false,
  foldsNamesToUpperCase: true,
  hasBitForBoolean: false,
  emptyTextIsNull: true,
  concatenationOperator: '||',
  ignoresCase: false,
  lengthsCountCharacters: false,
  allowsLongKeys: true,
  indexesBelongToSchemas: true,
  allNullKeysCollide: false,
  defaultFillsExistingRows: true,
  insertSkipsIdentity: false,
  truncateRestartsIdentity: false,
  sequencesHaveTypes: false,
  unpivotsValuesFirst: false,
  grantsRoles: true,
  implicitTransactions: true,
  variablesOutliveBlocks: false,
  labelsAreGotoTargets: false,
  hasBracketedNames: false,
};
