// The user's own text, kept in the browser between visits.

import { asSource } from "./link";
import type { Source } from "./protocol";

const KEY = "rgcert-playground-draft";

// A tab's own draft comes before that of the tab that wrote last. Naming a store can throw.
const STORES = [() => sessionStorage, () => localStorage];

/** Returns whether it was kept: a store may be full, or switched off. */
export function saveDraft(source: Source): boolean {
  const save = (store: () => Storage) => {
    try {
      store().setItem(KEY, JSON.stringify(source));
      return true;
    } catch {
      return false;
    }
  };
  return STORES.map(save).every(Boolean);
}

export function loadDraft(): Source | undefined {
  const load = (store: () => Storage) => {
    try {
      return asSource(JSON.parse(store().getItem(KEY) ?? "null"));
    } catch {
      return undefined;
    }
  };
  return STORES.map(load).find(Boolean);
}
