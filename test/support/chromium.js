import {chromium} from 'playwright-core'
import {findProgram} from './programs.js'

export const chromiumPath = findProgram('chromium')

const unwantedFeatures = [
  // Each new context is a window, whose address bar would load two pages of its own at many times the cost of ours.
  'WebUIOmniboxPopup WebUIOmniboxAimPopup WebUIOmniboxFullPopup PreloadTopChromeWebUI SpareRendererForSitePerProcess',
  // Chromium heeds only the last such list, so Playwright's own is repeated.
  'AimEnabled AvoidCorsURLLoaderRestartOnRedirect AvoidUnnecessaryBeforeUnloadCheckSync DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable HttpsUpgrades LensOverlay MediaRouter NetworkTimeServiceQuerying OptimizationHints',
  'PaintHolding PreconnectToSearch SuppressFullscreenFromUnfocusedView ThirdPartyStoragePartitioning',
].flatMap((names) => names.split(' '))

export function launchChromium() {
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    `--disable-features=${unwantedFeatures}`,
  ]
  return chromium.launch({executablePath: chromiumPath, args})
}
