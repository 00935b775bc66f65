import {useEffect, useState} from 'preact/hooks'
import type {Checker, Task} from '../checker.ts'
import type {Step} from '../types.ts'

export interface TaskState<Result> {
  isRunning: boolean
  step?: Step
  result?: Result
  failure?: string
}

/** Runs the task in the worker whenever it is a new one, and forgets the one before. */
export function useTask<Result>(
  checker: Checker | undefined,
  task: Task<Result> | undefined,
): TaskState<Result> {
  const [state, setState] = useState<TaskState<Result> & {task?: Task<Result>}>({isRunning: false})
  useEffect(() => {
    if (!checker || !task) return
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

function describeFailure({name, message}: Error): string {
  return name === 'InputError' ? message : `Unexpected failure: ${message}`
}
