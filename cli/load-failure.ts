/** Node says only that a module "could not be found", and names one that is there. */
export function explainLoadFailure(error: unknown): string | undefined {
  const { code, message = "" } = (error ?? {}) as Partial<NodeJS.ErrnoException>;
  if (process.platform !== "win32" || code !== "ERR_DLOPEN_FAILED") return undefined;
  return `SQLite could not be loaded. On Windows it needs the Microsoft Visual C++ runtime: install https://aka.ms/vs/17/release/vc_redist.x64.exe, and try again.\n${message}`;
}
