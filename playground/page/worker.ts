// Runs the module away from the page, so that the page stays alive and can end it.

import { call } from "./call";
import type { Job, Reply } from "./protocol";

let instance: WebAssembly.Instance | undefined;

self.onmessage = ({ data: { module, request, file } }: MessageEvent<Job>) => {
  let reply: Reply;
  try {
    instance ??= new WebAssembly.Instance(module);
    reply = call(instance, request, file);
  } catch (error) {
    reply = { crash: `The checker could not run: ${String(error)}` };
  }
  self.postMessage(reply);
};
