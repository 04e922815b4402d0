// Drives the exported pages in Chromium, offline. "./dev web" runs it.
// CHROMIUM names the browser, and SCREENSHOTS a folder for pictures of the pages.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const lesson = inProject("tests/web/class.lesson");
const folder = mkdtempSync(join(tmpdir(), "cosetscope-web-"));
const sizes = { phone: [390, 780], tablet: [820, 1100], laptop: [1366, 700] };
let browser;

function run(program, ...words) {
  return execFileSync(inProject(`build/release/bin/${program}`), words, { cwd: folder, encoding: "utf8", timeout: 60000 });
}

/** Opens a file, and fails the test if the page throws, opens a dialog or asks for anything else. */
async function withPage(file, size, use) {
  const [width, height] = sizes[size];
  const context = await browser.newContext({ offline: true, hasTouch: true, viewport: { width, height } });
  context.setDefaultTimeout(15000);
  const page = await context.newPage();
  const address = pathToFileURL(join(folder, file)).href;
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("dialog", (dialog) => faults.push(dialog.message()) && dialog.dismiss());
  page.on("request", (request) => request.url() !== address && faults.push(request.url()));
  await page.goto(address);
  await use(page);
  assert.deepEqual(faults, []);
  await context.close();
}

const textOf = async (page, id) => (await page.textContent(`#${id}`)).replaceAll("\u00a0", " ");

async function answer(page, text) {
  await page.fill("#answer", text);
  await page.press("#answer", "Enter");
  return textOf(page, "reply");
}

before(async () => {
  run("cosetscope", lesson, "--theme", "light", "--figure", "page=run.html", "--figure", "worksheet=sheet.html");
  for (const number of ["2", "10"]) run("cosetscope", "--lesson", number, "--theme", "dark", "--figure", `page=${number}.html`);
  const executablePath =
    process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium-headless-shell"], { encoding: "utf8" }).trim();
  browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--host-resolver-rules=MAP * ~NOTFOUND"] });
});

after(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

test("a run steps by key, button, slider and touch", () =>
  withPage("run.html", "tablet", async (page) => {
    assert.equal(await textOf(page, "title"), 'Cosets <b>& "friends"</b></script>');
    assert.match(await textOf(page, "text"), /^Braces \{stay\} text, and so does <img /);
    const numbers = () => page.locator("#drawnTables text").allTextContents();
    await page.waitForSelector("#drawnTables text");
    assert.ok(!(await numbers()).includes("2"));
    await page.keyboard.press("ArrowRight");
    assert.equal(await textOf(page, "headline"), "Definition: 1·a = 2");
    assert.ok((await numbers()).includes("2"));
    await page.tap("#next");
    await page.tap("#next");
    assert.equal(await textOf(page, "reason"), "Row 1 of a³ closes, so 3·a = 1.");
    await page.fill("#slider", "13");
    assert.equal(await textOf(page, "headline"), "Finished: order 6");

    const session = await page.context().newCDPSession(page);
    const { y } = await page.locator("#reason").boundingBox();
    for (const [type, x] of [["touchStart", 500], ["touchMove", 400], ["touchMove", 300], ["touchEnd"]])
      await session.send("Input.dispatchTouchEvent", { type, touchPoints: x ? [{ x, y: y + 5 }] : [] });
    await page.waitForFunction(() => document.querySelector("#pages").selectedIndex === 1);
    await page.keyboard.press("ArrowRight");
    assert.equal(await textOf(page, "headline"), "Definition: 1·b = 2");
  }));

test("a wrong prediction holds the run, and any right one moves it", () =>
  withPage("run.html", "laptop", async (page) => {
    await page.check("#predicts");
    assert.ok(await page.isHidden("#answer"));
    await page.fill("#slider", "2");
    assert.match(await answer(page, "3a = 2"), /^Not quite/);
    assert.match(await answer(page, "3c = 1"), /^Write an equation/);
    assert.equal(await textOf(page, "place"), "3 / 19");
    assert.equal(await answer(page, "3 = 1·A"), "Right.");
    assert.equal(await textOf(page, "headline"), "Deduction 1: 3·a = 1");
    await page.fill("#slider", "6");
    assert.match(await answer(page, "4a^-1=5"), /^Right: .* another first/);
  }));

test("a lesson keeps its questions of every kind", async () => {
  await withPage("2.html", "laptop", async (page) => {
    assert.match(await answer(page, "5 = 1"), /^Not quite/);
    assert.equal(await answer(page, "2 = 5"), "Right.");
    await page.selectOption("#pages", { index: 1 });
    await page.click("text=A deduction was false");
    assert.match(await textOf(page, "reply"), /Every entry is true/);
    await page.click("text=a³ is the identity");
    assert.match(await textOf(page, "outcome"), /^Ha⁴ = Ha/);
    await page.selectOption("#pages", { index: 4 });
    assert.match(await answer(page, "6"), /Six steps do come home/);
    assert.equal(await answer(page, " 3 "), "Right.");
  });
  await withPage("10.html", "laptop", async (page) => {
    assert.match(await answer(page, "(1 2)"), /^Not quite/);
    assert.equal(await answer(page, "(4,3) (2 1)"), "Right.");
  });
});

test("a worksheet outlasts a reload, and its file is marked", () =>
  withPage("sheet.html", "phone", async (page) => {
    const [square, other] = [0, 1].map((index) => page.locator("section").nth(index));
    assert.match(await square.textContent(), /say <\/textarea> what/);
    await page.click("#save");
    assert.match(await textOf(page, "saved"), /name first/);
    await page.fill("#student", '=Zoë, "# 7"');
    await square.getByText("More rows").click();
    await square.getByLabel("9·a", { exact: true }).fill("12");
    await square.locator("textarea").fill("1b = 1\n1a = 2\n2a = 3\n3a = 4\n4a = 1\n2b = 4\n4b = 2\n3b = 3");
    await square.getByLabel("The index of H is").fill("4");
    await other.locator("textarea").fill("1a = 2\n2a = 1");
    await page.reload();
    assert.equal(await square.getByLabel("9·a", { exact: true }).inputValue(), "12");

    const [download] = await Promise.all([page.waitForEvent("download"), page.click("#save")]);
    await download.saveAs(join(folder, "mine.work"));
    const rows = run("cosetscope-cli", "mark", lesson, "mine.work", "--csv", "-").split("\n");
    assert.equal(rows[1], `mine.work,"'=Zoë, ""#7""",1,,,yes,yes,8,8,1,right,`);
    const line = Number(/",2,(\d+),.*no row of a table closes/.exec(rows[2])[1]);
    assert.equal(readFileSync(join(folder, "mine.work"), "utf8").split("\n")[line - 1], "2a = 1");
  }));

test("a worksheet holds only its questions", () =>
  withPage("sheet.html", "laptop", async (page) => {
    const { exercises } = JSON.parse(await textOf(page, "data"));
    assert.deepEqual(Object.keys(exercises[0]), ["heading", "caption", "question", "columns", "words"]);
  }));

for (const size of Object.keys(sizes)) {
  test(`no page is wider than a ${size}`, async () => {
    for (const file of ["run.html", "2.html", "sheet.html"]) {
      await withPage(file, size, async (page) => {
        if (file !== "sheet.html") await page.waitForSelector("#drawnTables text");
        if (file === "run.html") await page.fill("#slider", "10").then(() => page.check("#predicts"));
        assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), file);
        if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `${size}-${file}.png`) });
      });
    }
  });
}
