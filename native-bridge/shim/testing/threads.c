/* Eight threads, and then a forked child beside its parent, each write a value and must read that same value back. */
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "advmot.h"

enum { THREADS = 8, ROUNDS = 300, PCI_1245 = 0x27000000, PCI_1265 = 0x28002000 };

static HAND open_axis(U32 card, U16 index) {
  HAND device = 0, axis = 0;
  if (Acm_DevOpen(card, &device) || Acm_AxOpen(device, index, &axis)) exit(2);
  return axis;
}

static void *write_and_read(void *axis) {
  for (int round = 0; round < ROUNDS; round++) {
    F64 written = (F64)((HAND)axis % 1000 * 1000 + round), read = -1;
    if (Acm_AxSetCmdPosition((HAND)axis, written) || Acm_AxGetCmdPosition((HAND)axis, &read)) exit(3);
    if (read != written) exit(4);
  }
  return NULL;
}

int main(void) {
  pthread_t threads[THREADS];
  for (int i = 0; i < THREADS; i++) {
    pthread_create(&threads[i], NULL, write_and_read, (void *)open_axis(i < 4 ? PCI_1245 : PCI_1265, i % 4));
  }
  for (int i = 0; i < THREADS; i++) pthread_join(threads[i], NULL);

  pid_t child = fork();
  write_and_read((void *)open_axis(PCI_1245, child ? 0 : 1));
  if (!child) return 0;
  int status;
  waitpid(child, &status, 0);
  if (status == 0) puts("every answer was its caller's own");
  return status != 0;
}
