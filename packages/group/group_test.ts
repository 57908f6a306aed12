import { Block } from "@handstroke/block";
import { Group } from "@handstroke/group";
import { Row } from "@handstroke/row";
import * as Model from "#testing/model.ts";
import { onStages, permutation, property } from "#testing/property.ts";
import { failure, ok } from "#testing/results.ts";
import { row, texts } from "#testing/values.ts";
import * as Equal from "effect/Equal";
import * as Hash from "effect/Hash";
import fc from "fast-check";
import assert from "node:assert/strict";
import { generators, groupOf, sorted } from "./testdata/arbitrary.ts";
import { closure, M12, M24 } from "./testdata/groups.ts";

const listed = (group) => Array.from(Group.elements(group), Row.format);
const factorial = (n) => n === 0 ? 1n : BigInt(n) * factorial(n - 1);

const cases = onStages(0, 7, (stage) =>
  fc.record({
    rows: generators(stage),
    others: generators(stage),
    probe: permutation(stage),
    bells: fc.shuffledSubarray(Model.rounds(stage)),
  }));

property("a group has the elements that brute force finds", cases, ({ rows, probe }) => {
  const group = groupOf(rows);
  const expected = sorted(closure(rows));
  assert.equal(Group.order(group), BigInt(expected.length));
  assert.deepEqual(listed(group), expected);
  assert.deepEqual(texts(ok(Group.toBlock(group))), [...expected, expected[0]]);
  assert.equal(Group.has(group, row(probe)), expected.includes(Model.show(probe)));
  assert.ok(Equal.equals(ok(Group.generatedBy(Group.generators(group), group.stage)), group));
}, 300);

property("the structure of a group agrees with brute force", cases, ({ rows, probe, bells }) => {
  const group = groupOf(rows);
  const all = closure(rows);
  const orbits = probe.map((_, home) => [...new Set(all.map((g) => g[home]))].sort());
  assert.deepEqual(Group.orbits(group), orbits.filter((orbit, home) => orbit[0] === home));
  assert.deepEqual(
    listed(ok(Group.stabiliser(group, bells))),
    sorted(all.filter((g) => bells.every((bell) => g[bell] === bell))),
  );
  assert.deepEqual(
    listed(ok(Group.conjugate(group, row(probe)))),
    sorted(all.map((g) => Model.mul(Model.mul(probe, g), Model.inverse(probe)))),
  );
  assert.deepEqual(listed(Group.evenSubgroup(group)), sorted(all.filter(Model.isEven)));
  assert.equal(Group.isEven(group), all.every(Model.isEven));
  assert.equal(
    Group.isAbelian(group),
    all.every((a) => all.every((b) => `${Model.mul(a, b)}` === `${Model.mul(b, a)}`)),
  );
  assert.equal(Group.isCyclic(group), all.some((g) => closure([g]).length === all.length));
}, 200);

property("subgroups and equality agree with brute force", cases, ({ rows, others }) => {
  const [a, b] = [rows, others].map((rows) => new Set(sorted(closure(rows))));
  assert.equal(Group.isSubgroupOf(groupOf(rows), groupOf(others)), a.isSubsetOf(b));
  assert.equal(
    Group.Equivalence(groupOf(rows), groupOf(others)),
    a.isSubsetOf(b) && b.isSubsetOf(a),
  );
  const again = groupOf(closure(rows).reverse());
  assert.ok(Equal.equals(again, groupOf(rows)));
  assert.equal(Hash.hash(again), Hash.hash(groupOf(rows)));
  assert.deepEqual(Group.randomElement(again, a.size), Group.randomElement(groupOf(rows), a.size));
}, 200);

property("cosets agree with brute force", cases, ({ rows, probe }) => {
  const group = groupOf(rows);
  const all = closure(rows);
  const left = sorted(all.map((g) => Model.mul(probe, g)));
  const right = sorted(all.map((g) => Model.inverse(Model.mul(g, probe)))).map((text) =>
    Model.show(Model.inverse(Model.read(text)))
  );
  assert.deepEqual(Array.from(ok(Group.leftCoset(group, row(probe))), Row.format), left);
  assert.deepEqual(Array.from(ok(Group.rightCoset(group, row(probe))), Row.format), right);
  for (const at of [0, all.length >> 1, -1]) {
    assert.equal(String(ok(Group.leftRepresentative(group, row(left.at(at))))), left[0]);
    assert.equal(String(ok(Group.rightRepresentative(group, row(right.at(at))))), right[0]);
  }
}, 200);

