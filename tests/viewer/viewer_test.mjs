import assert from "node:assert/strict";
import {spawn} from "node:child_process";
import {existsSync, writeFileSync} from "node:fs";
import {join} from "node:path";
import {after, test} from "node:test";
import {setTimeout as sleep} from "node:timers/promises";
import {pathToFileURL} from "node:url";
import puppeteer from "puppeteer-core";
import {build, folder} from "./program.mjs";

const PEG = "<img src=x> é";
const PLATE = "Add a plate 80 by 50 by 6.";
const HOLE = "Drill a 20 mm hole through the plate at (-20, 0).";
const BOSS = "Add a cylinder with diameter girth and height 10 at (20, 0, 6).";
const LET = "Let girth be 16.";
const MOVE = `Move "${PEG}" by (0, 15, 0).`;
const TEXT = `# </script><b>bold</b>
${LET}
Define an object called base. ${PLATE}
${HOLE}
${BOSS}
Define an object called "${PEG}". Add a 10 mm cube at (0, 0, 6).
${MOVE}
`;

// Chromium's own sandbox can't start as root, which is how containers run CI.
const browser = await puppeteer.launch({
    executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
    pipe: true,
    timeout: 120000,
    args: ["--enable-unsafe-swiftshader", ...process.getuid() === 0 ? ["--no-sandbox"] : []],
    defaultViewport: {width: 1200, height: 700},
});
after(() => browser.close());

// Fails the test on a script error, or on a request for anything but the page.
async function open(context, path) {
    const page = await browser.newPage();
    const url = pathToFileURL(path).href;
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => request.url().startsWith(url) || request.url().startsWith("data:") ||
        faults.push(request.url()));
    context.after(async () => {
        await page.close();
        assert.deepEqual(faults, []);
    });
    await page.goto(url);
    return page;
}

const settle = (page) => page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
const texts = (page, selector) => page.$$eval(selector, (all) => all.map((each) => each.textContent));

async function click(page, selector, text) {
    await (await page.$$(selector))[(await texts(page, selector)).indexOf(text)].click();
    await settle(page);
}

// The box around what is drawn, in the page's pixels, and how many pixels are drawn and lit.
async function look(page) {
    await settle(page);
    return page.$eval("canvas", (canvas) => {
        const {width, height} = canvas;
        const copy = new OffscreenCanvas(width, height).getContext("2d");
        copy.drawImage(canvas, 0, 0);
        const {data} = copy.getImageData(0, 0, width, height);
        const corner = canvas.getBoundingClientRect();
        const seen = {left: 1e9, right: 0, top: 1e9, bottom: 0, drawn: 0, lit: 0};
        for (let i = 0; i < width * height; i++) {
            const [red, green, blue] = data.subarray(4 * i, 4 * i + 3);
            if (red + green + blue < 750) {
                const [x, y] = [corner.left + i % width, corner.top + Math.floor(i / width)];
                Object.assign(seen, {left: Math.min(seen.left, x), right: Math.max(seen.right, x),
                                     top: Math.min(seen.top, y), bottom: y});
                seen.drawn++;
                seen.lit += red > 3 * green;
            }
        }
        return {...seen, width: seen.right - seen.left, height: seen.bottom - seen.top};
    });
}

// From above, the plate's outline gives the scale.
async function fromAbove(page) {
    await click(page, "nav button", "Top");
    const seen = await look(page);
    const scale = seen.width / 80;
    return {seen, scale, at: (x, y) => [seen.left + (40 + x) * scale, seen.top + (25 - y) * scale]};
}

function near(found, expected, share = 0.03) {
    assert.ok(Math.abs(found - expected) <= share * Math.abs(expected), `${found} is not near ${expected}`);
}

async function drag(page, right, down) {
    await page.mouse.move(550, 300);
    await page.mouse.down();
    await page.mouse.move(550 + right, 300 + down, {steps: 3});
    await page.mouse.up();
}

const path = build(TEXT, "out.html");

