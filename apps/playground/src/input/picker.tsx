import type {JSX} from 'preact'
import {useRef} from 'preact/hooks'
import type {Input} from '../types.ts'
import {filesFromPicker} from './picked-files.ts'

interface Props {
  label: string
  isPrimary?: boolean
  isFolder?: boolean
  accept?: string
  onOpen(input: Input): void
}

export function Picker({label, isPrimary, isFolder = false, accept, onOpen}: Props): JSX.Element {
  const input = useRef<HTMLInputElement>(null)
  function open(): void {
    const picker = input.current
    if (!picker?.files?.length) return
    onOpen({kind: 'files', files: filesFromPicker(picker.files)})
    // Otherwise the same file could not be picked again after it was edited.
    picker.value = ''
  }
  return (
    <>
      <button type="button" class={isPrimary ? 'primary' : undefined} onClick={() => input.current?.click()}>
        {label}
      </button>
      <input
        ref={input}
        type="file"
        multiple
        hidden
        accept={accept}
        onChange={open}
        {...{webkitdirectory: isFolder}}
      />
    </>
  )
}
