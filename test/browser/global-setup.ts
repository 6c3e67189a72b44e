import type { TestProject } from 'vitest/node';
import { launchBrowserServer } from '../../scripts/browser.js';
import { startServer } from '../../scripts/server.js';
import { bundledSource } from './bundled-source.js';

declare module 'vitest' {
  interface ProvidedContext {
    browserEndpoint: string;
    serverUrl: string;
  }
}

const LOOPBACK_ONLY = '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1';

const DISABLED_FEATURES = [
  // Chromium would load these two pages of its own for every context, which can cost more than the test.
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup',
  // The switch replaces Playwright's, so its list is repeated, but for what concerns only Edge.
  'AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,HttpsFirstBalancedModeAutoEnable',
  'LensOverlay,MediaRouter,PaintHolding,SuppressFullscreenFromUnfocusedView,ThirdPartyStoragePartitioning',
  'AvoidCorsURLLoaderRestartOnRedirect,TcpPortRandomizationWin,OptimizationHints,NetworkTimeServiceQuerying',
  'AimEnabled,PreconnectToSearch',
].join();

/** Starts the one browser and the one server that all test files share. */
export default async function setup(project: TestProject) {
  const browser = await launchBrowserServer({ args: [LOOPBACK_ONLY, `--disable-features=${DISABLED_FEATURES}`] });
  const server = await startServer([await bundledSource()]);
  project.provide('browserEndpoint', browser.wsEndpoint());
  project.provide('serverUrl', server.url);
  return async () => {
    await browser.close();
    await server.close();
  };
}
