/** What reading a source file takes in either language. */

/** Fed whole, some versions of Node take Windows-1252 for Latin-1, and lose € and curly quotes. */
export function decodeText(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Source starts with an ASCII character, so one of the first two bytes is zero if there is no mark. */
export function utf16Order([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return undefined;
}
