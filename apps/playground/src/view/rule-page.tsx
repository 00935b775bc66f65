import {toJsxRuntime} from 'hast-util-to-jsx-runtime'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {gfmTableFromMarkdown} from 'mdast-util-gfm-table'
import {toHast} from 'mdast-util-to-hast'
import {gfmTable} from 'micromark-extension-gfm-table'
import type {JSX} from 'preact'
import {useMemo} from 'preact/hooks'
import {Fragment, jsx, jsxs} from 'preact/jsx-runtime'

/** The rule's page from the manual, without its title, and with its examples folded away. */
export function RulePage({markdown}: {markdown: string}): JSX.Element {
  const [about, examples] = useMemo(
    () =>
      markdown
        .replace(/^# .*/, '')
        .split(/^## Examples$/m)
        .map(draw),
    [markdown],
  )
  return (
    <section class="rule-page">
      <h3>Why this rule exists</h3>
      {about}
      {examples && (
        <details>
          <summary>Examples</summary>
          {examples}
        </details>
      )}
    </section>
  )
}

function draw(markdown: string): JSX.Element {
  const tree = fromMarkdown(markdown, {extensions: [gfmTable()], mdastExtensions: [gfmTableFromMarkdown()]})
  return toJsxRuntime(toHast(tree), {
    Fragment,
    jsx,
    jsxs,
    components: {h3: 'h4'},
    elementAttributeNameCase: 'html',
  })
}
