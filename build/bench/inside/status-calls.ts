import { AxisState } from '#app/card/constants';

/** The calls of one axis's poll: what each writes to, and what it answers in C for an axis on the move. */
export const STATUS_CALLS = {
  AxGetState: { Answer: Uint16Array, type: 'uint16_t', value: String(AxisState.ContiMotion) },
  AxGetMotionStatus: { Answer: Uint32Array, type: 'uint32_t', value: '0x200' },
  AxGetMotionIO: { Answer: Uint32Array, type: 'uint32_t', value: '0' },
  AxGetCmdPosition: { Answer: Float64Array, type: 'double', value: '++position' },
  AxGetActualPosition: { Answer: Float64Array, type: 'double', value: 'position - 32' },
  AxGetCmdVelocity: { Answer: Float64Array, type: 'double', value: '8000' },
};
