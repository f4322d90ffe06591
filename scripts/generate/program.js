import ts from 'typescript';

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
const program = ts.createProgram(fileNames, options);

export const checker = program.getTypeChecker();

export const original = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

export const exportsOf = (file) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));

/** Joins the lines of each paragraph, and leaves those of an example alone. */
export const unwrapped = (parts) =>
  ts
    .displayPartsToString(parts)
    .replace(/(```[^]*?```)|(?<!\n)\n(?!\n|- )/g, (_, example) => example ?? ' ')
    .trim();

export const summaryOf = (symbol) => unwrapped(symbol.getDocumentationComment(checker));

export const typeTextOf = (symbol) =>
  checker.typeToString(checker.getTypeOfSymbol(symbol), undefined, ts.TypeFormatFlags.NoTruncation);

/** The members that a class or an interface itself declares for its users. */
export function publicMembers(declaration) {
  const hidden = ts.ModifierFlags.NonPublicAccessibilityModifier;
  const declaredByConstructor = (member) =>
    member.parameters.filter((parameter) => ts.isParameterPropertyDeclaration(parameter, member));
  const members = (declaration.members ?? [])
    .flatMap((member) =>
      ts.isConstructorDeclaration(member) ? declaredByConstructor(member) : [member],
    )
    .filter(({ name }) => name && ts.isIdentifier(name) && !name.text.endsWith('Callback'))
    .filter((member) => !(ts.getCombinedModifierFlags(member) & hidden))
    .filter((member) => !ts.getJSDocTags(member).some(({ tagName }) => tagName.text === 'internal'))
    .map((member) => ({
      symbol: checker.getSymbolAtLocation(member.name),
      isStatic: Boolean(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static),
      isMethod: ts.isMethodDeclaration(member) || ts.isMethodSignature(member),
    }));
  return [...new Map(members.map((member) => [member.symbol, member])).values()];
}
