/** A clock that moves only when told to: `createSimulator({ clock: clock.now })`. */
export function manualClock() {
  let time = 0;
  return {
    now: () => time,
    advance: (ms) => {
      time += ms;
    },
  };
}
