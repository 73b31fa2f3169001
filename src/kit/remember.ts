/**
 * Keeps the last few results of `make`, by key. `render` skips a part that is the very one it drew before, so this
 * spares a drag the parts that it does not change. They must hold no handlers, which would go stale.
 */
export function remembering<T>(most: number): (key: string, make: () => T) => T {
  const kept = new Map<string, T>();
  return (key, make) => {
    if (!kept.has(key)) {
      if (kept.size >= most) kept.clear();
      kept.set(key, make());
    }
    return kept.get(key) as T;
  };
}
