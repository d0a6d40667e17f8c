/** The HTML report as a file of the output folder. It is made where the survey is, which is slow to send between threads. */
import { REPORT_NAME } from '../project/layout.js';
import type { Plan, PlanRequest } from '../project/plan.js';
import type { Survey } from '../project/survey/model.js';
import { html } from './formats/html.js';
import { assess } from './index.js';

export interface FolderRequest extends PlanRequest {
  /** For a report that is to be made again, with verdicts. */
  keepsSurvey: boolean;
}

export type FolderPlan = Omit<Plan, 'survey'> & { survey?: Survey };

export async function withReport(
  planned: Plan,
  { settings, keepsSurvey }: FolderRequest,
): Promise<FolderPlan> {
  planned.texts.set(REPORT_NAME, await html(assess(planned, settings.report)));
  return { ...planned, survey: keepsSurvey ? planned.survey : undefined };
}
