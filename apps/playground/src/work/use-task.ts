import {useEffect, useMemo, useRef, useState} from 'preact/hooks'
import type {Step} from '../types.ts'
import {type Checker, describeFailure, type Task} from './checker.ts'

export interface TaskState<Result> {
  isRunning: boolean
  step?: Step
  result?: Result
  failure?: string
}

/** Runs the task in the worker whenever one of its `inputs` is new, and forgets the run before. */
export function useTask<Result>(
  checker: Checker,
  given: Task<Result> | undefined,
  inputs: readonly unknown[],
): TaskState<Result> {
  const task = useMemo(() => given, inputs)
  const [state, setState] = useState<TaskState<Result> & {task?: Task<Result>}>({isRunning: false})
  useEffect(() => {
    if (!task) return
    const wanted = new AbortController()
    let isSettled = false
    const update = (next: TaskState<Result>): void => {
      // Progress comes by another channel than the result, and may come after it.
      if (wanted.signal.aborted || isSettled) return
      isSettled = !next.isRunning
      setState({...next, task})
    }
    checker
      .run(task, wanted.signal, (step) => update({isRunning: true, step}))
      .then(
        (result) => update({isRunning: false, result}),
        (error: Error) => update({isRunning: false, failure: describeFailure(error)}),
      )
    return () => wanted.abort()
  }, [checker, task])
  return state.task === task ? state : {isRunning: task !== undefined}
}

/** The last value that there was, to stay on the page while the next is made. */
export function useLatest<Value>(value: Value | undefined): Value | undefined {
  const latest = useRef(value)
  latest.current = value ?? latest.current
  return latest.current
}
