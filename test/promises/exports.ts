import ts from 'typescript';

const ENTRIES = {
  'splinebook/engine': 'src/engine/index.ts',
  'splinebook/kit': 'src/kit/index.ts',
  'splinebook/goal': 'src/practice/goal.ts',
  'splinebook/drill': 'src/practice/drill.ts',
  'splinebook/task': 'src/practice/task.ts',
};

/** The names that each entry point exports, types included. */
export function exportedNames() {
  const program = ts.createProgram(Object.values(ENTRIES), {
    module: ts.ModuleKind.NodeNext,
    allowImportingTsExtensions: true,
    noEmit: true,
    noLib: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const namesIn = (file) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .map(({ name }) => name);
  return Object.fromEntries(Object.entries(ENTRIES).map(([entry, file]) => [entry, namesIn(file).sort()]));
}
