import * as make from '../../postgres/build.js';
import { sameTree } from '../../syntax/walk.js';
import { isHelper, valuesOf } from '../known.js';
import type { ExpressionRule } from './rule.js';

const CLOCK = make.call('clock_timestamp');

/** The server's time to the millisecond goes by the name that it has in the source. */
export const nameClock: ExpressionRule = (node) => {
  if (
    node.kind !== 'cast' ||
    !isHelper(node.operand, 'server_time') ||
    !sameTree(node.type, make.type('timestamp', 3))
  )
    return undefined;
  const [moment] = valuesOf(node.operand);
  if (sameTree(moment, CLOCK)) return make.helper('getdate');
  return sameTree(moment, make.subquery(make.select([CLOCK])))
    ? make.subquery(make.select([make.helper('getdate')]))
    : undefined;
};
