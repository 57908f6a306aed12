/** Checks in headless Chromium how an SVG sits in a page. */

import { Block } from "@handstroke/block";
import { Diagram } from "@handstroke/diagram";
import assert from "node:assert/strict";
import { withBrowser } from "#testing/browser.ts";
import { ok } from "#testing/results.ts";
import { block } from "#testing/values.ts";

const svgSaying = (text: string, theme?: Diagram.Theme) => {
  const rows = Block.mapAnnotations(block("1234 2143 2413 2143"), () => text);
  return ok(Diagram.toSvg(ok(Diagram.block(rows, { title: text })), { theme }));
};

Deno.test("an SVG in a page", (t) =>
  withBrowser(async (browser) => {
    const page = await browser.newPage();

    await t.step("it follows the colour scheme of the page, inline and as an image", async () => {
      const forms = [
        (svg: string) => svg,
        (svg: string) => `<img src="data:image/svg+xml,${encodeURIComponent(svg)}">`,
      ];
      const pixels = async (scheme: string, html: string) => {
        await page.setContent(`<div style="color-scheme: ${scheme}">${html}</div>`);
        return await page.locator("div > *").screenshot();
      };
      for (const form of forms) {
        const light = await pixels("light", form(svgSaying("Rows")));
        const dark = await pixels("dark", form(svgSaying("Rows")));
        assert.ok(!light.equals(dark));
        assert.ok(light.equals(await pixels("dark", form(svgSaying("Rows", "light")))));
        assert.ok(dark.equals(await pixels("light", form(svgSaying("Rows", "dark")))));
      }
    });

    await t.step("it sets no colour scheme on the page or on other SVG", async () => {
      await page.setContent(`<svg></svg>${svgSaying("Rows")}`);
      for (const selector of ["html", "svg >> nth=0"]) {
        const scheme = await page.locator(selector).evaluate((node) =>
          getComputedStyle(node).colorScheme
        );
        assert.equal(scheme, "normal");
      }
    });

    await t.step("it is light in print, even on a page that is always dark", async () => {
      const printed = await browser.newPage();
      await printed.emulateMedia({ media: "print" });
      await printed.setContent(`<div style="color-scheme: dark">${svgSaying("Rows")}</div>`);
      const paper = await printed.locator("svg > rect").evaluate((node) =>
        getComputedStyle(node).fill
      );
      assert.equal(paper, "rgb(255, 255, 255)");
      await printed.close();
    });

    await t.step("its text stays inside it", async () => {
      for (
        const text of [
          "W".repeat(40),
          "m".repeat(40),
          "Double Norwich Court Bob Caters",
          "0".repeat(40),
        ]
      ) {
        await page.setContent(svgSaying(text));
        const [outer, inner] = await Promise.all(
          ["svg > rect", "svg > g"].map((selector) => page.locator(selector).boundingBox()),
        );
        assert.ok(
          outer && inner && inner.x >= outer.x && inner.x + inner.width <= outer.x + outer.width,
          text,
        );
      }
    });
  }));
