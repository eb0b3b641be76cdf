export const machineCommands = {};
