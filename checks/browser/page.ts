/** Drives the example page in headless Chromium. */

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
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
  name: string,
): Promise<void> {
  const course = Model.course(Model.changes(notation, stage));
  const { verdict, svg } = await shown(page);
  assert.equal(
    verdict,
    `${course.length - 1} changes on ${stage} bells (${name}): true, and comes round`,
  );
  assert.deepEqual(pathOf(columnsOf(svg, stage), bell), course.map((row) => row.indexOf(bell)));
}

const example = (name: string) =>
  Deno.readTextFileSync(new URL(`../../examples/${name}`, import.meta.url));

const TABLE = `224 Plain Bob Major
23456  W  H
45236  -  -
23456  -  -`;

async function paste(page: Page, t: Deno.TestContext): Promise<void> {
  const box = page.getByLabel("Paste or drop");
  const pasted = async (text: string) => {
    await box.fill(text);
    return await shown(page);
  };

  await t.step("it opens with a table, proved", async () => {
    assert.match((await shown(page)).verdict, /^120 changes .*: true/);
  });

  await t.step(
    "rows, Siril, a composition and a table each get a verdict, music and a line",
    async () => {
      const course = Model.course(Model.changes("-16-14,12", 6));
      const forms = [
        [course.map(Model.show).join("\n"), "40 changes on 6 bells (Minor)", /^$/],
        ['6 bells\nprove 5(&-16-14,+12, "@")', "40 changes on 6 bells (Minor)", /164523\n/],
        [example("spliced.toml"), "224 changes on 8 bells (Major)", /^224 .*Spliced/],
        [TABLE, "224 changes on 8 bells (Major)", /\n45236 +- +-/],
        ["Little Bob Minor", "40 changes on 6 bells (Minor)", /^40 Little Bob Minor/],
      ] as const;
      for (const [text, size, table] of forms) {
        const { verdict, svg } = await pasted(text);
        assert.equal(await page.locator("#error").textContent(), "");
        assert.equal(verdict, `${size}: true, and comes round`);
        assert.match(await page.locator("#table").textContent(), table);
        assert.match(await page.locator("#music").innerText(), /Total score/);
        if (size.startsWith("224")) assert.match(svg, /224 changes: true/);
        else assert.deepEqual(pathOf(columnsOf(svg, 6), 5), course.map((row) => row.indexOf(5)));
      }
    },
  );

  await t.step("an error is shown as text, and dims the old verdict and picture", async () => {
    const opacity = () => page.locator("#results").evaluate((e) => getComputedStyle(e).opacity);
    const before = await pasted(TABLE);
    assert.deepEqual(await pasted('version = 1\nmethod = "<b>Nonesuch</b>"'), before);
    assert.match(await page.getByRole("alert").innerText(), /<b>Nonesuch<\/b>/);
    assert.ok(Number(await opacity()) < 0.5);
    await pasted(TABLE);
    assert.equal(await opacity(), "1");
  });

  await t.step("rows that cannot be rung are refused, unless jumps are accepted", async () => {
    await pasted("1234\n2143\n4231\n4321\n3412\n3142\n1324\n1234");
    assert.match(await page.getByRole("alert").innerText(), /missing/);
    await page.getByLabel("Accept jumps").check();
    assert.match((await shown(page)).verdict, /^7 changes .*: true/);
  });

  await t.step("a touch too long to draw has a verdict, and a vast one is not rung", async () => {
    const touch = (calling: string) =>
      `version = 1\nmethod = "Cambridge Surprise Major"\ncalling = "${calling}"`;
    const { verdict, svg } = await pasted(touch("100(3H)"));
    assert.match(verdict, /^67200 changes .*: false/);
    assert.match(svg, /^<p>Too many changes to draw/);
    await pasted(touch("60000(3H)"));
    assert.match(await page.getByRole("alert").innerText(), /1,000,000/);
  });

  await t.step("a dropped file goes into the box, whatever its encoding", async () => {
    const dataTransfer = await page.evaluateHandle((text) => {
      const units = Uint16Array.from(`\ufeff${text}`, (char) => char.charCodeAt(0));
      const transfer = new DataTransfer();
      transfer.items.add(new File([units], "touch.toml"));
      return transfer;
    }, example("stedman.toml"));
    await box.dispatchEvent("drop", { dataTransfer });
    await page.getByRole("status").getByText("168 changes on 7 bells").waitFor();
    assert.equal(await box.inputValue(), example("stedman.toml"));
  });

  await t.step("a library adds its methods", async () => {
    await pasted("Ours Surprise Minor");
    await page.getByLabel("Add a library").setInputFiles({
      name: "S6",
      mimeType: "text/plain",
      buffer: Buffer.from("*** S6\nOurs e &-3-4-2-3-34-3\n"),
    });
    await page.getByRole("status").getByText("120 changes on 6 bells").waitFor();
  });
}

