/** Things of one kind that a course brings, such as its figures. Each is loaded when it is first asked for. */
export interface Registry<T> {
  names: string[];
  load(name: string): Promise<T>;
  all(): Promise<[string, T][]>;
}

/** `maker` is the function that each file must call, such as "defineFigure". */
export function registryOf<T>(
  folder: string,
  maker: string,
  loaders: Record<string, () => Promise<{ default?: T }>>,
): Registry<T> {
  const names = Object.keys(loaders);
  async function load(name: string): Promise<T> {
    const found = names.includes(name) && (await loaders[name]()).default;
    if (!found) throw new Error(`${folder}/${name}.ts must have "export default ${maker}({ … })".`);
    return found;
  }
  return {
    names,
    load,
    all: () => Promise.all(names.map(async (name) => [name, await load(name)] as [string, T])),
  };
}
