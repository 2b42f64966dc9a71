import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: {
    alias: { rexxlens: fileURLToPath(new URL('wasm/src/index.ts', import.meta.url)) },
  },
  test: {
    include: ['tests/**/*.test.{js,ts,tsx}'],
    // The default leaves a core idle, which on two cores is half of them.
    maxWorkers: '100%',
    // No test measures time. These only end one that hangs, even on a busy machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
