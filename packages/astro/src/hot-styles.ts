import type {BuildFile} from 'xhtml-patterns-build'

const hotStyle =
  /<style data-vite-dev-id="[^"]*">(.*?)<\/style>|<script type="module" src="[^"]*\.(?:css|less|s[ac]ss|styl|pcss)"><\/script>/gs
const standIn = /<(?:link|meta) data-hot-style="(\d+)"[^>]*>/g

/**
 * Vite's client rewrites the `<style>` elements that hold imported CSS, and would drop a fix's rules from them.
 * So for the check each is a link to a file in `files`, as in a build, and the script that updates it is out of sight.
 */
export function linkHotStyles(
  html: string,
  files: Map<string, BuildFile>,
): {html: string; restore(html: string): string} {
  const originals: string[] = []
  return {
    html: html.replace(hotStyle, (original, css?: string) => {
      const index = originals.push(original) - 1
      if (css === undefined) return `<meta data-hot-style="${index}">`
      const path = `@hot/${index}.css`
      files.set(path, {path, value: css})
      return `<link data-hot-style="${index}" rel="stylesheet" href="/${path}">`
    }),
    restore: (fixed) => fixed.replace(standIn, (tag, index) => originals[Number(index)] ?? tag),
  }
}
