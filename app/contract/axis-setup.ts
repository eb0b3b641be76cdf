export const axisSetupCommands = {};
