import { defineConfig } from 'vitest/config';
import config from './vite.config.js';

// Tests run in Node. A file that needs a DOM starts with `// @vitest-environment jsdom`; those in test/browser drive
// a real browser. The time limits only catch hangs, so they leave room for a busy machine.
export default defineConfig({
  resolve: config.resolve,
  test: {
    include: ['{packages,test,examples,bench}/**/*.test.{ts,js}'],
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 15_000 } },
  },
});
