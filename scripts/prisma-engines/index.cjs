// The real package downloads a native schema engine from outside the registry, as it is installed and before
// each command. Sintez only generates the client, and takes its migrations from the WebAssembly engine.
module.exports = {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- Prisma's command loads this as CommonJS.
  enginesVersion: require('@prisma/engines-version').enginesVersion,
  getEnginesPath: () => __dirname,
  ensureNeededBinariesExist: async () => {},
};
