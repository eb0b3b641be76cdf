export const recorderCommands = {};
