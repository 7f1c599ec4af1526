// The page's end of a worker.

import type { Answer, Job, Reply, Request } from "./protocol";

let compiled: Promise<WebAssembly.Module> | undefined;

/** The module is fetched and compiled once, so that a fresh worker costs little. */
export function loadModule(): Promise<WebAssembly.Module> {
  compiled ??= fetchModule().catch((error: unknown) => {
    compiled = undefined;
    throw new Error(`The checker could not be loaded (${String(error)}). Check again to retry.`);
  });
  return compiled;
}

async function fetchModule(): Promise<WebAssembly.Module> {
  if (location.protocol === "file:") throw new Error("this page needs a web server");
  const response = await fetch("rgcert.wasm");
  if (!response.ok) throw new Error(`status ${response.status}`);
  // `compileStreaming` would need the server to know the file's type.
  return WebAssembly.compile(await response.arrayBuffer());
}

/** Answers one request at a time. */
export class Checker {
  private worker: Worker | undefined;

  /** `signal` ends the work at once. So does a crash, and the next request gets a fresh worker. */
  async ask(request: Request, file: Uint8Array, signal: AbortSignal): Promise<Answer> {
    const module = await loadModule();
    signal.throwIfAborted();
    const worker = this.worker ?? new Worker("worker.js");
    this.worker = undefined;
    const reply = await new Promise<Reply>((resolve) => {
      const stop = () => {
        worker.terminate();
        resolve({ crash: "Stopped." });
      };
      const finish = (reply: Reply) => {
        signal.removeEventListener("abort", stop);
        resolve(reply);
      };
      signal.addEventListener("abort", stop);
      worker.onmessage = ({ data }: MessageEvent<Reply>) => finish(data);
      worker.onerror = () =>
        finish({ crash: "The checker's worker failed. Check again to retry." });
      worker.postMessage({ module, request, file } satisfies Job);
    });
    if ("crash" in reply) {
      worker.terminate();
      throw new Error(reply.crash);
    }
    this.worker = worker;
    return reply.answer;
  }
}
