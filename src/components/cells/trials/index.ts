export const trials = {
  1943: () => import("./1943.js"),
  1945: () => import("./1945.js"),
  1957: () => import("./1957.js")
};

export type TrialName = keyof typeof trials;
export type TrialOf<Name extends TrialName> = Awaited<ReturnType<(typeof trials)[Name]>>["trial"];
