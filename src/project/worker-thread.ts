/**
 * Only a new thread can be given more room. Trees are walked by recursion, so work that overflows the ordinary stack is
 * done again in one. A large input starts there, since a larger young generation saves much collecting.
 */
import { nestedTooDeeply } from '../diagnostics/catalogue/syntax.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { MOST_UNIT_LENGTH } from '../input/data-stretches.js';
import { isStackOverflow, PlportError } from '../input/problems.js';
import type { Progress } from './pipeline.js';

export type Work<Request, Result> = (
  request: Request,
  onProgress?: (progress: Progress) => void,
) => Promise<Result>;

export interface Job<Request> {
  name: 'translateScript' | 'plan' | 'planFolder';
  request: Request;
  inputBytes: number;
  onProgress?: (progress: Progress) => void;
}

export type JobReply = { progress: Progress } | { result: unknown } | { refusal: string };

const LARGE_INPUT_BYTES = 2 * 2 ** 20;
const OUT_OF_MEMORY =
  'the input does not fit in memory: convert it in parts, or give Node more with NODE_OPTIONS=--max-old-space-size=MEGABYTES';

/**
 * Node ends a thread that runs out of memory, but aborts the process if one collection overshoots the limit by 16 MB.
 * So the young generation is large only where the heap has room for the trees, and for the parse of one huge unit.
 */
async function youngMegabytes(inputBytes: number): Promise<number> {
  const { getHeapStatistics } = await import('node:v8');
  const needed = 30 * inputBytes + 250 * Math.min(inputBytes, MOST_UNIT_LENGTH);
  return needed < getHeapStatistics().heap_size_limit ? 192 : 24;
}

async function inThread<Result>({ name, request, inputBytes, onProgress }: Job<unknown>): Promise<Result> {
  const { Worker } = await import('node:worker_threads');
  const worker = new Worker(new URL('worker.js', import.meta.url), {
    workerData: { name, request },
    resourceLimits: { stackSizeMb: 256, maxYoungGenerationSizeMb: await youngMegabytes(inputBytes) },
    execArgv: [],
  });
  return new Promise((resolve, reject) => {
    worker.on('message', (reply: JobReply) => {
      if ('progress' in reply) onProgress?.(reply.progress);
      else if ('refusal' in reply) reject(new PlportError(reply.refusal));
      else resolve(reply.result as Result);
    });
    worker.on('error', (error: NodeJS.ErrnoException) =>
      reject(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? new PlportError(OUT_OF_MEMORY) : error),
    );
  });
}

/** `work` is the function that the job names. */
export async function inWorkerIfNeeded<Request, Result extends { diagnostics: Diagnostic[] }>(
  job: Job<Request>,
  work: Work<Request, Result>,
): Promise<Result> {
  if (job.inputBytes >= LARGE_INPUT_BYTES) return inThread(job);
  try {
    const result = await work(job.request, job.onProgress);
    if (!result.diagnostics.some(({ code }) => code === nestedTooDeeply.code)) return result;
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
  }
  return inThread(job);
}
