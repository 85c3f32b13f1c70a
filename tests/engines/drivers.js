// One small interface over three engines. Playwright drives only its own builds of Firefox and
// WebKit, so Puppeteer drives the machine's Chromium and Firefox, and WebDriver its WebKitGTK.
import { spawn } from "node:child_process";
import { once } from "node:events";
import puppeteer from "puppeteer-core";
import { Builder, Key } from "selenium-webdriver";
import { findFreePort } from "selenium-webdriver/net/portprober.js";
import { DriverService } from "selenium-webdriver/remote/index.js";
import { launchOptions } from "../../scripts/programs.mjs";
import { required } from "../package/outside.js";

export const VIEWPORT = { width: 1366, height: 768 };

async function throughPuppeteer(options) {
  const browser = await puppeteer.launch({ ...options, defaultViewport: VIEWPORT });
  const page = await browser.newPage();
  let frame = page.mainFrame();
  return {
    async goto(url) {
      await page.goto("about:blank");
      await page.goto(url);
      frame = page.mainFrame();
    },
    async enterFrame() {
      frame = await (await page.waitForSelector("iframe")).contentFrame();
    },
    evaluate: (script, ...values) => frame.evaluate(script, ...values),
    element: (script, ...values) => frame.evaluateHandle(script, ...values),
    upload: (input, file) => input.uploadFile(file),
    key: (name) => page.keyboard.press(name),
    type: (text) => page.keyboard.type(text),
    async drag(from, to) {
      await page.mouse.move(from.x, from.y);
      await page.mouse.down();
      await page.mouse.move(to.x, to.y, { steps: 4 });
      await page.mouse.up();
    },
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}

/** WebKitGTK has no headless mode, so it gets a screen of its own. */
async function virtualScreen() {
  const server = spawn(required("xvfb"), ["-displayfd", "1", "-screen", "0", `${VIEWPORT.width}x${VIEWPORT.height + 200}x24`], { stdio: ["ignore", "pipe", "ignore"] });
  const [number] = await once(server.stdout, "data");
  return { display: `:${String(number).trim()}`, close: () => server.kill() };
}

async function throughWebDriver(variables) {
  const program = required("webkit");
  const screen = await virtualScreen();
  const port = await findFreePort("127.0.0.1");
  const service = new DriverService(program, { loopback: true, port, args: [`--port=${port}`], env: { ...process.env, DISPLAY: screen.display, ...variables } });
  const driver = await new Builder().usingServer(await service.start()).withCapabilities({ browserName: "MiniBrowser" }).build();
  const rounded = ({ x, y }) => ({ x: Math.round(x), y: Math.round(y) });
  const evaluate = (script, ...values) => driver.executeScript(script, ...values);
  const toolbar = await evaluate(() => outerHeight - innerHeight);
  await driver.manage().window().setRect({ width: VIEWPORT.width, height: VIEWPORT.height + toolbar });
  return {
    async goto(url) {
      await driver.get("about:blank");
      await driver.get(url);
    },
    enterFrame: () => driver.switchTo().frame(0),
    evaluate,
    element: evaluate,
    upload: (input, file) => input.sendKeys(file),
    key: (name) => driver.actions().sendKeys(Key[name.replace(/\B[A-Z]/g, "_$&").toUpperCase()]).perform(),
    type: (text) => driver.actions().sendKeys(text).perform(),
    drag: (from, to) => driver.actions().move(rounded(from)).press().move(rounded(to)).release().perform(),
    screenshot: async () => Buffer.from(await driver.takeScreenshot(), "base64"),
    async close() {
      await driver.quit();
      await service.kill();
      screen.close();
    },
  };
}

/** Each starts a browser with a fresh profile. WebKit takes variables for its environment. */
export const ENGINES = {
  // Chromium's own sandbox refuses root, which containers run as.
  Chromium: () => throughPuppeteer({ ...launchOptions, args: [...launchOptions.args, "--no-sandbox"] }),
  Firefox: () => throughPuppeteer({ browser: "firefox", executablePath: required("firefox") }),
  WebKit: throughWebDriver,
};