property(
  "a small group among many bells is listed in order",
  onStages(8, 33, (stage) => fc.tuple(generators(6), permutation(stage))),
  ([small, by]) => {
    const rows = small.map((g) =>
      Model.mul(Model.mul(by, [...g, ...Model.rounds(by.length).slice(6)]), Model.inverse(by))
    );
    const all = closure(rows);
    assert.deepEqual(listed(groupOf(rows)), sorted(all));
    assert.deepEqual(
      Array.from(ok(Group.leftCoset(groupOf(rows), row(by))), Row.format),
      sorted(all.map((g) => Model.mul(by, g))),
    );
    assert.ok(ok(Group.isGroup(all.map(row))));
  },
  200,
);

property(
  "isGroup agrees with the definition",
  onStages(1, 5, (stage) =>
    fc.tuple(
      generators(stage),
      fc.array(permutation(stage), { maxLength: 1 }),
      fc.array(fc.nat(), { maxLength: 1 }),
      fc.nat(9),
    )),
  ([rows, added, dropped, repeats]) => {
    const kept = closure(rows).filter((_, at, all) => at !== dropped[0] % all.length);
    const set = [...kept.slice(0, repeats), ...kept, ...added];
    const known = new Set(set.map(Model.show));
    const expected = set.length > 0 &&
      set.every((a) => set.every((b) => known.has(Model.show(Model.mul(a, b)))));
    assert.equal(ok(Group.isGroup(set.map(row))), expected);
    assert.equal(ok(Group.isGroup(set.map(row).reverse().values())), expected);
  },
  500,
);

Deno.test("isGroup on the smallest sets, and with a duplicate in place of an element", () => {
  assert.ok(!ok(Group.isGroup([])));
  assert.ok(ok(Group.isGroup([Row.empty()])));
  assert.ok(!ok(Group.isGroup([row("21")])));
  const extent = Model.extent(7).map(row);
  assert.ok(ok(Group.isGroup(extent)));
  assert.ok(!ok(Group.isGroup(extent.with(17, extent[4000]))));
});

property(
  "a cartesian product varies the first set fastest",
  fc.array(fc.array(permutation(4), { maxLength: 3 }), { maxLength: 5 }),
  (sets) => {
    const size = sets.length === 0 ? 0 : sets.reduce((size, set) => size * set.length, 1);
    const expected = Model.rounds(size).map((index) =>
      sets.reduce((product, set) => {
        const factor = set[index % set.length];
        index = Math.floor(index / set.length);
        return Model.mul(product, factor);
      }, Model.rounds(4))
    );
    assert.deepEqual(
      ok(Group.cartesianProduct(sets.map((set) => set.map(row)))).map(Row.format),
      expected.map(Model.show),
    );
  },
  500,
);

Deno.test("large groups have their published orders", () => {
  assert.equal(Group.order(groupOf(M12)), 95_040n);
  assert.equal(Group.order(groupOf(M24)), 244_823_040n);
  assert.equal(Group.order(ok(Group.stabiliser(groupOf(M24), "7"))), 10_200_960n);
  assert.equal(Group.order(ok(Group.stabiliser(groupOf(M24), "E3"))), 443_520n);
  const swaps = Model.rounds(32).map((place) =>
    Model.rounds(33).toSpliced(place, 2, place + 1, place)
  );
  for (const rows of [swaps, swaps.toReversed(), [swaps[31], [...Model.rounds(33).slice(1), 0]]]) {
    assert.equal(Group.order(groupOf(rows)), 8683317618811886495518194401280000000n);
  }
  assert.equal(Group.order(Group.evenSubgroup(groupOf(swaps))), factorial(33) / 2n);
  // Eleven threes of bells, in any order and each in any order.
  const threes = [
    swaps[0],
    swaps[1],
    [...Model.rounds(33).slice(3), 0, 1, 2],
    Model.rounds(33).toSpliced(0, 6, 3, 4, 5, 0, 1, 2),
  ];
  assert.equal(Group.order(groupOf(threes)), 6n ** 11n * factorial(11));
});

