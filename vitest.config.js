import {defineConfig} from 'vitest/config'

export default defineConfig({
  test: {
    include: ['{packages,apps}/*/{src,test}/**/*.test.{js,ts}', 'test/**/*.test.{js,ts}'],
    // Generous, because many tests run real builds and browsers. No test asserts speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
})
