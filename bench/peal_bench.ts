import { Block } from "@handstroke/block";
import { prove } from "@handstroke/prove/core";
import { Touch } from "@handstroke/touch";
import { ok } from "#testing/results.ts";

const peal = { method: "Cambridge Surprise Major", calling: "5(2M 2W 3H)" };
const rows = Touch.plainBlock(ok(Touch.fromComposition(peal)));

Deno.bench("A peal of 5,600, from its calling to its report", () => void ok(prove(peal)));
Deno.bench("Its rows alone", () => void Block.prove(rows));
