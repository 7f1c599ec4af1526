// One call of the WebAssembly module, whose side of this is `src/exports.rs`.

import type { Answer, Reply, Request } from "./protocol";

interface Exports {
  memory: WebAssembly.Memory;
  buffer_resize(length: number): void;
  buffer_start(): number;
  buffer_length(): number;
  answer_request(): void;
}

/** After a crash, the instance must not be used again. */
export function call(instance: WebAssembly.Instance, request: Request, file: Uint8Array): Reply {
  const exports = instance.exports as unknown as Exports;
  // WebAssembly gives addresses as signed numbers.
  const buffer = () => {
    const [start, length] = [exports.buffer_start() >>> 0, exports.buffer_length() >>> 0];
    return new Uint8Array(exports.memory.buffer, start, length);
  };
  const text = () => new TextDecoder().decode(buffer());
  const line = new TextEncoder().encode(`${JSON.stringify(request)}\n`);
  try {
    exports.buffer_resize(line.length + file.length);
  } catch {
    return { crash: exhausted("memory") };
  }
  buffer().set(line);
  buffer().set(file, line.length);
  try {
    exports.answer_request();
  } catch (trap) {
    return { crash: explain(String(trap), text) };
  }
  return { answer: JSON.parse(text()) as Answer };
}

function explain(trap: string, panic: () => string): string {
  // Browsers word this differently. The module's own stack overflows into the start of its memory.
  if (/call stack|recursion|out of bounds/i.test(trap)) return exhausted("stack space");
  // Rust aborts without a panic when an allocation fails.
  const message = panic();
  if (message === "" || message.includes("capacity overflow")) return exhausted("memory");
  return `This is a bug in rgcert: it ${message}`;
}

function exhausted(what: string): string {
  return `The browser ran out of ${what}. The command line has more, and may get through.`;
}
