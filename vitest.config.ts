import { configDefaults, defineConfig } from 'vitest/config';

const BROWSER_TESTS = '**/*.browser.test.ts';

export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === 'browser' ? BROWSER_TESTS : '**/*.test.ts'],
    exclude: [...configDefaults.exclude, '.stryker-tmp/**', ...(mode === 'browser' ? [] : [BROWSER_TESTS])],
    // The limits only end a stuck run: no test measures time.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    isolate: false,
    maxWorkers: '100%',
    // No test uses the network, and loading certificates slows each of the many processes they start.
    env: { NODE_EXTRA_CA_CERTS: '' },
  },
}));
