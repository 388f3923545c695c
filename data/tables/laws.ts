import type {LawPiece, TableDefinition} from "./types.js";

// The notes of SOA no. 34058 quote these constants, with 0.3722 for d = 0.03722.
const GKM_80: readonly LawPiece[] = [
  {toAge: 30, polynomial: [0.896, 0.0122]},
  {toAge: 49, polynomial: [0.697, 0.2638, -0.01571, 0.0002517]},
  {toAge: 116, perks: {a: 0.379, b: 26.84, c: 1.108, d: 0.03722}}
];

// Recovered by a fit to SOA no. 34058, whose q102 = 0.378366 has two digits swapped (0.387366).
const GRM_80: readonly LawPiece[] = [
  {toAge: 29, polynomial: [0.8301, -0.01728, 0.000787]},
  {toAge: 58, polynomial: [1.2723, 0.07988, -0.007165, 0.000140737]},
  {toAge: 116, perks: {a: 3.159, b: 13.4, c: 1.1169, d: 0.018}}
];

export const laws = {
  "gkm-80": {
    name: "GKM 80",
    kind: "law",
    population: "Swiss group insurance, death benefits, men",
    source: "Swiss life insurers, 1980; SOA table no. 34066",
    rule: {firstAge: 15, pieces: GKM_80}
  },
  "gkf-80": {
    name: "GKF 80",
    kind: "law",
    population: "Swiss group insurance, death benefits, women",
    source: "GKM 80 at an age seven years younger",
    rule: {firstAge: 15, pieces: GKM_80, ageShift: -7}
  },
  "grm-80": {
    name: "GRM 80",
    kind: "law",
    population: "Swiss group insurance, annuities, men",
    source: "Swiss life insurers, 1980; constants recovered from SOA table no. 34058",
    rule: {firstAge: 15, pieces: GRM_80}
  },
  sult: {
    name: "SULT",
    kind: "law",
    population: "The Standard Ultimate Life Table of the actuarial exams",
    source: "Makeham's law",
    rule: {firstAge: 20, lastAge: 130, makeham: {a: 0.00022, b: 2.7e-6, c: 1.124}}
  }
} satisfies Record<string, TableDefinition>;
