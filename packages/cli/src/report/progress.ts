import {printable} from './terminal.ts'

const delay = 700
const interval = 100

/** One line on standard error that rewrites itself. It appears only on a terminal, and only once a run gets long. */
export class ProgressLine {
  #nextAt = performance.now() + delay
  #isShown = false

  show(text: string): void {
    const {stderr} = process
    if (!stderr.isTTY || performance.now() < this.#nextAt) return
    this.#nextAt = performance.now() + interval
    this.#isShown = true
    stderr.write(`\r${printable(text).slice(-((stderr.columns || 80) - 1))}\x1b[K`)
  }

  clear(): void {
    if (this.#isShown) process.stderr.write('\r\x1b[K')
    this.#isShown = false
  }
}