async function type(page: Page, t: Deno.TestContext): Promise<void> {
  const field = (label: string) => page.getByLabel(label, { exact: true });

  await t.step("a title is drawn", async () => {
    await field("Start from").selectOption("Title");
    await assertPath(page, "-38-14-1258-36-14-58-16-78,12", 8, 7, "Major");
  });

  await t.step("a calling is proved as it is typed", async () => {
    await field("Title").fill("Plain Bob Minor");
    await field("Calling").pressSequentially("WH");
    assert.match((await shown(page)).verdict, /does not come round/);
    await field("Calling").pressSequentially("WH");
    const { verdict, svg } = await shown(page);
    assert.equal(verdict, "120 changes on 6 bells (Minor): true, and comes round");
    assert.equal(svg.match(/>Bob</g)?.length, 4);
    await field("Calling").pressSequentially("WHWH");
    assert.equal(
      (await shown(page)).verdict,
      "240 changes on 6 bells (Minor): false, and comes round",
    );
    assert.equal(await page.getByText("#120", { exact: true }).count(), 2);
    await field("Calling").clear();
  });

  await t.step("place notation is drawn, with the bell that is chosen", async () => {
    await field("Start from").selectOption("Place notation");
    await field("Place notation").fill("3,1.5.1.5.1");
    await field("Number of bells").fill("5");
    await field("Follow bell").fill("3");
    await assertPath(page, "3,1.5.1.5.1", 5, 2, "Doubles");
  });

  await t.step("so are the grid and the calls", async () => {
    await field("Show").selectOption("Grid");
    assert.equal(columnsOf((await shown(page)).svg, 5)[0].lines.size, 5);
    await field("Show").selectOption("Bob and single");
    assert.equal((await shown(page)).verdict, "Bob 3.1, Single 3.123");
  });

  await t.step("every control has a label", async () => {
    const labels = await page.locator("input, select, textarea").evaluateAll((controls) =>
      controls.map(({ labels }) => labels.length)
    );
    assert.deepEqual(new Set(labels), new Set([1]));
  });
}

async function search(page: Page, t: Deno.TestContext): Promise<void> {
  const state = page.locator("#search-state");
  const tables = page.locator("#found pre");
  const start = async (method: string, length: string, seconds: string) => {
    await page.getByLabel("Method to compose in").fill(method);
    await page.getByLabel("Length").fill(length);
    await page.getByLabel("Seconds").fill(seconds);
    await page.getByRole("button", { name: "Search" }).click();
  };
  await page.getByText("Search for a composition").click();

  await t.step("a search runs in a worker while the page proves, and can be stopped", async () => {
    await start("Yorkshire Surprise Major", "peal", "600");
    await tables.first().waitFor();
    assert.equal(page.workers().length, 1);
    await page.getByRole("button", { name: "Prove and draw" }).first().dispatchEvent("click");
    assert.match((await shown(page)).verdict, /^5[0-2]\d\d changes .*: true, and comes round$/);
    assert.equal(await state.innerText(), "Searching…");
    const closed = new Promise((resolve) => page.workers()[0].on("close", resolve));
    await page.getByRole("button", { name: "Stop" }).click();
    await closed;
    assert.equal(await state.innerText(), "Stopped");
    assert.match(await tables.first().innerText(), /^5\d{3} Yorkshire Surprise Major\n/);
  });

  await t.step("a search ends by itself, with its best few in order", async () => {
    await start("Plain Bob Minor", "120", "2");
    await state.getByText(/these/i).waitFor();
    const scores = (await page.locator("#found p").allInnerTexts())
      .map((text) => Number(text.split(" ")[1]));
    assert.deepEqual([scores.length, scores], [3, scores.toSorted((a, b) => b - a)]);
  });

  await t.step("an impossible search says why", async () => {
    await start("Plain Bob Minor", "a while", "2");
    assert.match(await state.innerText(), /^The length is a number/);
    await start("Plain Bob Minor", "300 to 200", "2");
    await state.getByText(/length/).waitFor();
    assert.equal(await tables.count(), 0);
    await start("Plain Bob Minor", "7", "2");
    await state.getByText(/^There is no such composition\. .*7 changes/).waitFor();
  });
}

Deno.test("the example page", async (t) => {
  await using server = await servePage(0);
  assert.equal(server.addr.hostname, "127.0.0.1");
  const home = `http://127.0.0.1:${server.addr.port}/`;
  await withBrowser(async (browser) => {
    const page = await browser.newPage();
    page.setDefaultTimeout(15_000);
    const requests: Array<string> = [];
    const errors: Array<string> = [];
    page.on("request", (request) => requests.push(request.url()));
    page.on("pageerror", ({ message }) => errors.push(message));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await page.goto(home);
    await paste(page, t);
    await type(page, t);
    await search(page, t);
    assert.deepEqual(errors, []);
    assert.deepEqual(requests.filter((url) => !url.startsWith(home)), []);
  });
});
