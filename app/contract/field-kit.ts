export const fieldKitCommands = {};
