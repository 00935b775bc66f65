import type {JSX} from 'preact'
import type {FixLevel} from 'rehype-xhtml-patterns'
import type {OpenedBook} from '../types.ts'
import {levelLabels} from './words.tsx'

const meanings: [FixLevel, string][] = [
  ['safe', 'Adds missing structure, ids and the language tags that you confirm, and sets titles.'],
  [
    'unsafe',
    'Also makes real headings, and removes or renames needless markup and styles. These fixes are called unsafe because a bookmark or a link from outside the book may break.',
  ],
  [
    'restructure',
    'Also upgrades to EPUB 3, names the files after their chapters, completes the contents and turns blank lines into margins. For a book that you are taking over.',
  ],
]

interface Props {
  book: OpenedBook
  level: FixLevel
  onChange(level: FixLevel): void
}

export function Levels({book, level, onChange}: Props): JSX.Element {
  return (
    <div class="levels" role="radiogroup" aria-labelledby="levels-heading">
      <h2 id="levels-heading">How far to go</h2>
      {meanings.map(([name, meaning]) => (
        <label key={name}>
          <input type="radio" name="level" checked={name === level} onChange={() => onChange(name)} />
          <b>
            {levelLabels[name]}{' '}
            {name !== 'safe' && name === book.suggestedLevel && (
              <span class="level">suits a converted book</span>
            )}
          </b>{' '}
          <span class="facts">{meaning}</span>
        </label>
      ))}
      <p class="facts">Each level keeps the text, the links within the book and the look.</p>
    </div>
  )
}
