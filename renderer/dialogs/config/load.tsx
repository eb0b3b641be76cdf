export async function loadConfig(): Promise<void> {}
