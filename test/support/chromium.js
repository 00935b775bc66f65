import {chromium} from 'playwright-core'
import {findProgram} from './programs.js'

export const chromiumPath = findProgram('chromium')

export function launchChromium() {
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ]
  return chromium.launch({executablePath: chromiumPath, args})
}
