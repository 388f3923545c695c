import {countByStatus, isEvidence, type Figure, type FigureStatus} from "./figure.js";

export interface TallyRow extends Record<FigureStatus, number> {
  readonly label: string;
  readonly figures: number;
}

/** How the figures came out, paper by paper and in all. Fitted figures and inputs confirm nothing, so they get rows of their own. */
export function tally(figures: readonly Figure[]): TallyRow[] {
  const row = (label: string, group: readonly Figure[]): TallyRow => ({
    label,
    figures: group.length,
    ...countByStatus(group)
  });
  const byPaper = (group: readonly Figure[], suffix: string): TallyRow[] =>
    [...new Set(group.map(({paper}) => paper))].map((year) =>
      row(
        `${year}${suffix}`,
        group.filter(({paper}) => paper === year)
      )
    );
  const free = figures.filter(isEvidence);
  return [
    ...byPaper(free, ""),
    row("all tested", free),
    ...byPaper(
      figures.filter(({fitted}) => fitted),
      ", fitted"
    ),
    ...byPaper(
      figures.filter(({input}) => input),
      ", inputs"
    )
  ];
}
