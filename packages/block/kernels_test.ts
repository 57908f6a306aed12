import assert from "node:assert/strict";
import { simd } from "./internal/simd.ts";
import { testBulkOperations } from "./testdata/bulk_laws.ts";

Deno.test("the kernel loads without permissions", { permissions: "none" }, () => assert.ok(simd()));

testBulkOperations("WebAssembly");
