export const configCommands = {};
