// Builds the command when npm installs this repository from git, where there is no `dist` and no pnpm.
import {execSync} from 'node:child_process'
import {cpSync, existsSync, mkdtempSync, readFileSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import path from 'node:path'

const bundle = 'packages/cli/dist'
// pnpm runs `prepare` after each install in a checkout, and npm runs it twice for one install from git.
const isRunByPnpm = path.basename(process.env.npm_execpath ?? '').startsWith('pnpm')
if (!isRunByPnpm && !existsSync(bundle)) buildCommand()

/** Works in a copy, because pnpm and npm cannot share one `node_modules`. */
function buildCommand() {
  const {packageManager} = JSON.parse(readFileSync('package.json', 'utf8'))
  const copy = mkdtempSync(path.join(tmpdir(), 'xhtml-patterns-'))
  // The flags of the outer install, such as `--global` or `--omit=dev`, come down as settings.
  const outerFlag = /^(npm_config_(global|location|prefix|local_prefix|omit|only|production)|NODE_ENV)$/i
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !outerFlag.test(name)))
  const pnpm = (args) => execSync(`npx --yes ${packageManager} ${args}`, {cwd: copy, env, stdio: 'inherit'})
  try {
    cpSync('.', copy, {
      recursive: true,
      filter: (file) => !['node_modules', '.git'].includes(path.basename(file)),
    })
    pnpm('install --frozen-lockfile --ignore-scripts --filter . --filter xhtml-patterns...')
    pnpm('--filter xhtml-patterns... run build')
    cpSync(path.join(copy, bundle), bundle, {recursive: true})
  } finally {
    rmSync(copy, {recursive: true, force: true})
  }
}
