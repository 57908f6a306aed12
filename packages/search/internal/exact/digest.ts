/** A digest that tells one search or file from another. It is no defence against forgery. */

const PRIMES = [0x9e3779b1, 0x85ebca77, 0xc2b2ae3d, 0x27d4eb2f];

/** 32 hexadecimal digits, from texts and lists of 32-bit numbers. */
export function digest(...parts: ReadonlyArray<string | ArrayLike<number>>): string {
  return PRIMES.map((prime) => {
    let hash = prime;
    for (const part of parts) {
      for (let at = -1; at < part.length; at++) {
        const word = at < 0
          ? part.length
          : typeof part === "string"
          ? part.charCodeAt(at)
          : part[at];
        hash = Math.imul(hash ^ word, prime);
        hash ^= hash >>> 15;
      }
    }
    return (hash >>> 0).toString(16).padStart(8, "0");
  }).join("");
}
