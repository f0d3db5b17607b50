import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The limit only ends a stuck run: no test measures time.
  test: {
    include: ['**/*.test.ts'],
    testTimeout: 300_000,
    hookTimeout: 300_000,
    isolate: false,
    // No test uses the network, and loading certificates slows each of the many processes they start.
    env: { NODE_EXTRA_CA_CERTS: '' },
    maxWorkers: '100%',
  },
});
