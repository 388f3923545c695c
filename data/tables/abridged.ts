// Survivors at every fifth age, worked out from the published rates.
import type {TableDefinition} from "./types.js";

export const abridged = {
  "sm-1929-32": {
    name: "SM 1929/32",
    kind: "abridged",
    population: "Swiss men",
    source: "Swiss Federal Statistical Office; SOA table no. 34016",
    rule: {
      firstAge: 15,
      survivors: [
        100000, 98691, 96773, 94904, 92782, 90330, 87189, 82801, 76563, 68251, 57730, 44714, 30227, 16153, 6163, 1383,
        153, 3
      ]
    }
  },
  "sm-1939-44": {
    name: "SM 1939/44",
    kind: "abridged",
    population: "Swiss men",
    source: "Swiss Federal Statistical Office; SOA table no. 34020",
    rule: {
      firstAge: 15,
      survivors: [
        100000, 98972, 97488, 95996, 94525, 92813, 90446, 86979, 82022, 74879, 64962, 51984, 36402, 20412, 8115, 1998,
        245, 10
      ]
    }
  },
  "sf-1939-44": {
    name: "SF 1939/44",
    kind: "abridged",
    population: "Swiss women",
    source: "Swiss Federal Statistical Office; SOA table no. 34019",
    rule: {
      firstAge: 15,
      survivors: [
        100000, 99281, 98257, 97082, 95859, 94468, 92711, 90295, 86726, 81645, 73976, 62752, 47164, 29557, 13527, 3904,
        613, 42
      ]
    }
  },
  "sm-1998-2003": {
    name: "SM 1998/2003",
    kind: "abridged",
    population: "Swiss men",
    source: "Swiss Federal Statistical Office; SOA table no. 2717",
    rule: {
      firstAge: 15,
      survivors: [
        100000, 99726, 99240, 98788, 98323, 97744, 96906, 95611, 93575, 90393, 85501, 78121, 67234, 51917, 33084, 15351,
        4289, 545, 26
      ]
    }
  },
  "sf-1998-2003": {
    name: "SF 1998/2003",
    kind: "abridged",
    population: "Swiss women",
    source: "Swiss Federal Statistical Office; SOA table no. 2716",
    rule: {
      firstAge: 15,
      survivors: [
        100000, 99877, 99719, 99550, 99329, 99013, 98533, 97769, 96557, 94738, 92097, 88155, 81891, 71290, 53900, 30664,
        10759, 2027, 180
      ]
    }
  },
  "mw-1": {
    name: "M & W I",
    kind: "abridged",
    population: "Insured lives of 23 German offices, taken to be the 1943 paper's M & W I",
    source: "23 German offices, 1883; SOA table no. 2821",
    rule: {
      firstAge: 20,
      survivors: [100000, 95590, 91576, 87421, 82875, 77703, 71826, 64691, 55887, 45430, 33697, 21589, 11148, 4033]
    }
  }
} satisfies Record<string, TableDefinition>;
