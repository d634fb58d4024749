/** One of the tabs. */
export interface Panel {
  readonly name: string;
  readonly element: HTMLElement;
  /** Fetches and shows what is current. Until that is ready, or if there is none, what was there stays. */
  refresh(query: string, signal: AbortSignal): Promise<void>;
}

/** Null if the server has nothing to show. */
export async function fetched(address: string, signal: AbortSignal): Promise<Response | null> {
  const response = await fetch(address, { signal });
  if (response.status === 500) throw new Error(await response.text());
  return response.ok ? response : null;
}
