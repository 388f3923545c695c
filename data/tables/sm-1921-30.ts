// What `reconstructSurvivors` in lib/papers/zwinggi-1945/reconstruction.ts gives; a test holds the two together.
import type {TableDefinition} from "./types.js";

export const reconstructed = {
  "sm-1921-30": {
    name: "SM 1921/30",
    kind: "reconstructed",
    population: "Swiss men",
    source: "SM 1929/32, bent to fit the exact columns of Zwinggi 1945. Not the official table",
    rule: {
      firstAge: 15,
      survivors: [
        100000, 98684.669, 96757.297, 94906.764, 92850.174, 90363.644, 87055.44, 82462.108, 76185.653, 67884.08,
        57222.433, 44087.69, 29281.739, 15310.28, 5626.2339, 1194.3637, 121.58696, 2.0567235
      ]
    }
  }
} satisfies Record<string, TableDefinition>;
