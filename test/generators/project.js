import {spawn, spawnSync} from 'node:child_process'
import {once} from 'node:events'
import {mkdtempSync, readFileSync, rmSync} from 'node:fs'
import {createServer} from 'node:net'
import path from 'node:path'
import {stripVTControlCharacters} from 'node:util'
import {writeFolder} from '../support/files.js'
import {checkout, userEnv as env} from '../support/user-shell.js'

/** The first code under a heading of the documentation, as the file that its first line names. */
export function recipe(heading) {
  const page = readFileSync(path.join(checkout, 'docs/build-plugins.md'), 'utf8')
  const [, code, name] = /^```js\n(\/\/ (\S+)\n.*?)^```/ms.exec(page.split(`\n### ${heading}\n`)[1])
  return {[name]: code}
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const {port} = server.address()
  await new Promise((resolve) => server.close(resolve))
  return String(port)
}

/** A folder inside one of the installs, whose packages and commands it uses. */
export class Project {
  #install

  constructor(install, files, whenDone) {
    this.#install = install
    this.root = mkdtempSync(path.join(install, 'site-'))
    whenDone(() => rmSync(this.root, {recursive: true, force: true, maxRetries: 5}))
    this.write({'package.json': '{"private": true, "type": "module"}', ...files})
  }

  write(files) {
    writeFolder(this.root, files)
  }

  #command([name, ...args]) {
    const script = name === 'node' ? [] : [path.join(this.#install, 'node_modules/.bin', name)]
    return [process.execPath, [...script, ...args], {cwd: this.root, env}]
  }

  /** Returns all that it printed, and throws that if it ends with another status. */
  run(command, expected = 0) {
    const {status, stdout, stderr} = spawnSync(...this.#command(command))
    const printed = stripVTControlCharacters(`${stdout}${stderr}`)
    if (status !== expected) throw new Error(`\`${command.join(' ')}\` ended with ${status}:\n${printed}`)
    return printed
  }

  /** Starts a server. Returns a function that gives what it has printed so far. */
  start(command, whenDone) {
    const [node, args, options] = this.#command(command)
    const child = spawn(node, ['--import', new URL('loopback.js', import.meta.url).href, ...args], options)
    const closed = once(child, 'exit')
    let printed = ''
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (printed += chunk))
    whenDone(async () => {
      child.kill('SIGKILL')
      await closed
      // Its own children may outlive it for a moment, with these pipes.
      for (const stream of child.stdio) stream.destroy()
    })
    return () => stripVTControlCharacters(printed)
  }
}
