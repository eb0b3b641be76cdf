/** A time as part of a file's name, which then sorts by it. Windows allows no colon there. */
export const timeStamp = (time = new Date()): string => time.toISOString().replaceAll(/[-:.]/g, '');
