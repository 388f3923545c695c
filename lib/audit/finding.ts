/** A place where a paper, its transcription and our recomputation do not simply agree. */
export interface Finding {
  /** An anchor on the findings page, such as "1945-three-decimals". */
  readonly id: string;
  readonly paper: number;
  /** A fault of the transcription, a convention that the author left unstated, or text and numbers that disagree. */
  readonly kind: "transcription" | "convention" | "disagreement";
  readonly title: string;
  /** One paragraph with the evidence, its numbers computed. Text, with TeX between dollar signs. */
  readonly evidence: string;
  /** What in it is inferred rather than shown. */
  readonly inference?: string;
  /** Where to see it: a page such as "papers/1945-joint-lives", an anchor there, and the assumptions to change. */
  readonly see: {readonly page: string; readonly anchor: string; readonly set?: Readonly<Record<string, unknown>>};
}
