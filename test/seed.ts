import fc from "fast-check";

fc.configureGlobal({seed: 1945, numRuns: 100});
