import assert from "node:assert/strict";
import { simd } from "./internal/simd.ts";
import { testBulkOperations } from "./testdata/bulk_laws.ts";

// As on a page whose content security policy forbids WebAssembly. Each test file has its own globals.
WebAssembly.Module = function () {
  throw new WebAssembly.CompileError("refused by the host");
};

Deno.test("the kernel does not load", () => assert.equal(simd(), null));

testBulkOperations("JavaScript");
