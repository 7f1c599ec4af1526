// A link that holds a source. It is all in the fragment, which a browser sends to no server.

import type { Source } from "./protocol";

const PREFIX = "#source=";
/** Room for the largest source that the prover reads, written as JSON. */
const MOST_BYTES = 16 << 20;

/** The fragment: JSON, in the zlib format for the sake of its checksum, in base64url. */
export async function toFragment({ name, text }: Source): Promise<string> {
  const json = new Blob([JSON.stringify({ name, text })]);
  const packed = new Response(json.stream().pipeThrough(new CompressionStream("deflate")));
  const bytes = new Uint8Array(await packed.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** `undefined` if the fragment is damaged. */
export async function fromFragment(fragment: string): Promise<Source | undefined> {
  if (!fragment.startsWith(PREFIX)) return undefined;
  try {
    // `atob` skips the white space that a line break in a mail or a paper leaves.
    const base64 = decodeURIComponent(fragment.slice(PREFIX.length));
    const binary = atob(base64.replaceAll("-", "+").replaceAll("_", "/"));
    const packed = new Blob([Uint8Array.from(binary, (it) => it.charCodeAt(0))]).stream();
    const json = packed.pipeThrough(new DecompressionStream("deflate")).pipeThrough(bounded());
    return asSource(await new Response(json).json());
  } catch {
    return undefined;
  }
}

function bounded(): TransformStream<Uint8Array, Uint8Array> {
  let bytes = 0;
  return new TransformStream({
    transform(chunk, output) {
      bytes += chunk.length;
      if (bytes > MOST_BYTES) throw new RangeError("too large");
      output.enqueue(chunk);
    },
  });
}

export function asSource(json: unknown): Source | undefined {
  const { name, text } = (json ?? {}) as Record<string, unknown>;
  return typeof name === "string" && typeof text === "string" ? { name, text } : undefined;
}
