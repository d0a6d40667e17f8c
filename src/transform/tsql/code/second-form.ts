/** The form of a procedure that hands its error back, and calls of it. */
import type { ErrorFacts } from '../../../analyze/link/error-flow.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type { Context } from '../../shared/context.js';
import {
  callTakingError,
  handingBack,
  handingBackAfterRows,
  orErrorName,
  parametersWithError,
  passedOn,
  takingErrorAfterRows,
  wrapperOf,
} from '../../shared/control/hand-back.js';
import { lowerControlFlow } from '../../shared/control/lower.js';
import type { BodyKind } from '../../shared/control/lowering.js';
import { rowsOfFunction } from '../nodes.js';
import { enter, Frame, RESULTS } from './frame.js';
import { GOING_ON_PARAMETERS, passingOn, raisingKeptError } from './going-on.js';

function addedParameters({ afterRaiserror }: ErrorFacts): pg.Parameter[] {
  return afterRaiserror === 'goesOn' ? GOING_ON_PARAMETERS : [];
}

export function secondFormBody(
  list: pg.PlStatement[],
  { parameters, returns }: Omit<pg.CreateRoutine, 'body'>,
  { body }: Frame,
  { span }: Context,
): pg.Try {
  // The result sets that came before an error have been sent.
  const outputs = parameters.filter(({ mode, name }) => mode && name !== RESULTS);
  return returns ? handingBackAfterRows(list, span, body) : handingBack(list, outputs, span, body);
}

/** `names` are those of the procedure's own parameters. */
export function callOfSecondForm(
  call: pg.CallProcedure,
  names: string[],
  facts: ErrorFacts,
  frame: Frame,
  context: Context,
): pg.PlStatement[] {
  const added = addedParameters(facts);
  const { values = [], before = [], after = [] } = added.length > 0 ? passingOn(frame, context) : {};
  const given = { ...call, arguments: [...values, ...call.arguments] };
  return [
    ...before,
    ...callTakingError(given, [...added.map(({ name }) => name), ...names], facts),
    ...after,
  ];
}

/** `definition` has the second form's body. */
export function bothForms(
  definition: pg.CreateRoutine,
  kind: BodyKind,
  { name: source, facts }: Frame,
  outer: Context,
): pg.CreateRoutine[] {
  const { name, parameters, returns } = definition;
  const frame = Object.assign(new Frame(source, [], outer), { facts: { ...facts, handsBack: false } });
  const context = enter(frame, outer);
  for (const each of parameters) frame.body.reserve(each.name);
  const given = passedOn(definition);
  const list: pg.PlStatement[] = returns
    ? [
        {
          kind: 'returnQuery',
          query: rowsOfFunction({ kind: 'call', name: orErrorName(name), arguments: given }),
        },
        ...takingErrorAfterRows(),
      ]
    : callOfSecondForm({ kind: 'callProcedure', name, arguments: given }, [], facts, frame, context);
  const body = lowerControlFlow(
    make.block(raisingKeptError(list, frame, context)),
    { kind, facts: frame.facts },
    context,
  );
  return [
    {
      ...definition,
      name: orErrorName(name),
      parameters: returns ? parameters : parametersWithError([...addedParameters(facts), ...parameters]),
    },
    wrapperOf(definition, body),
  ];
}
