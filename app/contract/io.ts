export const ioCommands = {};
