import type {RebuildAnswers, Rebuilding} from '../types.ts'
import type {Checker} from '../work/checker.ts'
import {type TaskState, useLatest, useTask} from '../work/use-task.ts'

/** The run for these answers, and the latest outcome to stay on the page until it ends. */
export function useRebuilding(
  checker: Checker,
  answers: RebuildAnswers,
): [TaskState<Rebuilding>, Rebuilding | undefined] {
  const task = useTask<Rebuilding>(checker, (worker, onStep) => worker.rebuild(answers, onStep), [answers])
  return [task, useLatest(task.result)]
}
