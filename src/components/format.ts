/** A number with `digits` decimals, a true minus sign, and thin spaces between thousands from 10 000 on. */
export function fixed(value: number, digits: number = 2): string {
  if (Math.abs(value) === Infinity) return value > 0 ? "∞" : "−∞";
  const [whole, fraction] = Math.abs(value).toFixed(digits).split(".");
  const grouped = whole.length > 4 ? whole.replace(/\B(?=(\d{3})+$)/g, "\u202f") : whole;
  const text = fraction === undefined ? grouped : `${grouped}.${fraction}`;
  return value < 0 && /[1-9]/.test(text) ? `−${text}` : text;
}

/** As `fixed`, with a plus sign on what does not round to zero. */
export function signed(value: number, digits: number = 2): string {
  const text = fixed(value, digits);
  return value > 0 && /[1-9]/.test(text) ? `+${text}` : text;
}

/** An amount per unit as an amount per 1000. */
export function per1000(value: number, digits: number = 2): string {
  return fixed(1000 * value, digits);
}

/** A fraction as "2.75 %". */
export function percent(value: number, digits: number = 2): string {
  return `${fixed(100 * value, digits)}\u00a0%`;
}

/** Three significant digits, for a number whose size is not known beforehand. */
export function rough(value: number): string {
  const size = Math.abs(value);
  return size === 0 ? "0" : fixed(value, Math.min(9, Math.max(0, 2 - Math.floor(Math.log10(size)))));
}
