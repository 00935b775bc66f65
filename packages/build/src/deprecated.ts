/** @deprecated A check no longer runs in a process of its own. This does nothing, and resolves to `false`. */
export async function prepareSideCheck(_cores?: number): Promise<boolean> {
  return false
}
