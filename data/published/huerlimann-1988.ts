// Section 6 of Hürlimann 1988: Tables 9 to 13, and the stop-loss figures of the text. Amounts are in francs.
import type {PublishedColumn, PublishedTable} from "./types.js";

/** The policies of Table 9, as count, x, t, RL and IndT. All are men. */
export const annuityRecords = [
  [5, 65, 3, 12_000, 1],
  [5, 65, 6, 6000, 1],
  [5, 65, 9, 24_000, 1],
  [5, 65, 12, 10_000, 1],
  [120, 65, 1, 24_000, 0],
  [120, 65, 5, 18_000, 0],
  [120, 65, 10, 12_000, 0],
  [120, 65, 15, 6000, 0]
] as const;

/** The policies of Table 12, as count, x, t, TL and IndT. The transcription merges rows; the risk sums confirm these. */
export const endowmentRecords = [
  [1, 25, 20, 100_000, 1],
  [1, 40, 20, 150_000, 1],
  [100, 25, 1, 200_000, 0],
  [100, 25, 10, 100_000, 0],
  [100, 35, 5, 180_000, 0],
  [100, 35, 15, 120_000, 0],
  [100, 45, 10, 120_000, 0],
  [100, 45, 20, 100_000, 0],
  [100, 55, 5, 60_000, 0],
  [100, 55, 10, 50_000, 0]
] as const;

export const endowmentEndAge = 65;

/** Keff, which the accounts state and nothing computes. */
export const actualCosts = {annuities: 125_000, endowments: 320_000} as const;

/** The line of the accounts that holds Keff. Its cells repeat an input, and so confirm nothing. */
export const INPUT_LINE = "Costs (input)";

/** The risk sums are rounded to it for the stop-loss premiums. */
export const span = 1000;

/** The distance between the retentions that the paper tries. */
export const trialStep = 10_000;

const paper = 1988;
const unit = "in francs";
const accountsUnit = "in francs (the line of costs only repeats an input, and confirms nothing)";
const riskSum = [{id: "risk-sum", label: "Risk sum"}];
const processes: readonly PublishedColumn[] = [
  {id: "savings", label: "Savings"},
  {id: "risk", label: "Risk"},
  {id: "cost", label: "Costs"},
  {id: "total", label: "Total"}
];

export const annuityRiskSums: PublishedTable = {
  paper,
  id: "table-9",
  title: "Table 9: risk sums of the annuities",
  unit,
  keys: ["x", "t"],
  columns: riskSum,
  rows: [
    {key: [65, 3], cells: ["-118428"]},
    {key: [65, 6], cells: ["-49002"]},
    {key: [65, 9], cells: ["-152220"]},
    {
      key: [65, 12],
      cells: [
        {
          printed: "-43217",
          transcribed: "-43117",
          reason: "only with −43 217 do the twenty deaths add up to the claims of Table 10"
        }
      ]
    },
    {key: [65, 1], cells: ["-262854"]},
    {key: [65, 5], cells: ["-157425"]},
    {key: [65, 10], cells: ["-68355"]},
    {key: [65, 15], cells: ["-11663"]}
  ]
};

export const annuityGrossAccounts: PublishedTable = {
  paper,
  id: "table-10",
  title: "Table 10: gross accounts of the annuities",
  unit: accountsUnit,
  keys: ["Line"],
  columns: processes,
  rows: [
    {key: ["Premiums"], cells: ["1211479", "-1360679", "149200", "0"]},
    {key: ["Interest"], cells: ["3002424", "-68034", "7460", "2941850"]},
    {key: ["Benefits"], cells: ["9274338", "-1814338", null, "7460000"]},
    {key: [INPUT_LINE], input: true, cells: [null, null, "125000", "125000"]},
    {key: ["Increase in reserves"], cells: ["-6261405", null, null, "-6261405"]},
    {key: ["Interest result"], cells: ["1200970", "-27214", "2984", "1176740"]},
    {key: ["Risk result"], cells: [null, "412839", null, "412839"]},
    {key: ["Cost result"], cells: [null, null, "28676", "28676"]}
  ]
};

