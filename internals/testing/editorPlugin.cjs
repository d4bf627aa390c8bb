// For tsserver, which loads only JavaScript. `noCheck` hides every error in a test. This brings back
// those that no annotation could cure: a module, an export or a name that does not exist.
const NOT_FOUND = new Set([1192, 2304, 2305, 2307, 2459, 2552, 2613, 2614, 2724, 2882]);

module.exports = () => ({
  create: ({ languageService }) => ({
    ...languageService,
    getSemanticDiagnostics(file) {
      const options = languageService.getProgram()?.getCompilerOptions();
      if (!options?.noCheck) return languageService.getSemanticDiagnostics(file);
      options.noCheck = false;
      try {
        const all = languageService.getSemanticDiagnostics(file);
        return all.filter(({ code }) => NOT_FOUND.has(code));
      } finally {
        options.noCheck = true;
      }
    },
  }),
});
