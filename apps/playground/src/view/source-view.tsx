import {cssLanguage} from '@codemirror/lang-css'
import {xmlLanguage} from '@codemirror/lang-xml'
import {HighlightStyle, syntaxHighlighting} from '@codemirror/language'
import {Compartment, EditorState, type Text} from '@codemirror/state'
import {
  Decoration,
  type DecorationSet,
  EditorView,
  highlightSpecialChars,
  lineNumbers,
} from '@codemirror/view'
import {tags} from '@lezer/highlight'
import type {JSX} from 'preact'
import {useEffect, useRef} from 'preact/hooks'
import type {Change} from '../types.ts'

const colours = HighlightStyle.define([
  {tag: [tags.tagName, tags.angleBracket, tags.className, tags.labelName], color: 'var(--code-tag)'},
  {tag: [tags.attributeName, tags.propertyName], color: 'var(--code-name)'},
  {tag: [tags.attributeValue, tags.string, tags.character], color: 'var(--code-value)'},
  {tag: [tags.comment, tags.meta], color: 'var(--muted)'},
])

const theme = EditorView.theme({
  '&': {height: '100%'},
  '&.cm-focused, .cm-content:focus-visible': {outline: 'none'},
  '.cm-scroller': {font: 'var(--code-font)'},
  '.cm-gutters': {background: 'none', border: 'none', color: 'var(--muted)', paddingLeft: '0.4rem'},
  '.changed-line': {boxShadow: 'inset 3px 0 var(--changed)'},
  '.changed': {background: 'var(--changed)', borderRadius: '2px'},
  '.place-line': {background: 'var(--place-line)'},
  '.place': {background: 'var(--place)', borderRadius: '2px', boxShadow: '0 1px var(--warning)'},
})

// CodeMirror would scroll the whole page too.
const scrollOwnBoxOnly = EditorView.scrollHandler.of((view) => {
  const box = view.scrollDOM.getBoundingClientRect()
  const marked = view.dom.querySelector('.place') ?? view.dom.querySelector('.place-line, .shown-line')
  if (marked) view.scrollDOM.scrollTop += marked.getBoundingClientRect().top - box.top - box.height * 0.42
  return true
})

const place = new Compartment()

interface Props {
  path: string
  text: string
  line: number
  /** Without it, the line is scrolled to but not marked. */
  column?: number
  changes?: readonly Change[]
  label?: string
}

export function SourceView({path, text, line, column, changes, label = 'Source'}: Props): JSX.Element {
  const host = useRef<HTMLDivElement>(null)
  const editor = useRef<EditorView>(null)

  useEffect(() => {
    // In a shadow root CodeMirror needs no inline stylesheet, which the Content-Security-Policy forbids.
    const root = host.current?.shadowRoot ?? host.current?.attachShadow({mode: 'open'})
    const extensions = [
      theme,
      lineNumbers(),
      highlightSpecialChars(),
      syntaxHighlighting(colours),
      /\.css$/i.test(path) ? cssLanguage : xmlLanguage,
      EditorState.readOnly.of(true),
      EditorState.tabSize.of(2),
      EditorView.lineWrapping,
      EditorView.editable.of(false),
      EditorView.contentAttributes.of({'aria-label': label, tabindex: '0'}),
      scrollOwnBoxOnly,
      place.of([]),
      EditorView.decorations.compute([], ({doc}) => changedLines(doc, changes ?? [])),
    ]
    const view = new EditorView({doc: text, extensions, root, parent: root})
    editor.current = view
    return () => view.destroy()
  }, [path, text, changes])

  useEffect(() => {
    if (editor.current) showPlace(editor.current, line, column)
  }, [path, text, changes, line, column])

  return <div ref={host} class="source" />
}

function changedLines(doc: Text, changes: readonly Change[]): DecorationSet {
  const [row, words] = [Decoration.line({class: 'changed-line'}), Decoration.mark({class: 'changed'})]
  const ranges = changes.flatMap((change) => change.ranges)
  const starts = new Set(ranges.map(({from}) => doc.lineAt(from).from))
  return Decoration.set(
    [...[...starts].map((start) => row.range(start)), ...ranges.map(({from, to}) => words.range(from, to))],
    true,
  )
}

function showPlace(view: EditorView, line: number, column: number | undefined): void {
  const {doc} = view.state
  const row = doc.line(Math.min(line, doc.lines))
  const from = Math.min(row.from + (column ?? 1) - 1, row.to)
  // A finding gives only its start, so the tag or the word there is marked.
  const [marked = ''] = /^(<[^>]*>|[^\s<]+)/.exec(doc.sliceString(from, Math.min(row.to, from + 500))) ?? []
  const decorations = [Decoration.line({class: column ? 'place-line' : 'shown-line'}).range(row.from)]
  if (marked && column) decorations.push(Decoration.mark({class: 'place'}).range(from, from + marked.length))
  view.dispatch({
    // Of a very long line, only the parts in view or at the selection are drawn.
    selection: {anchor: from},
    effects: [
      place.reconfigure(EditorView.decorations.of(Decoration.set(decorations, true))),
      EditorView.scrollIntoView(from),
    ],
  })
}