export const annuityNetAccounts: PublishedTable = {
  paper,
  id: "table-11",
  title: "Table 11: net accounts of the annuities",
  unit: accountsUnit,
  keys: ["Line"],
  columns: processes,
  rows: [
    {key: ["Premiums"], cells: ["1333999", "-1333999", "0", "0"]},
    {key: ["Interest"], cells: ["2943553", "-66700", "64997", "2941850"]},
    {key: ["Benefits"], cells: ["9238763", "-1778763", null, "7460000"]},
    {key: [INPUT_LINE], input: true, cells: [null, null, "125000", "125000"]},
    {key: ["Increase in reserves"], cells: ["-6138632", null, "-122773", "-6261405"]},
    {key: ["Interest result"], cells: ["1177421", "-26680", "25999", "1176740"]},
    {key: ["Risk result"], cells: [null, "404744", "8095", "412839"]},
    {key: ["Cost result"], cells: [null, null, "28676", "28676"]}
  ]
};

export const endowmentRiskSums: PublishedTable = {
  paper,
  id: "table-12",
  title: "Table 12: risk sums of the endowments",
  unit,
  keys: ["x", "t"],
  columns: riskSum,
  rows: [
    {key: [25, 20], cells: ["63131"]},
    {key: [40, 20], cells: ["40272"]},
    {key: [25, 1], cells: ["197225"]},
    {key: [25, 10], cells: ["84071"]},
    {key: [35, 5], cells: ["158975"]},
    {key: [35, 15], cells: ["72222"]},
    {key: [45, 10], cells: ["69155"]},
    {key: [45, 20], cells: ["0"]},
    {key: [55, 5], cells: ["32876"]}
  ]
};

export const endowmentNetAccounts: PublishedTable = {
  paper,
  id: "table-13",
  title: "Table 13: net accounts of the endowments",
  unit: accountsUnit,
  keys: ["Line"],
  columns: processes,
  rows: [
    {
      key: ["Premiums"],
      cells: [
        "2805872",
        "211767",
        {printed: "627765", transcribed: "927765", reason: "only with 627 765 do the premiums add up to their total"},
        "3645404"
      ]
    },
    {key: ["Interest"], cells: ["1538552", "10588", "31388", "1580528"]},
    {key: ["Benefits"], cells: ["15146597", "103403", null, "15250000"]},
    {key: [INPUT_LINE], input: true, cells: [null, null, "320000", "320000"]},
    {key: ["Increase in reserves"], cells: ["-11417594", null, null, "-11417594"]},
    {key: ["Interest result"], cells: ["615421", "4235", "12555", "632211"]},
    {key: ["Risk result"], cells: [null, "114717", null, "114717"]},
    {key: ["Cost result"], cells: [null, null, "326598", "326598"]}
  ]
};

export const stopLossPremiums: PublishedTable = {
  paper,
  id: "stop-loss",
  title: "Gross stop-loss premiums",
  unit: "in francs, to the nearest 1000",
  keys: ["Example", "Retention, thousands"],
  columns: [{id: "premium", label: "$BSL$", decimals: -3}],
  rows: [
    {key: ["annuities", -1550], cells: ["125000"]},
    {key: ["annuities", -1560], cells: ["129000"]},
    {key: ["endowments", 100], cells: ["121000"]},
    {key: ["endowments", 110], cells: ["113000"]}
  ]
};

export const retentions: PublishedTable = {
  paper,
  id: "retention",
  title: "Income, retention and margin",
  unit,
  keys: ["Example"],
  columns: [
    {id: "income", label: "Income"},
    {id: "retention", label: "Retention $SB$"},
    {id: "margin", label: "Margin $BSL$"}
  ],
  rows: [
    {key: ["annuities"], cells: ["-1428713", "-1555000", "126287"]},
    {key: ["endowments"], cells: ["222355", "105000", "117355"]}
  ]
};
