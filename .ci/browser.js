// The checks of .ci/browser, which has written the pages into the current folder.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const { pathToFileURL } = require("node:url");
const puppeteer = require("puppeteer-core");

const AWKWARD = ["</script><img src=x>", "**a** `b`", "end"];

async function check(page) {
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => request.isNavigationRequest() || faults.push(`loads ${request.url()}`));
  const texts = (selector) => page.$$eval(selector, (all) => all.map((one) => one.textContent));
  const shows = async (states, verdict) =>
    assert.deepEqual([await texts(".state.active text"), await texts("#verdict")], [states, [verdict]]);
  const open = async (name, word) => {
    await page.goto(pathToFileURL(name).href);
    await page.type("#word", word);
  };

  await open("dfa.html", "babb");
  await shows(["q3"], "accepted");
  await page.click("#restart");
  await shows(["q0"], "");
  for (const state of ["q0", "q1", "q2"]) {
    await page.click("#step");
    await shows([state], "");
  }
  assert.deepEqual(await texts(".edge.active text"), ["b"]);
  assert.deepEqual(await texts("#tape span"), ["bab", "b"]);
  await page.screenshot({ path: "dfa.png", fullPage: true });
  await page.click("#back");
  await shows(["q1"], "");
  await page.click("#end");
  await shows(["q3"], "accepted");
  await page.type("#word", "c");
  await shows([], "rejected");
  assert.ok((await texts("h3")).includes("Subset construction"));

  await open("enfa.html", "");
  await shows(["0", "1", "2", "4", "7"], "rechazada");
  await page.type("#word", "ab");
  await shows(["1", "2", "4", "5", "6", "7", "9"], "rechazada");
  await page.screenshot({ path: "enfa.png" });

  await open("bytes.html", "ñ");
  await shows(["q2", "rule 1"], "accepted");

  await open("awkward.html", "<&😀");
  await shows([AWKWARD[1]], "accepted");
  assert.deepEqual(await texts(".state text"), AWKWARD);
  assert.deepEqual(await texts("img"), []);
  assert.deepEqual(faults, []);

  await page.goto("about:blank");
  await page.addScriptTag({ path: require.resolve("mermaid/dist/mermaid.min.js") });
  await page.evaluate(async (text) => {
    const { svg } = await mermaid.render("diagram", text);
    document.body.innerHTML = svg;
  }, fs.readFileSync("awkward.mmd", "utf8"));
  assert.deepEqual((await texts(".nodeLabel")).filter((text) => text.trim()), AWKWARD);
  await page.screenshot({ path: "mermaid.png" });
}

(async () => {
  // Chromium's sandbox does not start for root.
  const args = process.getuid() === 0 ? ["--no-sandbox"] : [];
  const defaultViewport = { width: 1100, height: 800 };
  const browser = await puppeteer.launch({ executablePath: process.env.CHROMIUM, args, pipe: true, defaultViewport });
  try {
    await check(await browser.newPage());
  } finally {
    await browser.close();
  }
})();
