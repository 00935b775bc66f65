import type {JSX} from 'preact'
import {useDrop} from '../input/use-drop.ts'
import type {Input} from '../types.ts'
import {useDesk} from '../work/use-desk.ts'
import {usePlaces} from '../work/use-places.ts'
import {dialogIn} from './book-dialog.tsx'
import {Notices} from './notices.tsx'
import {Results} from './results.tsx'
import {Start} from './start.tsx'

export function App(): JSX.Element {
  const desk = useDesk()
  const places = usePlaces()
  const {work} = desk
  const isBookShown = work !== undefined && (places.trail.at(-1) ?? 'start') !== 'start'

  const take = async (input: Input | Promise<Input>): Promise<void> => {
    if (await desk.take(input)) places.showBook()
  }
  const isDragging = useDrop((dropped) => take(dropped.then((files) => ({kind: 'files', files}))))

  return (
    <div class={isDragging ? 'page dragging' : 'page'}>
      <header class="masthead">
        <p>
          <img src="./icon.svg" alt="" width="24" height="24" />
          <b>xhtml-patterns</b> <span>playground</span>
        </p>
        {work && (
          <button type="button" onClick={() => (isBookShown ? places.enter('start') : places.showBook())}>
            {isBookShown ? 'Open another book' : `Back to ${work.book.name}`}
          </button>
        )}
      </header>
      {/* A dialog hides the page, and shows them itself. */}
      {!(isBookShown && dialogIn(places)) && <Notices desk={desk} />}
      {work && (
        <Results
          key={work.checker}
          desk={desk}
          work={work}
          places={places}
          isHidden={!isBookShown}
          onOpen={take}
        />
      )}
      <Start isHidden={isBookShown} onOpen={take} />
      <footer>
        The rules follow chapter 5 of the{' '}
        <a href="https://standardebooks.org/manual" target="_blank" rel="noreferrer">
          Standard Ebooks Manual of Style
        </a>{' '}
        (CC0). This project is independent of Standard Ebooks.{' '}
        <a href="./licenses.txt" target="_blank" rel="noreferrer">
          Licences
        </a>
      </footer>
    </div>
  )
}
