export const firmwareCommands = {};
