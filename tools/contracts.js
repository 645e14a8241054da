// Compiles the folders listed in contracts.json and writes their Go bindings,
// or checks that the committed bindings are what the sources compile to.
//
//   node tools/contracts.js generate|check [folder ...]
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import solc from "solc";

/**
 * @typedef {object} Folder
 * @property {string} sources Holds the .sol files. Imports that are not relative start at the root or in node_modules.
 * @property {string} bindings The Go file to write. Its folder names the package.
 * @property {string[]} contracts The contracts and interfaces to bind.
 * @property {[string, string]} [delegates] A contract, and one whose code it runs on its own storage. The second is checked and not bound.
 * @property {number} [runs] The optimizer's setting, 200 by default.
 * @property {boolean} [viaIR] Compiles through Yul, which is slower and gives smaller code.
 *
 * @typedef {{storage: {label: string, slot: string, offset: number}[]}} Layout
 * @typedef {{bytecode: {object: string}, deployedBytecode: {object: string}}} Code
 * @typedef {{abi: object[], evm: Code, storageLayout: Layout, transientStorageLayout: Layout}} Artifact
 * @typedef {{severity: string, formattedMessage: string, sourceLocation?: {file: string}}} Diagnostic
 */

const root = path.resolve(path.dirname(fileURLToPath(import.meta.url)), "..");
const maxCodeBytes = 24576;
// The constructor's arguments count toward the chain's limit of 49,152.
const maxCreationBytes = 47000;

/** @param {string} name */
function readImport(name) {
  const file = [path.join(root, name), path.join(root, "node_modules", name)].find(existsSync);
  return file ? { contents: readFileSync(file, "utf8") } : { error: "not found; run npm ci if it is a package" };
}

/**
 * @param {Folder} folder
 * @returns {Map<string, Artifact>} The listed contracts, by name.
 */
function compile(folder) {
  const files = readdirSync(path.join(root, folder.sources)).filter((name) => name.endsWith(".sol")).sort();
  const names = files.map((name) => `${folder.sources}/${name}`);
  const outputs = ["abi", "evm.bytecode.object", "evm.deployedBytecode.object", "storageLayout", "transientStorageLayout"];
  const wanted = [...new Set([...folder.contracts, ...(folder.delegates ?? [])])];
  const input = {
    language: "Solidity",
    sources: Object.fromEntries(names.map((name) => [name, { content: readImport(name).contents }])),
    settings: {
      evmVersion: "cancun",
      viaIR: folder.viaIR ?? false,
      optimizer: { enabled: true, runs: folder.runs ?? 200 },
      // Without the metadata hash, a changed comment or line ending leaves the bytecode as it was.
      metadata: { bytecodeHash: "none" },
      outputSelection: { "*": Object.fromEntries(wanted.map((name) => [name, outputs])) },
    },
  };
  /** @type {{errors?: Diagnostic[], contracts?: Record<string, Record<string, Artifact>>}} */
  const output = JSON.parse(solc.compile(JSON.stringify(input), { import: readImport }));
  const diagnostics = (output.errors ?? []).filter((d) => d.severity === "error" || !d.sourceLocation?.file.startsWith("@"));
  diagnostics.forEach((d) => console.error(d.formattedMessage));
  if (diagnostics.some((d) => d.severity === "error")) throw new Error(`${folder.sources} does not compile`);

  const compiled = Object.values(output.contracts ?? {}).flatMap((file) => Object.entries(file));
  return new Map(wanted.map((name) => {
    const found = compiled.filter(([candidate]) => candidate === name);
    if (found.length !== 1) throw new Error(`${folder.sources} has ${found.length} contracts named ${name}, and needs one`);
    return found[0];
  }));
}

/** @param {Map<string, Artifact>} artifacts */
function checkSizes(artifacts) {
  for (const [name, { evm }] of artifacts) {
    const size = evm.deployedBytecode.object.length / 2;
    if (size > maxCodeBytes) throw new Error(`${name} is ${size} bytes, over the chain's limit of ${maxCodeBytes}`);
    const creation = evm.bytecode.object.length / 2;
    if (creation > maxCreationBytes) throw new Error(`${name} takes ${creation} bytes to create, over ${maxCreationBytes}`);
    if (size > 0) console.log(`  ${name}: ${size} bytes, and ${creation} to create`);
  }
}

/**
 * @param {Folder} folder
 * @param {Map<string, Artifact>} artifacts
 */
function checkSharedStorage({ delegates }, artifacts) {
  for (const kind of delegates ? ["storageLayout", "transientStorageLayout"] : []) {
    const [whole, part] = delegates.map((name) => artifacts.get(name)[kind].storage.map((v) => `${v.label} at ${v.slot}+${v.offset}`));
    const stray = part.find((variable, i) => variable !== whole[i]);
    if (stray) throw new Error(`${delegates[1]} has ${stray}, and ${delegates[0]} does not: declare it in a base of both`);
  }
}

/**
 * @param {Folder} folder
 * @param {Map<string, Artifact>} artifacts
 * @returns {string} Go source.
 */
function bind(folder, artifacts) {
  const contracts = Object.fromEntries(
    [...artifacts].filter(([name]) => folder.contracts.includes(name)).map(([name, { abi, evm }]) => [`${folder.sources}:${name}`, { abi, bin: evm.bytecode.object }]),
  );
  const goPackage = path.basename(path.dirname(folder.bindings));
  return execFileSync("go", ["tool", "abigen", "--v2", "--combined-json", "-", "--pkg", goPackage], {
    cwd: root,
    input: JSON.stringify({ contracts }),
    encoding: "utf8",
    maxBuffer: 1 << 26,
  }).trimEnd() + "\n";
}

/** @param {string[]} args */
function main([command, ...only]) {
  if (command !== "generate" && command !== "check") throw new Error("usage: contracts.js generate|check [folder ...]");
  /** @type {Folder[]} */
  const listed = JSON.parse(readFileSync(path.join(root, "tools/contracts.json"), "utf8"));
  const chosen = only.map((name) => {
    const folder = listed.find((f) => path.resolve(root, f.sources) === path.resolve(root, name));
    if (!folder) throw new Error(`${name} is not in tools/contracts.json: ${listed.map((f) => f.sources).join(", ")}`);
    return folder;
  });
  for (const folder of chosen.length > 0 ? chosen : listed) {
    console.log(folder.sources);
    const artifacts = compile(folder);
    checkSizes(artifacts);
    checkSharedStorage(folder, artifacts);
    const source = bind(folder, artifacts);
    const file = path.join(root, folder.bindings);
    if (command === "generate") {
      mkdirSync(path.dirname(file), { recursive: true });
      writeFileSync(file, source);
    } else if (!existsSync(file) || readFileSync(file, "utf8").replaceAll("\r\n", "\n") !== source) {
      throw new Error(`${folder.bindings} is not what ${folder.sources} compiles to: run npm run generate`);
    }
  }
}

try {
  main(process.argv.slice(2));
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
