// What the browser remembers. A tab's own copy comes first, so two tabs do not mix their work.

type Key = "work" | "earlier" | "lang" | "theme" | "split";

export function recall(key: Key) {
  try {
    return sessionStorage.getItem(`langc.${key}`) ?? localStorage.getItem(`langc.${key}`);
  } catch {
    return null;
  }
}

/** Fails where storage is full or forbidden. */
export function remember(key: Key, value: string) {
  try {
    for (const storage of [sessionStorage, localStorage]) storage.setItem(`langc.${key}`, value);
    return true;
  } catch {
    return false;
  }
}
