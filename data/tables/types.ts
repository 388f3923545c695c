/** One stretch of ages of a law, up to and including `toAge`. Rates are per mille. */
export type LawPiece =
  /** Coefficients of 1, x, x², … */
  | {readonly toAge: number; readonly polynomial: readonly number[]}
  /** Perks's law, (a + b·g)/(1 + d·g) with g = c^(x − 65). */
  | {
      readonly toAge: number;
      readonly perks: {readonly a: number; readonly b: number; readonly c: number; readonly d: number};
    };

export type TableRule =
  /** The rate is 1 at the age after the last piece. */
  | {readonly firstAge: number; readonly pieces: readonly LawPiece[]; readonly ageShift?: number}
  | {
      readonly firstAge: number;
      readonly lastAge: number;
      readonly makeham: {readonly a: number; readonly b: number; readonly c: number};
    }
  /** Survivors at every fifth age. */
  | {readonly firstAge: number; readonly survivors: readonly number[]};

export interface TableDefinition {
  readonly name: string;
  readonly kind: "law" | "abridged" | "reconstructed";
  readonly population: string;
  readonly source: string;
  readonly rule: TableRule;
}
