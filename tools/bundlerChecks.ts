export const BUNDLER_CHECKS = {
  // Compiling the kernel is most of the build, and needs no warning.
  bundlerTimings: false,
  // The command and the library import the loops at once, which the page loads on demand.
  ineffectiveDynamicImport: false,
};
