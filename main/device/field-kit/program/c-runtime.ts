export const C_INCLUDES = String.raw`#define _DEFAULT_SOURCE
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifdef _WIN32
#include <windows.h>
#define sleep_ms(ms) Sleep(ms)
#else
#include <unistd.h>
#define sleep_ms(ms) usleep((ms) * 1000)
#endif

/* For the vendor's header, compile with -DADVMOT_HEADER='"AdvMotApi.h"'. */
#ifndef ADVMOT_HEADER
#define ADVMOT_HEADER "advmot.h"
#endif
#include ADVMOT_HEADER`;

/** It relies on `device`, `axes`, `groups` and their counts. */
export const C_RUNTIME = String.raw`enum { READY = 1, ERROR_STOP = 3, SYNC_MOTION = 7, EXT_JOG = 8, EXT_MPG = 9 };
enum { POLL_MS = 2, START_LAG_MS = 20, STILL_MS = 100 };

static volatile sig_atomic_t interrupted;
static int go_to_start;

static void on_signal(int number) {
  signal(number, on_signal);
  interrupted = 1;
}

void close_card(void) {
  for (int i = 0; i < GROUP_COUNT; i++)
    if (*groups[i]) Acm_GpClose(groups[i]);
  for (int i = 0; i < AXIS_COUNT; i++)
    if (*axes[i]) Acm_AxClose(axes[i]);
  if (device) Acm_DevClose(&device);
}

/* A slave or a group's member follows its leader to rest: stopping it by itself would uncouple it. */
int moves_by_itself(HAND axis) {
  U16 state = 0;
  return axis && (Acm_AxGetState(axis, &state) || (state != READY && state != ERROR_STOP && state != SYNC_MOTION));
}

int any_moving(void) {
  for (int i = 0; i < GROUP_COUNT; i++) {
    U16 state = READY;
    if (*groups[i] && !Acm_GpGetState(*groups[i], &state) && state > READY && state != ERROR_STOP) return 1;
  }
  for (int i = 0; i < AXIS_COUNT; i++)
    if (moves_by_itself(*axes[i])) return 1;
  return 0;
}

void end_external_drive(HAND axis) {
  U16 state = 0;
  if (axis && !Acm_AxGetState(axis, &state) && (state == EXT_JOG || state == EXT_MPG)) Acm_AxSetExtDrive(axis, 0);
}

/* Stops every axis of the card, and ends the program. */
void fail(const char *what, U32 code) {
  for (int i = 0; i < GROUP_COUNT; i++)
    if (*groups[i]) Acm_GpStopDec(*groups[i]);
  for (int i = 0; i < AXIS_COUNT; i++) {
    end_external_drive(*axes[i]);
    if (moves_by_itself(*axes[i])) Acm_AxStopDec(*axes[i]);
  }
  if (code) fprintf(stderr, "%s: 0x%08X\n", what, (unsigned)code);
  else fprintf(stderr, "%s\n", what);
  for (int tries = 0; tries < 500 && any_moving(); tries++) sleep_ms(10);
  close_card();
  exit(1);
}

/* Codes 0x1xxxxxxx are warnings: the call did its work. */
void check(U32 code, const char *what) {
  if (code && code >> 28 != 1) fail(what, code);
  if (interrupted) fail("Interrupted", 0);
}

#define CHECK(call) check(call, #call)
#define SET(type, handle, property, value) check(Acm_SetProperty(handle, property, &(type){value}, sizeof(type)), #property)

void pause_ms(long ms) {
  for (; ms > 0; ms -= 20) {
    sleep_ms(ms < 20 ? ms : 20);
    if (interrupted) fail("Interrupted", 0);
  }
}

U16 state_of(HAND axis) {
  U16 state = 0;
  CHECK(Acm_AxGetState(axis, &state));
  return state;
}

F64 position_of(HAND axis) {
  F64 position = 0;
  CHECK(Acm_AxGetCmdPosition(axis, &position));
  return position;
}

void wait_axis(HAND axis, int may_end_in_error) {
  U16 state;
  pause_ms(START_LAG_MS);
  while ((state = state_of(axis)) != READY && state != ERROR_STOP) pause_ms(POLL_MS);
  if (state == ERROR_STOP && !may_end_in_error) fail("An axis is in an error stop", Acm_GetLastError(axis));
}

void wait_group(HAND group, int may_end_in_error) {
  U16 state = 0;
  pause_ms(START_LAG_MS);
  do {
    pause_ms(POLL_MS);
    CHECK(Acm_GpGetState(group, &state));
  } while (state != READY && state != ERROR_STOP);
  if (state == ERROR_STOP && !may_end_in_error) fail("A group is in an error stop", Acm_GetLastError(group));
}

/* Until the axis passes the position in the direction, 1 or -1, or rests short of it. */
void wait_position(HAND axis, F64 position, int direction) {
  for (int ms = 0; (position_of(axis) - position) * direction < 0; ms++) {
    U16 state = state_of(axis);
    if (state == ERROR_STOP) fail("An axis is in an error stop", Acm_GetLastError(axis));
    if (state == READY && ms > START_LAG_MS) return;
    pause_ms(1);
  }
}

/* A slave is never Ready: it has arrived when its position holds. */
void wait_still(HAND axis) {
  F64 before;
  do {
    before = position_of(axis);
    pause_ms(STILL_MS);
  } while (position_of(axis) != before);
  if (state_of(axis) == ERROR_STOP) fail("A slave is in an error stop", Acm_GetLastError(axis));
}

int number_of(HAND axis) {
  int number = 0;
  while (*axes[number] != axis) number++;
  return number;
}

void start_at(HAND axis, F64 position) {
  F64 off = position_of(axis) - position;
  if (off > -1e-7 && off < 1e-7) return;
  if (!go_to_start) {
    fprintf(stderr, "Axis %d is at %.15g, but began at %.15g.\n", number_of(axis), position_of(axis), position);
    fail("Move it there, or run with --go-to-start.", 0);
  }
  CHECK(Acm_AxMoveAbs(axis, position));
  wait_axis(axis, 0);
}

void report(HAND axis, F64 by_hand) {
  printf("axis %d is at %.15g (by hand: %.15g)\n", number_of(axis), position_of(axis), by_hand);
}`;

export const C_MAIN = String.raw`int main(int argc, char **argv) {
  go_to_start = argc == 2 && !strcmp(argv[1], "--go-to-start");
  if (argc > 1 && !go_to_start) {
    fprintf(stderr, "Usage: %s [--go-to-start]\n", argv[0]);
    return 2;
  }
  signal(SIGINT, on_signal);
  signal(SIGTERM, on_signal);
#ifdef _WIN32
  signal(SIGBREAK, on_signal);
#else
  signal(SIGHUP, on_signal); /* The terminal was closed, or its connection lost. */
  signal(SIGQUIT, on_signal);
  signal(SIGPIPE, SIG_IGN);
#endif

  static DEVLIST cards[100];
  U32 count = 0;
  CHECK(Acm_GetAvailableDevs(cards, 100, &count));
  CHECK(Acm_DevOpen(DEVICE_NUMBER, &device));
  for (int i = 0; i < AXIS_COUNT; i++) CHECK(Acm_AxOpen(device, (U16)i, axes[i]));
  run();
  close_card();
  return 0;
}`;
