// Bytes to text, in the one place where input is decoded.

function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // With no byte-order mark, Latin text in UTF-16 has a zero in every other byte.
  if (bytes[0] !== 0 && bytes[1] === 0 && bytes[3] === 0) return "utf-16le";
  if (bytes[0] === 0 && bytes[1] !== 0 && bytes[2] === 0) return "utf-16be";
  return undefined;
}

/** UTF-8 or UTF-16, with or without a byte-order mark; anything else is taken as Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  try {
    return new TextDecoder("utf-8", {fatal: true}).decode(bytes);
  } catch {
    // Without `stream`, Node 20 takes a short cut through Latin-1, which loses ‰, ’ and –.
    return new TextDecoder("windows-1252").decode(bytes, {stream: true});
  }
}
