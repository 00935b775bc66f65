import {toPlugin} from '../../engine/plugin.ts'
import type {Rule} from '../../engine/rule.ts'
import {hasAttributes} from '../../markup/attributes.ts'
import {parentOf} from '../../markup/family.ts'
import {isBlock, isInVerse} from '../../markup/semantics.ts'
import {isOnlyChild, readingText} from '../../markup/text.ts'

export const rule: Rule = {
  id: 'no-whole-element-wrapper',
  presets: {'1.9': 'warn'},
  fixes: [],
  check({pages, report}) {
    for (const page of pages) {
      for (const wrapper of page.all('b', 'i', 'span')) {
        const parent = parentOf(wrapper)
        if (
          !parent ||
          hasAttributes(wrapper) ||
          !(isBlock(parent) || /^(td|th|caption)$/.test(parent.tagName))
        )
          continue
        // In verse a `<span>` is a line, even where the stanza has only one.
        if (
          !isOnlyChild(wrapper) ||
          !readingText(wrapper) ||
          (wrapper.tagName === 'span' && isInVerse(wrapper))
        )
          continue
        const reason = `The \`<${wrapper.tagName}>\` wraps all of its \`<${parent.tagName}>\`; style that with CSS instead`
        report({page, node: wrapper, reason})
      }
    }
  },
}

export default toPlugin(rule)
