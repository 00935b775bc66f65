import {defineConfig} from 'vitest/config'

// Apart from the other tests, because these need the registry and take minutes.
export default defineConfig({
  test: {include: ['test/installs/*.check.js'], testTimeout: 600_000, hookTimeout: 1_200_000},
})
