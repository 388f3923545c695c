// xoroshiro128+: the same numbers on every machine, with a period that no simulation exhausts.
import {uniformFloat64} from "pure-rand/distribution/uniformFloat64";
import {xoroshiro128plus} from "pure-rand/generator/xoroshiro128plus";
import {requireWhole} from "./input-error.js";

/** A source of uniform numbers in [0, 1). */
export function seededRandom(seed: number): () => number {
  requireWhole("seed", seed, 0, 2 ** 32 - 1);
  const generator = xoroshiro128plus(seed);
  // Neighbouring seeds start with nearly the same numbers; a jump ahead parts them.
  generator.jump();
  return () => uniformFloat64(generator);
}
