/* How the generated entry points hand a call to the server. wire.ts describes the bytes. */
#ifndef FORWARD_H
#define FORWARD_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum { ARG_VALUE, ARG_HANDLE, ARG_PATH, ARG_MEMORY, ARG_HANDLE_POINTER } ArgKind;

typedef struct {
  ArgKind kind;
  void *data;
  /* In bytes, for ARG_VALUE and ARG_MEMORY. */
  uint64_t size;
  /* Whether the call may write to it. */
  bool output;
} Arg;

/* Gives the server's result code, or the reason why there is none. */
uint32_t forward(const char *name, const Arg *args, size_t count);

#endif
