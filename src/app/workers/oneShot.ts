/** Sends one request to a worker of its own. The worker ends with its response. */
import { messageOf } from '../../common/errors.ts';
import { Connection, type WorkerProgram } from './connection.ts';
import type { Port } from './serveRequests.ts';

type Reply<Result> = { readonly result: Result } | { readonly problem: string };

/** The worker's side. */
export const serveOnce =
  <Input, Result>(handle: (request: Input) => Result | Promise<Result>) =>
  (port: Port): void => {
    port.onmessage = async ({ data }: MessageEvent<Input>) => {
      try {
        port.postMessage({ result: await handle(data) });
      } catch (error) {
        port.postMessage({ problem: messageOf(error) });
      }
    };
  };

/** `doing` names the work, for the message if the worker dies. */
export function runInWorker<Result>(
  program: WorkerProgram,
  request: unknown,
  doing: string,
  signal: AbortSignal,
): Promise<Result> {
  let connection: Connection<unknown, Reply<Result>> | undefined;
  return new Promise<Result>((resolve, reject) => {
    signal.throwIfAborted();
    signal.addEventListener('abort', () => reject(signal.reason));
    connection = new Connection(program, {
      message: (reply) => ('result' in reply ? resolve(reply.result) : reject(new Error(reply.problem))),
      failure: (cause) => reject(new Error(`${doing} failed: ${cause}.`)),
    });
    connection.send(request);
  }).finally(() => connection?.close());
}
