/**
 * Blocks as bytes. Version 1 is the byte 1, a byte for the stage, the length in 32 bits with the
 * lowest byte first, and then a byte for the index of each bell in each row.
 */

import { type LimitExceeded, Stage } from "@handstroke/row";
import { limitExceeded, MAX_ROWS } from "@handstroke/row/internal";
import * as Either from "effect/Either";
import type { Block } from "../block.ts";
import type { InvalidBytes } from "../errors.ts";
import { invalidBytes } from "./errors.ts";
import { makeBlock, type Store } from "./store.ts";

const VERSION = 1;
const HEADER_SIZE = 6;

/** The encoded rows of a block. */
export function encode({ bytes, stage, length }: Store): Uint8Array<ArrayBuffer> {
  const out = new Uint8Array(HEADER_SIZE + bytes.length);
  out.set([VERSION, stage]);
  new DataView(out.buffer).setUint32(2, length, true);
  out.set(bytes, HEADER_SIZE);
  return out;
}

/** The block that some bytes encode, with every row checked. */
export function decode(
  input: Uint8Array,
): Either.Either<Block<undefined>, InvalidBytes | LimitExceeded> {
  const fail = (offset: number, cause: string) => Either.left(invalidBytes(offset, cause));
  if (input.length < HEADER_SIZE) return fail(input.length, "the header is cut short");
  const [version, stage] = input;
  if (version !== VERSION) return fail(0, `format version ${version} is not known to this release`);
  if (!Stage.isStage(stage)) return fail(1, `${stage} is not a stage`);
  const length = new DataView(input.buffer, input.byteOffset).getUint32(2, true);
  if (length === 0) return fail(2, "a block cannot have a length of 0");
  if (length > MAX_ROWS) return Either.left(limitExceeded("rows"));
  const size = HEADER_SIZE + (length + 1) * stage;
  if (input.length !== size) {
    return fail(Math.min(size, input.length), `there should be ${size} bytes, not ${input.length}`);
  }
  // `slice` would not copy a Node.js Buffer.
  const bytes = new Uint8Array(input.subarray(HEADER_SIZE));
  const lastSeenIn = new Int32Array(stage).fill(-1);
  for (let index = 0, at = 0; index <= length; index++) {
    for (const end = at + stage; at < end; at++) {
      if (bytes[at] >= stage || lastSeenIn[bytes[at]] === index) {
        return fail(HEADER_SIZE + at, `row ${index} has a bell that is repeated or out of stage`);
      }
      lastSeenIn[bytes[at]] = index;
    }
  }
  return Either.right(makeBlock(stage, length, bytes, undefined, undefined));
}
