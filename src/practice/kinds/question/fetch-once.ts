/** Fetches each address once. A failure gives nothing, and that address is asked for again the next time. */
export function fetchOnce<T>(read: (text: string) => T): (address: string) => Promise<T | undefined> {
  const loaded = new Map<string, Promise<T | undefined>>();
  return (address) => {
    const result =
      loaded.get(address) ??
      fetch(address)
        .then((response) => (response.ok ? response.text() : Promise.reject()))
        .then(read)
        .catch(() => void loaded.delete(address));
    loaded.set(address, result);
    return result;
  };
}
