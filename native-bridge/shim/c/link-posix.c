#define _GNU_SOURCE
#include "link.h"

#include <dlfcn.h>
#include <errno.h>
#include <poll.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/time.h>
#include <sys/un.h>
#include <time.h>
#include <unistd.h>

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;

void lock(void) { pthread_mutex_lock(&mutex); }
void unlock(void) { pthread_mutex_unlock(&mutex); }

/* Found while loading: the library's own name may be relative to a working folder that later changes. */
static char note_path[MAX_NAME + sizeof ".socket"];

/* A child that shared its parent's links would take its parent's replies. */
static void after_fork_in_child(void) {
  drop_links();
  unlock();
}

__attribute__((constructor)) static void on_load(void) {
  Dl_info self;
  if (dladdr(&mutex, &self) && full_path(self.dli_fname, note_path)) strcat(note_path, ".socket");
  else note_path[0] = 0;
  pthread_atfork(lock, unlock, after_fork_in_child);
}

__attribute__((destructor)) static void on_unload(void) {
  lock();
  drop_links();
  unlock();
}

static bool find_socket(char name[MAX_NAME]) {
  FILE *note = fopen(note_path, "re");
  if (note) {
    bool found = fgets(name, MAX_NAME, note) != NULL;
    fclose(note);
    if (found) name[strcspn(name, "\r\n")] = 0;
    return found;
  }
  const char *variable = getenv("ADVMOT_SIM_SOCKET");
  return variable && snprintf(name, MAX_NAME, "%s", variable) < MAX_NAME;
}

LinkResult link_open(Link *link, int patience_ms) {
  char name[MAX_NAME];
  struct sockaddr_un address = {.sun_family = AF_UNIX};
  if (!find_socket(name) || !name[0] || strlen(name) >= sizeof address.sun_path) return LINK_CLOSED;
  strcpy(address.sun_path, name);

  int fd = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
  if (fd < 0) return LINK_CLOSED;
  /* Bounds connect(), which waits while a hung server's queue is full. */
  struct timeval limit = {patience_ms / 1000, patience_ms % 1000 * 1000};
  setsockopt(fd, SOL_SOCKET, SO_SNDTIMEO, &limit, sizeof limit);
  while (connect(fd, (struct sockaddr *)&address, sizeof address) < 0) {
    if (errno == EINTR) continue;
    LinkResult result = errno == EAGAIN ? LINK_SILENT : LINK_CLOSED;
    close(fd);
    return result;
  }
  *link = fd;
  return LINK_OK;
}

static int64_t steady_clock_ms(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

/* The caller's signals neither cut the wait short nor prolong it. */
static bool wait_for(Link link, short events, int patience_ms) {
  struct pollfd watched = {.fd = (int)link, .events = events};
  int64_t end = steady_clock_ms() + patience_ms;
  for (;;) {
    int64_t left = end - steady_clock_ms();
    int ready = poll(&watched, 1, left > 0 ? (int)left : 0);
    if (ready >= 0 || errno != EINTR) return ready > 0;
  }
}

static LinkResult transfer(Link link, bool sending, uint8_t *bytes, size_t size, int patience_ms) {
  while (size > 0) {
    ssize_t moved = sending ? send((int)link, bytes, size, MSG_DONTWAIT | MSG_NOSIGNAL)
                            : recv((int)link, bytes, size, MSG_DONTWAIT);
    if (moved > 0) {
      bytes += moved;
      size -= (size_t)moved;
    } else if (moved == 0 || (errno != EAGAIN && errno != EINTR)) {
      return LINK_CLOSED;
    } else if (!wait_for(link, sending ? POLLOUT : POLLIN, patience_ms)) {
      return LINK_SILENT;
    }
  }
  return LINK_OK;
}

LinkResult link_send(Link link, const uint8_t *bytes, size_t size, int patience_ms) {
  return transfer(link, true, (uint8_t *)bytes, size, patience_ms);
}

LinkResult link_receive(Link link, uint8_t *bytes, size_t size, int patience_ms) {
  return transfer(link, false, bytes, size, patience_ms);
}

bool link_has_news(Link link) { return wait_for(link, POLLIN, 0); }

void link_close(Link link) { close((int)link); }

uint64_t wall_clock_ms(void) {
  struct timeval now;
  gettimeofday(&now, NULL);
  return (uint64_t)now.tv_sec * 1000 + (uint64_t)now.tv_usec / 1000;
}

uint32_t process_id(void) { return (uint32_t)getpid(); }

bool full_path(const char *path, char full[MAX_NAME]) {
  char folder[MAX_NAME];
  if (path[0] == '/') return snprintf(full, MAX_NAME, "%s", path) < MAX_NAME;
  return getcwd(folder, sizeof folder) && snprintf(full, MAX_NAME, "%s/%s", folder, path) < MAX_NAME;
}
