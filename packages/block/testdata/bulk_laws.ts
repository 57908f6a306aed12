import { Block } from "@handstroke/block";
import fc from "fast-check";
import assert from "node:assert/strict";
import * as Model from "#testing/model.ts";
import { permutation, property } from "#testing/property.ts";
import { ok } from "#testing/results.ts";
import { block, change, row, texts } from "#testing/values.ts";

/** Holds the bulk operations to the model on every stage, on whichever path the host allows. */
export function testBulkOperations(path) {
  for (let stage = 1; stage <= 33; stage++) {
    const inputs = fc.tuple(
      permutation(stage),
      fc.array(permutation(stage), { minLength: 1, maxLength: 90, size: "max" }),
    );
    property(`${path}: bulk work on ${stage}`, fc.noBias(inputs), ([start, changes]) => {
      const rows = Model.ring(start, changes);
      const made = ok(Block.fromChanges(changes.map(change), row(start)));
      assert.deepEqual(texts(made), rows.map(Model.show));
      assert.deepEqual(
        texts(ok(Block.preMul(made, row(changes[0])))),
        rows.map((row) => Model.show(Model.mul(changes[0], row))),
      );
      assert.deepEqual(
        texts(ok(Block.repeat(made, 2))),
        Model.ring(start, [...changes, ...changes]).map(Model.show),
      );
      for (const some of [rows, [...rows, rows[rows.length >> 1], start], [...rows, start]]) {
        const { repeats: _, ...verdict } = Block.prove(block(some));
        assert.deepEqual(verdict, {
          ...Model.prove(some),
          areRepeatsCut: false,
          isAcceptedTruth: false,
        });
        assert.equal(
          Block.allDistinct(block(some)),
          new Set(some.slice(0, -1).map(Model.show)).size === some.length - 1,
        );
      }
    }, 6);
  }

  Deno.test(`${path}: blocks longer than the kernel's chunks`, () => {
    const lead = Model.changes("3.1.E.3.1.3.1.3.9.1.3.1.5", 11);
    const changes = Array.from({ length: 20_001 }, (_, at) => lead[at % lead.length]);
    const queens = Model.read("13579E24680");
    const made = ok(Block.preMul(ok(Block.fromChanges(changes.map(change))), row(queens)));
    assert.deepEqual(texts(made), Model.ring(queens, changes).map(Model.show));
  });
}
