import {spawn} from 'node:child_process'
import {stripVTControlCharacters} from 'node:util'
import {expect, onTestFinished} from 'vitest'
import {findProgram} from '../../../test/support/programs.js'
import {command} from './cli.js'

// util-linux's `script` gives a command a terminal.
export const script = process.platform === 'linux' && findProgram('script')

export function startIn(cwd, args) {
  const line = `stty cols 200 rows 50; exec "${process.execPath}" "${command}" ${args}`
  const child = spawn(script, ['-qec', line, '/dev/null'], {
    cwd,
    env: {...process.env, TERM: 'xterm', CI: ''},
  })
  onTestFinished(() => child.kill('SIGKILL'))
  let output = ''
  child.stdout.on('data', (data) => {
    output += data
  })
  const screen = () => stripVTControlCharacters(output)
  const exit = new Promise((resolve) => child.on('close', resolve))
  return {
    screen,
    exit,
    kill: () => child.kill('SIGKILL'),
    /** Waits for the text and for a whole prompt, and then types. */
    async answer(text, ...keys) {
      await expect.poll(screen, {timeout: 20_000}).toMatch(new RegExp(`(?=[^]*${text})[^]*└`))
      output = ''
      child.stdin.write(keys.join(''))
    },
  }
}