test("standard views, orbit, pan and zoom", async (context) => {
    const page = await open(context, path);
    const {seen, scale} = await fromAbove(page);
    near(seen.drawn, (4000 - 100 * Math.PI) * scale ** 2);
    await drag(page, 0, -225);
    near((await look(page)).height, 16 * scale);
    await click(page, "nav button", "Right");
    const side = await look(page);
    near(side.width / side.height, 50 / 16);
    await page.keyboard.down("Shift");
    await drag(page, 10, 40);
    await page.keyboard.up("Shift");
    near((await look(page)).top, side.top + 40, 0.005);
    await page.mouse.wheel({deltaY: 400});
    await sleep(200);
    assert.ok((await look(page)).width < 0.7 * side.width);
});

test("the tree hides and shows, and gives properties and the centroid", async (context) => {
    const page = await open(context, path);
    assert.deepEqual(await texts(page, "#tree .name"), ["model", "base", PEG]);
    assert.equal(await page.$("img, b"), null);
    const {seen, scale, at} = await fromAbove(page);
    await click(page, "#tree .name", PEG);
    assert.ok((await texts(page, "#properties td")).includes("1,000 mm³"));
    near((await look(page)).lit, 100 * scale ** 2, 0.06);
    const marker = await (await page.$("#marker")).boundingBox();
    near(marker.x + marker.width / 2, at(0, 15)[0], 0.005);
    near(marker.y + marker.height / 2, at(0, 15)[1], 0.01);
    await page.click('[title="Show base"]');
    near((await look(page)).width, 10 * scale);
    await page.click('[title="Show base"]');
    assert.equal((await look(page)).width, seen.width);
});

test("faces light their sentences, and sentences their faces", async (context) => {
    const page = await open(context, path);
    const {scale, at} = await fromAbove(page);
    for (const [x, y, expected] of [[20, 0, [BOSS]], [-35, -20, [PLATE]], [-20, 0, []]]) {
        await page.mouse.click(...at(x, y));
        assert.deepEqual(await texts(page, ".lit"), expected);
    }
    assert.equal((await look(page)).lit, 0);
    for (const sentence of [BOSS, LET]) {
        await click(page, ".sentence", sentence);
        near((await look(page)).lit, 64 * Math.PI * scale ** 2, 0.06);
    }
    await click(page, ".sentence", HOLE);
    await click(page, "nav button", "Isometric");
    assert.ok((await look(page)).lit > 1000);
});

test("the slider replays the history", async (context) => {
    const page = await open(context, path);
    const {scale, at} = await fromAbove(page);
    await page.focus("#history");
    await page.keyboard.press("Home");
    near((await look(page)).drawn, 4000 * scale ** 2, 0.02);
    assert.deepEqual(await texts(page, "#step"), [`Step 1 of 5, 24 g: ${PLATE}`]);
    await page.keyboard.press("ArrowRight");
    near((await look(page)).drawn, (4000 - 100 * Math.PI) * scale ** 2, 0.02);
    assert.deepEqual(await texts(page, ".current"), [HOLE]);
    await page.keyboard.press("ArrowRight");
    await page.keyboard.press("ArrowRight");
    await page.mouse.click(...at(0, 0));
    assert.deepEqual(await texts(page, "#subject"), [PEG], "the peg has not moved yet");
});

test("an open page follows --watch, and keeps its view", async (context) => {
    writeFileSync(join(folder, "watched.plain"), PLATE);
    const watcher = spawn(process.env.PLAINPART, ["-q", "--watch", "watched.plain", "-o", "watched.html"],
                          {cwd: folder, stdio: "ignore", timeout: 120000});
    context.after(() => watcher.kill());
    while (!existsSync(join(folder, "watched.html")) && watcher.exitCode === null) {
        await sleep(50);
    }
    const page = await open(context, join(folder, "watched.html"));
    const {scale} = await fromAbove(page);
    const reloaded = page.waitForNavigation();
    writeFileSync(join(folder, "watched.plain"), PLATE.replace("80", "40"));
    await reloaded;
    near((await look(page)).drawn, 2000 * scale ** 2);
});
