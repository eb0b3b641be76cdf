export const motionDaqCommands = {};
