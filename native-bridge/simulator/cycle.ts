/** The card works in cycles of 1 ms, so card time in milliseconds is a count of cycles. */
export const CYCLES_PER_SECOND = 1000;
