export const axisExtrasCommands = {};
