import {useEffect, useRef, useState} from 'preact/hooks'
import type {PickedFile} from '../types.ts'
import {filesFromDrop} from './picked-files.ts'

/** Takes files dropped anywhere, which the browser would otherwise open itself. Tells whether some are held over the page. */
export function useDrop(onFiles: (files: Promise<PickedFile[]>) => void): boolean {
  const [isOver, setIsOver] = useState(false)
  const handler = useRef(onFiles)
  handler.current = onFiles
  useEffect(() => {
    const listeners = new AbortController()
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return
      event.preventDefault()
      setIsOver(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null))
      if (event.type === 'drop') handler.current(filesFromDrop(event.dataTransfer))
    }
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, onDrag, {signal: listeners.signal})
    return () => listeners.abort()
  }, [])
  return isOver
}
