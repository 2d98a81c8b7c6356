/** The exit statuses of every command. */
export const EXIT = { done: 0, unproved: 1, unreadable: 2, limit: 3 } as const;

/** The process will end with the highest status that this was given. */
export function exitWith(status: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? EXIT.done), status);
}
