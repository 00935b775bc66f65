import {defineConfig} from 'vitest/config'

// Apart from the other tests, because these need the registry and take minutes.
export default defineConfig({
  test: {
    include: ['test/generators/*.check.js'],
    globalSetup: 'test/generators/setup.js',
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
})
