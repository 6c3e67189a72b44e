// Finds and starts a Chromium for tests, benchmarks and screenshots.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { delimiter, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { root } from './project.js';

const modules = join(root, 'node_modules');
const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'microsoft-edge'];
const ADVICE =
  'Install Chromium or Google Chrome (on Debian: apt install chromium) and put it on PATH, ' +
  'or set RINGFENCE_BROWSER to its executable.';

const starts = ({ executablePath, env }) => spawnSync(executablePath, ['--version'], { env }).status === 0;

function fromSetting() {
  const executablePath = process.env.RINGFENCE_BROWSER;
  if (!executablePath) return undefined;
  if (fs.existsSync(executablePath)) return { executablePath };
  throw new Error(`RINGFENCE_BROWSER is "${executablePath}", which does not exist. ${ADVICE}`);
}

function fromPath() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  // Ubuntu's chromium-browser may be a stub that only prints advice, so each candidate is tried.
  return NAMES.flatMap((name) => folders.map((folder) => ({ executablePath: join(folder, name) }))).find(
    (browser) => fs.existsSync(browser.executablePath) && starts(browser),
  );
}

// The package's own unpacker writes straight into the shared temporary folder, where parallel runs would find half
// a browser. This one fills a private folder and renames it.
function unpack(archives, folder) {
  fs.mkdirSync(join(modules, '.cache'), { recursive: true });
  const staging = fs.mkdtempSync(`${folder}-`);
  const inflate = (name) => brotliDecompressSync(fs.readFileSync(join(archives, `${name}.br`)));
  try {
    fs.writeFileSync(join(staging, 'chromium'), inflate('chromium'), { mode: 0o755 });
    for (const name of ['swiftshader.tar', 'al2023.tar', 'fonts.tar']) {
      execFileSync('tar', ['-x', '-C', staging], { input: inflate(name) });
    }
    const fonts = `<dir>${folder}/fonts</dir><cachedir>${folder}/font-cache</cachedir>`;
    fs.writeFileSync(join(staging, 'fonts.conf'), `<fontconfig>${fonts}</fontconfig>`);
    fs.renameSync(staging, folder);
  } catch (error) {
    fs.rmSync(staging, { recursive: true, force: true });
    if (!fs.existsSync(folder)) throw error;
  }
}

function fromPackage() {
  const source = join(modules, '@sparticuz/chromium');
  if (process.platform !== 'linux' || process.arch !== 'x64' || !fs.existsSync(source)) return undefined;
  const { version } = JSON.parse(fs.readFileSync(join(source, 'package.json'), 'utf8'));
  const folder = join(modules, `.cache/chromium-${version}`);
  if (!fs.existsSync(folder)) unpack(join(source, 'bin'), folder);

  const executablePath = join(folder, 'chromium');
  const env = { ...process.env };
  if (!fs.existsSync('/etc/fonts/fonts.conf')) env.FONTCONFIG_PATH ??= folder;
  const LD_LIBRARY_PATH = [join(folder, 'lib'), env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter);
  return [env, { ...env, LD_LIBRARY_PATH }].map((env) => ({ executablePath, env })).find(starts);
}

function findBrowser() {
  const found = fromSetting() ?? fromPath() ?? fromPackage();
  if (!found) throw new Error(`No browser that starts was found. ${ADVICE}`);
  return found;
}

/** Starts a headless browser: RINGFENCE_BROWSER, else one on PATH, else the one in `@sparticuz/chromium`. */
export const launchBrowser = async (options = {}) => chromium.launch({ ...findBrowser(), ...options });

/** Starts the same browser for other processes of this machine to connect to. */
export const launchBrowserServer = async (options = {}) =>
  chromium.launchServer({ ...findBrowser(), host: '127.0.0.1', ...options });
