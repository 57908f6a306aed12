/**
 * Permutations of up to 16 bells as two 32-bit words. `lo` holds places 0 to 7 and `hi` places 8
 * to 15, four bits each, the first place lowest. Places past the stage hold their own bell, so a
 * word can be worked on whole. A shift counts modulo 32, which the code relies on throughout.
 */

/** Rounds in places 0 to 7. */
export const ROUNDS_LO = 0x76543210;
/** Rounds in places 8 to 15. */
export const ROUNDS_HI = -0x1234568; // 0xfedcba98 as a signed word
/** The highest stage that fits in two words. */
export const MAX_NARROW = 16;

/** The bell in `place`. It has no branch, because the place is often unpredictable. */
export function nibbleAt(lo: number, hi: number, place: number): number {
  return ((lo ^ ((lo ^ hi) & -(place >> 3))) >>> (place << 2)) & 15;
}

// Above 8 bells, it is quicker to look a bell up in memory than to choose between two words.
const TABLE = /* @__PURE__ */ new Uint8Array(16);
const TABLE_WORDS = /* @__PURE__ */ (() => new DataView(TABLE.buffer))();

/** Spreads a permutation out for {@link lookUp}: the even places first, and then the odd. */
export function loadTable(lo: number, hi: number): void {
  TABLE_WORDS.setInt32(0, lo & 0x0f0f0f0f, true);
  TABLE_WORDS.setInt32(4, hi & 0x0f0f0f0f, true);
  TABLE_WORDS.setInt32(8, lo >> 4 & 0x0f0f0f0f, true);
  TABLE_WORDS.setInt32(12, hi >> 4 & 0x0f0f0f0f, true);
}

/** One word of a product: the bells of the loaded permutation from the places in `word`. */
export function lookUp(word: number): number {
  const at = word >> 1 & 0x77777777 | (word & 0x11111111) << 3;
  const table = TABLE;
  return table[at & 15] | table[at >> 4 & 15] << 4 | table[at >> 8 & 15] << 8 |
    table[at >> 12 & 15] << 12 |
    table[at >> 16 & 15] << 16 | table[at >> 20 & 15] << 20 | table[at >> 24 & 15] << 24 |
    table[at >>> 28] << 28;
}

/** The low word of a product on at most 8 bells. */
export function permuteLow(lo: number, word: number): number {
  return ((lo >>> (word << 2)) & 15) |
    ((lo >>> (word >> 4 << 2)) & 15) << 4 |
    ((lo >>> (word >> 8 << 2)) & 15) << 8 |
    ((lo >>> (word >> 12 << 2)) & 15) << 12 |
    ((lo >>> (word >> 16 << 2)) & 15) << 16 |
    ((lo >>> (word >> 20 << 2)) & 15) << 20 |
    ((lo >>> (word >> 24 << 2)) & 15) << 24 |
    (lo >>> (word >> 28 << 2)) << 28;
}

/** The bells that fill the low word past `stage`. */
export function paddingLo(stage: number): number {
  return stage >= 8 ? 0 : ROUNDS_LO & (-1 << (stage << 2));
}

/** The bells that fill the high word past `stage`. */
export function paddingHi(stage: number): number {
  return stage >= 16 ? 0 : stage <= 8 ? ROUNDS_HI : ROUNDS_HI & (-1 << (stage << 2));
}
