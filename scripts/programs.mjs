// Where the machine keeps the programs that tests drive.
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";

/** Beyond the PATH: where macOS keeps applications and TeX. */
const FURTHER_FOLDERS = ["/Applications", path.join(homedir(), "Applications"), "/Library/TeX/texbin"];

/** For each program, the variable that may name it, and the names that it goes by. */
const PROGRAMS = {
  chromium: {
    variable: "CHROMIUM",
    names: ["chromium", "chromium-browser", "google-chrome", "Chromium.app/Contents/MacOS/Chromium", "Google Chrome.app/Contents/MacOS/Google Chrome"],
  },
  firefox: { variable: "FIREFOX", names: ["firefox-esr", "firefox", "Firefox.app/Contents/MacOS/firefox"] },
  webkit: { variable: "WEBKIT_DRIVER", names: ["WebKitWebDriver"] },
  xvfb: { variable: "XVFB", names: ["Xvfb"] },
  pdflatex: { variable: "PDFLATEX", names: ["pdflatex"] },
};

/** @typedef {keyof typeof PROGRAMS} Program */

/**
 * @param {Program} program
 * @returns {string | undefined}
 */
export function locate(program) {
  const { variable, names } = PROGRAMS[program];
  const folders = [...(process.env.PATH ?? "").split(path.delimiter), ...FURTHER_FOLDERS];
  return process.env[variable] || names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(existsSync);
}

/** How to launch the machine's own Chromium, without its background traffic. */
export const launchOptions = {
  executablePath: locate("chromium"),
  args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
};
