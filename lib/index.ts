// The package's public interface. Whatever is exported here stays, with its arguments, in every later release.
export {auditBook} from "./audit/book.js";
export type {Figure, FigureStatus} from "./audit/figure.js";
export * from "./life/index.js";
export {referenceValues, type ReferenceCase, type ReferenceValues} from "./life/reference.js";
export {InputError} from "./numeric/input-error.js";
export {errorPerMille} from "./numeric/relative-error.js";
export {roundHalfUp} from "./numeric/rounding.js";
export * as huerlimann1988 from "./papers/huerlimann-1988/index.js";
export * as zwinggi1943 from "./papers/zwinggi-1943/index.js";
export * as zwinggi1945 from "./papers/zwinggi-1945/index.js";
export * as zwinggi1957 from "./papers/zwinggi-1957/index.js";
export * as zwinggi1958 from "./papers/zwinggi-1958/index.js";
export * as risk from "./risk/index.js";
export {runScenario} from "./scenario/run.js";
export {resolveTable, type TableSpec} from "./scenario/table-spec.js";
