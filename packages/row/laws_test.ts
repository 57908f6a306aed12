import { Change, Row, RowBuffer } from "@handstroke/row";
import * as Equal from "effect/Equal";
import * as Hash from "effect/Hash";
import fc from "fast-check";
import assert from "node:assert/strict";
import * as Model from "#testing/model.ts";
import { permutation, property } from "#testing/property.ts";
import { ok } from "#testing/results.ts";
import { change, row } from "#testing/values.ts";

function is(actual, expected) {
  assert.deepEqual(Row.bells(actual), expected);
  // The stored form must be the same too, however the row was made.
  assert.ok(Equal.equals(actual, row(expected)));
  assert.equal(Hash.hash(actual), Hash.hash(row(expected)));
}

for (let stage = 0; stage <= 33; stage++) {
  const rows = fc.tuple(permutation(stage), permutation(stage), permutation(stage));
  property(`rows on ${stage} obey the laws, and agree with the model`, rows, ([x, y, z]) => {
    const [a, b, c] = [x, y, z].map(row);
    const rounds = Model.rounds(stage);
    const mul = (left, right) => ok(Row.mul(left, right));
    is(mul(a, b), Model.mul(x, y));
    is(mul(mul(a, b), c), Model.mul(x, Model.mul(y, z)));
    is(mul(a, Row.rounds(stage)), x);
    is(Row.product([a, b, c]), Model.mul(x, Model.mul(y, z)));
    is(Row.product(stage)(new Set([a])), x);
    is(ok(Row.mulAll([], stage)), rounds);
    is(Change.next(a, change(y)), Model.mul(x, y));
    const fixed = RowBuffer.makeOn(stage);
    for (const factor of [a, b]) RowBuffer.timesInto(fixed, fixed, factor);
    is(RowBuffer.toRow(fixed), Model.mul(x, y));
    is(Row.inverse(a), Model.inverse(x));
    is(mul(Row.inverse(a), a), rounds);
    is(mul(ok(Row.transpositionTo(a, b)), a), y);
    is(mul(Row.unsafeTranspositionTo(a, b), a), y);
    is(ok(Row.pow(a, 3)), Model.mul(x, Model.mul(x, x)));
    is(ok(Row.pow(a, -1n)), Model.inverse(x));
    is(ok(Row.unrank(Row.rank(a), stage)), x);
    assert.equal(Row.format(a), Model.show(x));
    assert.equal(Row.parity(a), Model.isEven(x) ? "even" : "odd");
    assert.equal(Row.isRounds(a), Model.show(x) === Model.show(rounds));
    assert.equal(
      Row.fastHash(a),
      x.reduce((sum, bell, at) => sum + BigInt(bell) * BigInt(stage) ** BigInt(at), 0n),
    );

    const differ = x.findIndex((bell, place) => bell !== y[place]);
    assert.equal(Row.Order(a, b), differ < 0 ? 0 : Math.sign(x[differ] - y[differ]));
    assert.equal(Row.Equivalence(a, b), differ < 0);

    let order = 1;
    for (let power = x; power.some((bell, place) => bell !== place); order++) {
      power = Model.mul(power, x);
    }
    assert.equal(Row.order(a), order);
    assert.equal(Row.closure(a).length, order);
    assert.deepEqual(Row.cycles(a).flat().sort((p, q) => p - q), rounds);

    const buffer = RowBuffer.make();
    ok(RowBuffer.mulInto(buffer, a, b));
    ok(RowBuffer.mulInto(buffer, c, buffer));
    ok(RowBuffer.mulInto(buffer, buffer, buffer));
    const product = Model.mul(z, Model.mul(x, y));
    const kept = RowBuffer.toRow(buffer);
    RowBuffer.inverseInto(buffer, buffer);
    is(kept, Model.mul(product, product));
    is(RowBuffer.toRow(buffer), Model.inverse(Model.mul(product, product)));

    is(ok(Change.apply(a, ok(Change.between(a, b)))), y);
    is(ok(Change.apply(ok(Change.apply(a, change(y))), Change.inverse(change(y)))), x);
  }, 20);
}

Deno.test("rank is the position in the sorted extent", () => {
  assert.deepEqual(Model.extent(5).map((bells) => Number(Row.rank(row(bells)))), Model.rounds(120));
});
