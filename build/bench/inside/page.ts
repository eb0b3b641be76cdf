// Runs in the page, as the global `bench`.

export { choose, fill, openCard, painted, press, waitForGroup, waitForState, waitForText } from './page/screen';
export { fillLog, keepMoving, requireMoving, setSpeeds } from './page/motion';
export { countFrames, describeChart, steerChart, timePathOpening } from './page/timing';
