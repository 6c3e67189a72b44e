import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { connect, type ElementHandle, type KeyInput } from 'puppeteer-core';
import { startOnDisplay } from './display';
import { LIMIT_MS, WINDOW, type StartEngine } from './engine';

/** Firefox turns off more by itself under remote control. Whatever is left goes to the proxy, which refuses it. */
const preferences = (proxyPort: number) => ({
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': proxyPort,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': proxyPort,
  'network.proxy.failover_direct': false,
  'network.proxy.allow_bypass': false,
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'app.normandy.enabled': false,
  'browser.newtabpage.enabled': false,
  'browser.region.network.url': '',
  'browser.startup.page': 0,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.getAddons.cache.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  // WebGL is drawn in software here.
  'webgl.force-enabled': true,
});

export const startFirefox: StartEngine = async (proxyPort) => {
  const { connection: endpoint, stop } = await startOnDisplay(
    (home) => {
      const lines = Object.entries(preferences(proxyPort)).map((pair) => pair.map((each) => JSON.stringify(each)));
      writeFileSync(join(home, 'user.js'), lines.map((pair) => `user_pref(${pair});\n`).join(''));
      const size = ['--width', `${WINDOW.width}`, '--height', `${WINDOW.height}`];
      return ['firefox-esr', '--profile', home, '--no-remote', '--remote-debugging-port=0', ...size, 'about:blank'];
    },
    async (home) => JSON.parse(readFileSync(join(home, 'WebDriverBiDiServer.json'), 'utf8')),
    // Without the first, Firefox ignores `services.settings.server`.
    { MOZ_REMOTE_SETTINGS_DEVTOOLS: '1', MOZ_CRASHREPORTER_DISABLE: '1' },
  );
  try {
    const browser = await connect({
      browserWSEndpoint: `ws://127.0.0.1:${endpoint.ws_port}/session`,
      protocol: 'webDriverBiDi',
      protocolTimeout: LIMIT_MS,
      defaultViewport: null,
      networkEnabled: false,
    });
    const [page] = await browser.pages();
    const { mouse, keyboard } = page;
    return {
      async goto(url) {
        await mouse.reset();
        await page.goto(url, { timeout: LIMIT_MS });
      },
      evaluate: (expression) => page.evaluate(expression) as Promise<string>,
      move: (x, y) => mouse.move(x, y),
      button: (action) => mouse[action](),
      click: (x, y, count) => mouse.click(x, y, { count }),
      wheel: (x, y, deltaY) => mouse.move(x, y).then(() => mouse.wheel({ deltaY })),
      key: (action, key) => keyboard[action](key as KeyInput),
      upload: async (selector, path) => ((await page.$(selector)) as ElementHandle<HTMLInputElement>).uploadFile(path),
      screenshot: () => page.screenshot({ encoding: 'base64', captureBeyondViewport: false }),
      stop: () => browser.disconnect().finally(stop),
    };
  } catch (error) {
    await stop();
    throw error;
  }
};
