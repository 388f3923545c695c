import {parseArgs, type ParseArgsConfig} from "node:util";
import {InputError} from "../numeric/input-error.js";

export interface Command {
  /** The command with its arguments, as the help shows it. */
  readonly usage: string;
  readonly summary: string;
  /** Writes its result to standard output and returns the exit status. Throws an InputError on bad input. */
  run(args: string[]): number | Promise<number>;
}

type Options = NonNullable<ParseArgsConfig["options"]>;
type Parsed<T extends Options> = ReturnType<typeof parseArgs<{options: T; allowPositionals: true}>>;

/** Reads the flags and exactly `operands` other arguments, or refuses with the command's usage. */
export function readArguments<const T extends Options>(
  usage: string,
  args: string[],
  operands: number,
  options: T
): Parsed<T> {
  const refuse = (cause: string): InputError => new InputError(`${cause}; usage: actuarial-notebook ${usage}`);
  let parsed: Parsed<T>;
  try {
    parsed = parseArgs({args, options, allowPositionals: true});
  } catch (error) {
    throw refuse((error as Error).message.split(/\.\s/)[0]);
  }
  const given = parsed.positionals.length;
  if (given < operands) throw refuse("an argument is missing");
  if (given > operands) throw refuse(`${JSON.stringify(parsed.positionals[operands])} is one argument too many`);
  return parsed;
}
