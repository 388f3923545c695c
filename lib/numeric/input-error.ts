/** A fault in what a user supplied. Its message is one plain sentence, fit to show as it is. */
export class InputError extends Error {
  override name = "InputError";
}

/** Refuses anything but a whole number from `min` to `max`, naming it. */
export function requireWhole(name: string, value: number, min: number, max: number = Infinity): void {
  if (Number.isInteger(value) && value >= min && value <= max) return;
  const range = max === Infinity ? `of at least ${min}` : `from ${min} to ${max}`;
  throw new InputError(`${name} must be a whole number ${range}, not ${value}`);
}