Deno.test("groups of many batches are listed as brute force lists them", () => {
  const inCourse = Model.extent(8).filter(Model.isEven);
  for (
    const [group, all] of [[groupOf(M12), closure(M12)], [Group.symmetric(8), Model.extent(8)], [
      Group.alternating(8),
      inCourse,
    ]]
  ) {
    const expected = sorted(all).join();
    assert.ok(listed(group).join() === expected);
    assert.ok(Block.rows(ok(Group.toBlock(group))).join() === expected);
  }
});

property(
  "a coset of many batches is in order, with nothing missing",
  onStages(9, 12, (stage) => fc.tuple(generators(stage), permutation(stage))),
  ([rows, by]) => {
    const group = groupOf(rows);
    fc.pre(Group.order(group) > 1024 && Group.order(group) < 20_000);
    const all = closure(rows);
    assert.ok(
      [...ok(Group.leftCoset(group, row(by)))].join() ===
        sorted(all.map((g) => Model.mul(by, g))).join(),
    );
    assert.ok(Block.rows(ok(Group.toBlock(group))).join() === sorted(all).join());
  },
  10,
);

Deno.test("elements are lazy, and each pass has its own place", () => {
  const elements = Group.elements(Group.symmetric(33));
  const [one, other] = [elements[Symbol.iterator](), elements[Symbol.iterator]()];
  for (let rank = 0n; rank < 2000n; rank++) assert.equal(Row.rank(one.next().value), rank);
  assert.ok(Row.isRounds(other.next().value));
});

Deno.test("random elements are in the group, and evenly spread", () => {
  const group = groupOf(M24);
  for (const seed of [0, -1, 2 ** 53 - 1]) {
    assert.ok(Group.has(group, ok(Group.randomElement(group, seed))));
  }
  const small = Group.symmetric(4);
  const draws = Map.groupBy(
    Model.rounds(4800),
    (seed) => String(ok(Group.randomElement(small, seed))),
  );
  assert.equal(draws.size, 24);
  // The 99.9th percentile of chi-squared with 23 degrees of freedom.
  assert.ok(
    [...draws.values()].reduce((sum, { length }) => sum + (length - 200) ** 2 / 200, 0) < 49.7,
  );
  for (const seed of [NaN, 0.5, 2 ** 53, "1"]) {
    failure(Group.randomElement(small, seed), "InvalidArgument");
  }
});

Deno.test("mixed stages are an error, or simply not members", () => {
  const [major, minimus] = [Row.rounds(8), Row.rounds(4)];
  const group = Group.symmetric(8);
  for (
    const result of [
      Group.generatedBy([major, minimus]),
      Group.generatedBy([minimus], 8),
      Group.isGroup([major, minimus]),
      Group.cartesianProduct([[major], [], [minimus]]),
      ...["conjugate", "leftCoset", "rightCoset", "leftRepresentative", "rightRepresentative"].map((
        name,
      ) => group.pipe(Group[name](minimus))),
    ]
  ) {
    assert.equal(
      failure(result, "IncompatibleStages").message,
      "Incompatible stages: Major (lhs), Minimus (rhs)",
    );
  }
  assert.ok(!Group.has(group, minimus));
  assert.ok(!Group.isSubgroupOf(Group.trivial(4), group));
  assert.ok(!Equal.equals(Group.trivial(4), Group.trivial(8)));
});

Deno.test("a group needs a row or a stage", () => {
  failure(Group.generatedBy([]), "NoGenerators");
  for (const stage of [NaN, 1.5, 34, null]) failure(Group.generatedBy([], stage), "InvalidStage");
  assert.deepEqual(listed(ok(Group.generatedBy([], 3))), ["123"]);
});

Deno.test("more rows than the limit are refused", () => {
  failure(Group.toBlock(Group.symmetric(12)), "LimitExceeded");
  const sets = Array(2000).fill([row("12"), row("21")]);
  failure(Group.cartesianProduct(sets), "LimitExceeded");
  assert.deepEqual(ok(Group.cartesianProduct([...sets, []])), []);
});

Deno.test("a group prints its generators, and shares no array", () => {
  const rows = [row("1342"), row("1423"), row("2134")];
  const group = ok(Group.generatedBy(rows));
  for (const array of [rows, Group.generators(group), Group.orbits(group)[0], group.toJSON()]) {
    array.length = 0;
  }
  assert.equal(Deno.inspect(group), "Group(order 24: 1342 2134)");
  assert.equal(String(group), "<1342, 2134>");
  assert.equal(JSON.stringify(Group.trivial(4)), '["1234"]');
});
