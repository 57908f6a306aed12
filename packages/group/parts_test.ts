import { Block } from "@handstroke/block";
import { Group } from "@handstroke/group";
import * as Model from "#testing/model.ts";
import { onStages, permutation, property } from "#testing/property.ts";
import { failure, ok } from "#testing/results.ts";
import { block } from "#testing/values.ts";
import * as Either from "effect/Either";
import fc from "fast-check";
import assert from "node:assert/strict";
import { generators, groupOf } from "./testdata/arbitrary.ts";
import { closure } from "./testdata/groups.ts";

function proofOf(rows) {
  const { areRepeatsCut: _, isAcceptedTruth: __, ...proof } = Block.prove(rows);
  return proof;
}

/** Whether a round block is not true outright, but may divide into two stages that are proved apart. */
function mayDivide(rows) {
  const { isTrue, extents } = Model.prove([...rows, rows[0]]);
  return !isTrue && extents > 0 && rows.slice(1).some((row) => `${row}` === `${rows[0]}`);
}

/** One row from each right coset, so that its parts make the extent. */
function transversal(stage, heads) {
  const seen = new Set();
  return Model.extent(stage).filter((row) =>
    !seen.has(`${row}`) && heads.every((head) => seen.add(`${Model.mul(head, row)}`))
  );
}

// The part makes some whole extents, give or take a few rows. It is then given covers, and its
// bells and places are shuffled, so that it starts away from rounds with fixed places anywhere.
const compositions = onStages(1, 5, (stage) =>
  fc.nat(2).chain((covers) =>
    fc.record({
      rows: generators(stage),
      extents: fc.noBias(fc.nat(3)),
      dropped: fc.constantFrom(0, 0, 1),
      added: fc.array(permutation(stage), { maxLength: 3 }),
      link: fc.noBias(fc.nat()),
      bells: permutation(stage + covers),
      places: permutation(stage + covers),
    })
  )).map(({ rows, extents, dropped, added, link, bells, places }) => {
    const heads = closure(rows);
    const whole = Array(extents).fill(transversal(rows[0].length, heads)).flat();
    const body = [...added, ...whole.slice(dropped)].map((row, at) =>
      Model.mul(heads[(link + at) % heads.length], row)
    );
    if (body.length === 0) body.push(rows[0]);
    const moved = (row, by) =>
      Model.mul(Model.mul(bells, [...row, ...Model.rounds(bells.length).slice(row.length)]), by);
    return {
      rows: rows.map((row) => moved(row, Model.inverse(bells))),
      part: [...body, Model.mul(heads[link % heads.length], body[0])].map((row) =>
        moved(row, places)
      ),
    };
  });

property("one part proves as all the parts do in full", compositions, ({ rows, part }) => {
  const heads = closure(rows);
  const body = part.slice(0, -1);
  const all = heads.flatMap((head) => body.map((row) => Model.mul(head, row)));
  // Accepted truth goes by the order of the parts, which the next property has.
  fc.pre(!mayDivide(all));
  const { repeats, isRoundBlock: _, ...verdict } = proofOf(block([...all, all[0]]));
  const { clashes, parts, roundBlocks, isRoundBlock, ...rest } = ok(
    Group.proveParts(groupOf(rows), block(part)),
  );
  assert.deepEqual(rest, verdict);
  assert.equal(rest.isTrue, Model.prove([...all, all[0]]).isTrue);

  const linked = closure([Model.mul(part.at(-1), Model.inverse(part[0]))]).length;
  assert.deepEqual([parts, roundBlocks, isRoundBlock], [
    BigInt(heads.length),
    BigInt(heads.length / linked),
    linked === heads.length,
  ]);

  const blamed = repeats.map(({ indices }) =>
    indices.map((index) => index % body.length).sort((a, b) => a - b).join()
  );
  assert.deepEqual(new Set(clashes.map(({ indices }) => indices.join())), new Set(blamed));
  assert.equal(clashes.length * heads.length, repeats.length);
  for (const { row, indices, partHeads } of clashes) {
    const found = indices.map((index, at) =>
      Model.show(Model.mul(Model.read(String(partHeads[at])), part[index]))
    );
    assert.deepEqual(found, indices.map(() => String(row)));
    assert.ok(partHeads.every((head) => heads.map(Model.show).includes(String(head))));
  }
}, 1500);

const anyParts = onStages(
  2,
  6,
  (stage) =>
    fc.tuple(generators(stage), fc.array(permutation(stage), { minLength: 2, maxLength: 12 })),
);

property(
  "a part repeated until it comes round proves as that touch does",
  anyParts,
  ([_, rows]) => {
    const part = block(rows);
    const { clashes, parts, roundBlocks, ...verdict } = ok(
      Group.proveParts(Group.ofPart(part), part),
    );
    const whole = ok(Block.repeat(part, Number(parts)));
    const { repeats, ...expected } = proofOf(whole);
    assert.deepEqual(verdict, expected);
    if (mayDivide(Block.rows(whole).map((row) => Model.read(String(row))))) return;
    assert.deepEqual([roundBlocks, clashes.length * Number(parts)], [1n, repeats.length]);
  },
  500,
);

property("only a part that ends where a part starts has a proof", anyParts, ([rows, part]) => {
  const starts = closure(rows).map((head) => Model.show(Model.mul(head, part[0])));
  assert.equal(
    Either.isRight(Group.proveParts(groupOf(rows), block(part))),
    starts.includes(Model.show(part.at(-1))),
  );
}, 500);

Deno.test("a part that starts away from rounds is not judged by its last row alone", () => {
  const group = Group.plainBobLeadHeads(4);
  assert.equal(
    failure(Group.proveParts(group, block("2134 1234 1342")), "NotAPartHead").message,
    "The part runs from 2134 to 1342, where no part starts: 3142 is not one of the part heads",
  );
  failure(Group.proveParts(group, block("123 213")), "IncompatibleStages");
});

Deno.test("the parts of a huge group are never listed", () => {
  const rounds = Model.rounds(33);
  const swapped = rounds.toSpliced(0, 2, 1, 0);
  const prove = (rows) => ok(Group.alternating(33).pipe(Group.proveParts(block(rows))));
  const extent = prove([rounds, swapped, rounds]);
  assert.deepEqual([extent.isTrue, extent.extents, extent.isRoundBlock], [true, 1, false]);
  assert.deepEqual(prove([rounds, rounds, rounds]).clashes.map(({ indices }) => indices), [[0, 1]]);
});
