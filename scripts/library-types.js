// Writes the library's types out in full. The source derives them from zod's, which the package does not ship.
import { mkdirSync, writeFileSync } from "node:fs";
import ts from "typescript";

const ENTRY = "src/library/index.ts";
const config = ts.getParsedCommandLineOfConfigFile("src/library/tsconfig.json", {}, ts.sys);
const program = ts.createProgram([ENTRY], config.options);
const checker = program.getTypeChecker();

function commentOf(symbol) {
  const text = ts.displayPartsToString(symbol.getDocumentationComment(checker));
  return text && `/** ${text} */\n`;
}

/** Types of the language itself, such as Uint8Array and ArrayLike, keep their names. */
function isBuiltIn({ symbol }) {
  const isNamed = symbol?.flags & ts.SymbolFlags.Interface;
  return isNamed && program.isSourceFileDefaultLibrary(symbol.declarations[0].getSourceFile());
}

function inFull(type) {
  if (type.flags & ts.TypeFlags.Boolean) return "boolean";
  if (type.isUnion()) return `(${[...new Set(type.types.map(inFull))].join(" | ")})`;
  if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return checker.typeToString(type);
  if (checker.isTupleType(type)) return `[${checker.getTypeArguments(type).map(inFull).join(", ")}]`;
  if (checker.isArrayType(type)) return `${inFull(checker.getTypeArguments(type)[0])}[]`;
  if (isBuiltIn(type)) return checker.typeToString(type);
  const members = [
    ...checker.getPropertiesOfType(type).map((property) => {
      const key = JSON.stringify(property.name) + (property.flags & ts.SymbolFlags.Optional ? "?" : "");
      return `${commentOf(property)}${key}: ${inFull(checker.getTypeOfSymbol(property))};`;
    }),
    ...checker.getIndexInfosOfType(type).map((index) => `[key: ${inFull(index.keyType)}]: ${inFull(index.type)};`),
  ];
  return `{\n${members.join("\n")}\n}`;
}

function declarationOf(exported) {
  const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  if (!(symbol.flags & ts.SymbolFlags.Function))
    return `${commentOf(symbol)}export type ${symbol.name} = ${inFull(checker.getDeclaredTypeOfSymbol(symbol))};`;
  const { typeParameters, parameters, type } = symbol.valueDeclaration;
  const generic = typeParameters ? `<${typeParameters.map((one) => one.getText()).join(", ")}>` : "";
  const list = parameters.map((one) => `${one.name.getText()}${one.initializer ? "?" : ""}: ${one.type.getText()}`);
  return `${commentOf(symbol)}export function ${symbol.name}${generic}(${list.join(", ")}): ${type.getText()};`;
}

const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(ENTRY)));
mkdirSync("build/types", { recursive: true });
writeFileSync("build/types/index.d.ts", `${exported.map(declarationOf).join("\n\n")}\n`);
