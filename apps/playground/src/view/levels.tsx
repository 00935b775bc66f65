import type {JSX} from 'preact'
import type {FixLevel} from 'rehype-xhtml-patterns'
import type {Choices, OpenedBook} from '../types.ts'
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
  choices: Choices
  onChoose(change: Partial<Choices>): void
}

export function Levels({book, choices: {level, isRebuilding}, onChoose}: Props): JSX.Element {
  return (
    <div class="levels" role="radiogroup" aria-labelledby="levels-heading">
      <h2 id="levels-heading">How far to go</h2>
      {(book.isManuscript ? [] : meanings).map(([name, meaning]) => (
        <label key={name}>
          <input
            type="radio"
            name="level"
            checked={name === level && !isRebuilding}
            onChange={() => onChoose({level: name, isRebuilding: false})}
          />
          <b>
            {levelLabels[name]}{' '}
            {name !== 'safe' && name === book.suggestedLevel && (
              <span class="level">suits a converted book</span>
            )}
          </b>{' '}
          <span class="facts">{meaning}</span>
        </label>
      ))}
      <label>
        <input
          type="radio"
          name="level"
          checked={isRebuilding}
          onChange={() => onChoose({isRebuilding: true})}
        />
        <b>Rebuild</b>{' '}
        <span class="facts">
          Writes a new EPUB that keeps every word, link, note and picture, and whatever stood apart, such as
          italics or verse. It does not keep fonts, sizes, colours or margins.
        </span>
      </label>
      <p class="facts">
        {book.isManuscript
          ? 'A Word file has no markup to fix, so it can only be rebuilt.'
          : 'The first three keep the text, the links within the book and the look.'}
      </p>
    </div>
  )
}
