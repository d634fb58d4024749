import { defineConfig } from 'vitest/config';

export default defineConfig(({ mode }) => {
  const shared = { testTimeout: 120_000, hookTimeout: 120_000, provide: { refreshing: mode === 'refresh' } };
  return {
    test: {
      globalSetup: ['test/support/build.ts'],
      projects: [
        { test: { ...shared, name: 'main', include: ['test/**/*.test.ts'], exclude: ['test/browser/**'] } },
        { test: { ...shared, name: 'browser', include: ['test/browser/**/*.test.ts'] } },
      ],
    },
  };
});
