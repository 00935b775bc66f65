import {afterAll, beforeAll} from 'vitest'
import {launchChromium} from '../../../test/support/chromium.js'
import {lookComparer} from '../../../test/support/layout.js'

/** A `lookComparer` whose browser lasts as long as the suite that asks for it. */
export function useLookComparer() {
  let browser
  let compare
  beforeAll(async () => {
    browser = await launchChromium()
    compare = await lookComparer(browser)
  })
  afterAll(() => browser?.close())
  return (...books) => compare(...books)
}
