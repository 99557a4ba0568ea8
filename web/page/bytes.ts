// Bytes as text, and compression, for the compiler's module and for links.

/** A short link could otherwise unpack to gigabytes. */
const MAX_UNPACKED = 32 << 20;

/** Reads both the usual alphabet and the one for addresses. */
export function fromBase64(text: string) {
  const characters = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = new Uint8Array(characters.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = characters.charCodeAt(at);
  return bytes;
}

/**
 * Five characters from `(` on hold four bytes, which makes the page 160 KB smaller than Base64 does.
 * `~` stands for `<`, which could end the script. A first digit says how many bytes are padding.
 */
export function fromBase85(text: string) {
  const digits = new TextEncoder().encode(text.slice(1).replaceAll("~", "<"));
  const words = new DataView(new ArrayBuffer((digits.length / 5) * 4));
  const zero = "(".charCodeAt(0);
  for (let word = 0; word < digits.length / 5; word++) {
    let value = 0;
    for (let at = word * 5; at < word * 5 + 5; at++) value = value * 85 + (digits[at] ?? 0) - zero;
    words.setUint32(word * 4, value);
  }
  return new Uint8Array(words.buffer, 0, words.byteLength - Number(text[0]));
}

export function toBase64Url(bytes: Uint8Array) {
  const text = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return text.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export async function packed(text: string, format: CompressionFormat) {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream(format));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

export function unpacked(bytes: BlobPart, format: CompressionFormat) {
  let size = 0;
  const limit = new TransformStream<Uint8Array>({
    transform(chunk, next) {
      if ((size += chunk.length) > MAX_UNPACKED) throw new RangeError("too large");
      next.enqueue(chunk);
    },
  });
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream(format));
  return new Response(stream.pipeThrough(limit)).arrayBuffer();
}
