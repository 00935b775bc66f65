import path from 'node:path'
import {fileURLToPath} from 'node:url'

export const checkout = fileURLToPath(new URL('../..', import.meta.url))

// A user's shell has none of what npm and vitest set up for scripts, and so no pnpm either.
const setForScripts =
  /^(npm_(?!config_)|npm_config_(local_prefix|user_agent)$|NODE_(ENV|PATH)$|INIT_CWD$|TEST$|BASE_URL$|MODE$|DEV$|PROD$|SSR$|VITEST)/i
export const userEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !setForScripts.test(name))),
  PATH: process.env.PATH.split(path.delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(path.delimiter),
  NO_COLOR: '1',
  ASTRO_TELEMETRY_DISABLED: '1',
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
}
