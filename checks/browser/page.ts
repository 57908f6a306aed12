/** Drives the example page in headless Chromium. */

import assert from "node:assert/strict";
import type { Page } from "../../tools/playwright.ts";
import { withBrowser } from "#testing/browser.ts";
import * as Model from "#testing/model.ts";
import { columnsOf, pathOf } from "../../packages/diagram/testdata/read_svg.ts";
import { servePage } from "../../examples/page/serve.ts";

/** The verdict and the picture, once the page has caught up with the typing. */
async function shown(page: Page): Promise<{ verdict: string; svg: string }> {
  const picture = page.locator("#picture[aria-busy=false]");
  await picture.waitFor({ state: "attached" });
  return { verdict: await page.getByRole("status").innerText(), svg: await picture.innerHTML() };
}

async function assertPath(
  page: Page,
  notation: string,
  stage: number,
  bell: number,
): Promise<void> {
  const course = Model.course(Model.changes(notation, stage));
  const { verdict, svg } = await shown(page);
  assert.equal(verdict, `Plain course of ${course.length - 1} changes: true`);
  assert.deepEqual(pathOf(columnsOf(svg, stage), bell), course.map((row) => row.indexOf(bell)));
}

async function drive(page: Page, t: Deno.TestContext): Promise<void> {
  const field = (label: string) => page.getByLabel(label, { exact: true });

  await t.step(
    "it opens with Cambridge",
    () => assertPath(page, "-38-14-1258-36-14-58-16-78,12", 8, 7),
  );

  await t.step("a calling is proved as it is typed", async () => {
    await field("Title").fill("Plain Bob Minor");
    await field("Calling").pressSequentially("WH");
    assert.match((await shown(page)).verdict, /does not come round/);
    await field("Calling").pressSequentially("WH");
    const { verdict, svg } = await shown(page);
    assert.equal(verdict, "120 changes: true, and comes round");
    assert.equal(svg.match(/>Bob</g)?.length, 4);
    await field("Calling").pressSequentially("WHWH");
    assert.equal((await shown(page)).verdict, "240 changes: false, and comes round");
    assert.equal(await page.getByText("#120", { exact: true }).count(), 2);
    await field("Calling").clear();
  });

  await t.step("an error is shown as text, in place of the picture", async () => {
    await field("Title").fill("<b>Nonesuch</b>");
    const { verdict, svg } = await shown(page);
    assert.ok(verdict.includes("<b>Nonesuch</b>"), verdict);
    assert.equal(svg, "");
  });

  await t.step("place notation is drawn, with the bell that is chosen", async () => {
    await field("Method given by").selectOption("Place notation");
    await field("Place notation").fill("3,1.5.1.5.1");
    await field("Number of bells").fill("5");
    await field("Follow bell").fill("3");
    await assertPath(page, "3,1.5.1.5.1", 5, 2);
  });

  await t.step("so are the grid and the calls", async () => {
    await field("Show").selectOption("Grid");
    assert.equal(columnsOf((await shown(page)).svg, 5)[0].lines.size, 5);
    await field("Show").selectOption("Bob and single");
    assert.equal((await shown(page)).verdict, "Bob 3.1, Single 3.123");
  });

  await t.step("every control has a label", async () => {
    const labels = await page.locator("input, select").evaluateAll((controls) =>
      controls.map(({ labels }) => labels.length)
    );
    assert.deepEqual(new Set(labels), new Set([1]));
  });
}

Deno.test("the example page", async (t) => {
  await using server = await servePage(0);
  assert.equal(server.addr.hostname, "127.0.0.1");
  const home = `http://127.0.0.1:${server.addr.port}/`;
  await withBrowser(async (browser) => {
    const page = await browser.newPage();
    const requests: Array<string> = [];
    const errors: Array<string> = [];
    page.on("request", (request) => requests.push(request.url()));
    page.on("pageerror", ({ message }) => errors.push(message));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await page.goto(home);
    await drive(page, t);
    assert.deepEqual(errors, []);
    assert.deepEqual(requests, [home, `${home}page.js`]);
  });
});
