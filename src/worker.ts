/** The thread of `project/worker-thread.ts`. */
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { parentPort, workerData } from 'node:worker_threads';
import { causeOf } from './input/problems.js';
import { REPORT_NAME } from './project/layout.js';
import { plan, type Plan } from './project/plan.js';
import { translateScript } from './project/translate.js';
import type { Job, JobReply, Work } from './project/worker-thread.js';
import { withReport, type FolderRequest } from './report/in-folder.js';

/** The trees are freed before their result is worked on or copied, or they would add to the peak of memory. */
function withTreesFreed<Result>(result: Result): Result {
  setFlagsFromString('--expose-gc');
  (runInNewContext('gc') as () => void)();
  return result;
}

const jobs: Record<Job<never>['name'], Work<never, unknown>> = {
  translateScript: async (request) => withTreesFreed(await translateScript(request)),
  plan: async (request, onProgress) => withTreesFreed(await plan(request, onProgress)),
  planFolder: async (request: FolderRequest, onProgress) =>
    withReport(withTreesFreed(await plan(request, onProgress)), request),
};
const { name, request } = workerData as Job<never>;

/** The report of a large input is moved and not copied. */
function send(reply: JobReply): void {
  const page = 'result' in reply && (reply.result as Partial<Plan>).texts?.get(REPORT_NAME);
  parentPort?.postMessage(reply, page instanceof Uint8Array ? [page.buffer as ArrayBuffer] : []);
}

await jobs[name](request, (progress) => send({ progress })).then(
  (result) => send({ result }),
  (error: unknown) => send({ refusal: causeOf(error) }),
);
