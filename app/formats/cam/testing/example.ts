/** The table that the vendor's driver was recorded with. */
export const EXAMPLE_CAM = {
  moduleRange: 10_000,
  points: [
    { x: 0, y: 0, range: 500, slope: 0 },
    { x: 4000, y: 3000, range: 1000, slope: 0.5 },
    { x: 10_000, y: 0, range: 500, slope: 0 },
  ],
};
