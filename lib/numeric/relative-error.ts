/** The papers' measure of an approximation: (approximate / exact − 1) · 1000. */
export function errorPerMille(approximate: number, exact: number): number {
  return approximate === exact ? 0 : (approximate / exact - 1) * 1000;
}
