/* Moves axis 0 of the first simulated card by 5000 pulses and prints where it stopped. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "advmot.h"

enum { AXIS_READY = 1, AXIS_ERROR_STOP = 3 };

static void check(U32 code) {
  if (code == SUCCESS) return;
  fprintf(stderr, "The driver answered 0x%08X\n", code);
  exit(1);
}

int main(void) {
  DEVLIST cards[10];
  U32 count = 0;
  check(Acm_GetAvailableDevs(cards, 10, &count));
  /* This program also runs against the vendor's library, where it must not move a real machine. */
  if (count == 0 || !strstr(cards[0].szDeviceName, "(simulated)")) {
    fprintf(stderr, "No simulated card. Start motion-utility simulate and set ADVMOT_SIM_SOCKET.\n");
    return 1;
  }

  HAND device = 0, axis = 0;
  check(Acm_DevOpen(cards[0].dwDeviceNum, &device));
  check(Acm_AxOpen(device, 0, &axis));
  check(Acm_SetF64Property(axis, PAR_AxVelHigh, 10000));
  check(Acm_AxMoveRel(axis, 5000));

  U16 state;
  do {
    usleep(10000);
    check(Acm_AxGetState(axis, &state));
  } while (state != AXIS_READY && state != AXIS_ERROR_STOP);

  F64 position;
  check(Acm_AxGetCmdPosition(axis, &position));
  printf("%s: axis 0 is at %.0f\n", cards[0].szDeviceName, position);

  check(Acm_AxClose(&axis));
  check(Acm_DevClose(&device));
  return state == AXIS_READY ? 0 : 1;
}
