import {availableParallelism} from 'node:os'
import {defineConfig} from 'vitest/config'

export default defineConfig({
  test: {
    include: ['{packages,apps}/*/{src,test}/**/*.test.{js,ts}', 'test/**/*.test.{js,ts}'],
    // Generous, because many tests run real builds and browsers. No test asserts speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Vitest would leave one core idle, which is half of a small machine.
    maxWorkers: availableParallelism(),
    // No test needs a certificate, and loading them adds to the start of each command that a test runs.
    env: {NODE_EXTRA_CA_CERTS: ''},
    // A worker loads core and the language model once, and not for each file. So a test must undo its mocks.
    isolate: false,
    // Built packages need no transform, and run faster as Node's own modules.
    server: {deps: {external: [/\/packages\/[^/]+\/dist\//]}},
  },
})
