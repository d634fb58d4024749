// What the browser keeps between visits. It may refuse to keep anything, as in a private window.

export function recall(key: string): string | null {
  try {
    return localStorage.getItem(`sumwhere:${key}`);
  } catch {
    return null;
  }
}

/** False if it could not be kept. */
export function keep(key: string, value: string): boolean {
  try {
    localStorage.setItem(`sumwhere:${key}`, value);
    return true;
  } catch {
    return false;
  }
}
