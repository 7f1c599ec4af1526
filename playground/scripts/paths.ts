import { fileURLToPath } from "node:url";

export const playground = fileURLToPath(new URL("..", import.meta.url));
export const repository = fileURLToPath(new URL("../..", import.meta.url));
/** The folder that is hosted. */
export const dist = fileURLToPath(new URL("../dist", import.meta.url));
