/**
 * Node ignores SIGXFSZ, so that a write past `ulimit -f` is an error that can be reported. signal-exit would end the
 * process on it, unless something else listens too. Call this before anything that uses signal-exit.
 */
export function ignoreFileSizeSignal(): void {
  if (process.platform !== "win32" && !process.listeners("SIGXFSZ").includes(ignore)) process.on("SIGXFSZ", ignore);
}

function ignore(): void {}
