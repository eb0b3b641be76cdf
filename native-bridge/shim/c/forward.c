/*
 * Each call borrows a link for as long as it lasts, so one that waits holds up no other. The links of a process
 * carry one session number; the server releases the session's handles when the last of them closes.
 */
#include "forward.h"

#include <stdlib.h>
#include <string.h>

#include "advmot.h"
#include "link.h"
#include "wire.h"

#define MAX_IDLE_LINKS 16
#define DEFAULT_PATIENCE_MS 5000
#define MIN_PATIENCE_MS (4 * WIRE_HEARTBEAT_MS)

static Link idle_links[MAX_IDLE_LINKS];
static size_t idle_count;
/* The link on which the server fell silent. Until it stirs, calls fail at once rather than each waiting anew. */
static Link stalled_link = NO_LINK;
static uint64_t session;

void drop_links(void) {
  while (idle_count > 0) link_close(idle_links[--idle_count]);
  if (stalled_link != NO_LINK) link_close(stalled_link);
  stalled_link = NO_LINK;
  session = 0;
}

static uint64_t current_session(void) {
  lock();
  /* The address tells apart two copies of the library in one process. */
  if (!session) session = (uint64_t)process_id() << 32 | (uint32_t)(wall_clock_ms() ^ (uintptr_t)&session);
  uint64_t number = session;
  unlock();
  return number;
}

static int patience_ms(void) {
  const char *setting = getenv("ADVMOT_SIM_TIMEOUT_MS");
  int wanted = setting ? atoi(setting) : 0;
  return wanted >= MIN_PATIENCE_MS ? wanted : DEFAULT_PATIENCE_MS;
}

static Link borrow_link(void) {
  lock();
  Link link = idle_count > 0 ? idle_links[--idle_count] : NO_LINK;
  unlock();
  return link;
}

static void return_link(Link link, LinkResult result) {
  lock();
  if (result == LINK_OK && idle_count < MAX_IDLE_LINKS) idle_links[idle_count++] = link;
  else if (result == LINK_SILENT && stalled_link == NO_LINK) stalled_link = link;
  else link_close(link);
  unlock();
}

/* False while the server is still silent. Once it has stirred, gives the caller the stalled link to close. */
static bool server_may_answer(Link *spent) {
  lock();
  bool silent = stalled_link != NO_LINK && !link_has_news(stalled_link);
  *spent = silent ? NO_LINK : stalled_link;
  if (!silent) stalled_link = NO_LINK;
  unlock();
  return !silent;
}

typedef struct {
  uint8_t *bytes;
  size_t size;
  size_t capacity;
  uint32_t error;
  /* Where each argument's memory stands in the request, and how long it is. */
  struct {
    size_t start, size;
  } memory[WIRE_MAX_ARGS];
  size_t reply_size;
} Request;

static void put(Request *request, const void *data, uint64_t size) {
  if (request->error || size == 0) return;
  if (size > WIRE_MAX_FRAME - request->size) {
    request->error = InvalidInputParam;
    return;
  }
  size_t end = request->size + (size_t)size;
  if (end > request->capacity) {
    uint8_t *grown = realloc(request->bytes, end + 256);
    if (!grown) {
      request->error = MemAllocateFailed;
      return;
    }
    request->bytes = grown;
    request->capacity = end + 256;
  }
  memcpy(request->bytes + request->size, data, (size_t)size);
  request->size = end;
}

static void put_u32(Request *request, uint32_t value) { put(request, &value, sizeof value); }
static void put_u64(Request *request, uint64_t value) { put(request, &value, sizeof value); }

static void put_text(Request *request, const char *text) {
  put_u32(request, (uint32_t)strlen(text));
  put(request, text, strlen(text));
}

static void put_path(Request *request, const char *path) {
  char full[MAX_NAME] = "";
  if (path && path[0] && !full_path(path, full)) request->error = OpenFileFailed;
  else put_text(request, full);
}

static void put_memory(Request *request, size_t index, const Arg *arg) {
  bool is_handle = arg->kind == ARG_HANDLE_POINTER;
  uint64_t size = !arg->data ? 0 : is_handle ? sizeof(uint64_t) : arg->size;
  put_u32(request, (uint32_t)size);
  request->memory[index].start = request->size;
  request->memory[index].size = (size_t)size;
  if (is_handle && arg->data) put_u64(request, *(HAND *)arg->data);
  else put(request, arg->data, size);
  if (arg->output) request->reply_size += (size_t)size;
}

static void encode(Request *request, const char *name, const Arg *args, size_t count, int patience) {
  put_u32(request, 0);
  put_u32(request, WIRE_VERSION);
  put_u64(request, current_session());
  put_u64(request, wall_clock_ms() + (uint64_t)patience);
  put_u32(request, sizeof(HAND));
  put_text(request, name);
  for (size_t i = 0; i < count; i++) {
    if (args[i].kind == ARG_VALUE) put(request, args[i].data, args[i].size);
    else if (args[i].kind == ARG_HANDLE) put_u64(request, *(HAND *)args[i].data);
    else if (args[i].kind == ARG_PATH) put_path(request, args[i].data);
    else put_memory(request, i, &args[i]);
  }
  uint32_t length = (uint32_t)(request->size - sizeof length);
  if (!request->error) memcpy(request->bytes, &length, sizeof length);
}

/* Writes only the bytes that the call changed, as a driver that was handed the memory itself would. */
static uint32_t decode(const Request *request, const uint8_t *reply, const Arg *args, size_t count) {
  uint32_t code;
  memcpy(&code, reply, sizeof code);
  reply += sizeof code;
  for (size_t i = 0; i < count; i++) {
    if (!args[i].output) continue;
    size_t size = request->memory[i].size;
    /* A 32-bit handle is the first half of its little-endian 64 bits. */
    size_t own_size = args[i].kind == ARG_HANDLE_POINTER && size > 0 ? sizeof(HAND) : size;
    const uint8_t *sent = request->bytes + request->memory[i].start;
    for (size_t at = 0; at < own_size; at++) {
      if (reply[at] != sent[at]) ((uint8_t *)args[i].data)[at] = reply[at];
    }
    reply += size;
  }
  return code;
}

/* An idle link may lead to a server that has since gone. Nothing was delivered then, so trying again is safe. */
static LinkResult send_request(Link *link, const Request *request, int patience) {
  while ((*link = borrow_link()) != NO_LINK) {
    LinkResult result = link_send(*link, request->bytes, request->size, patience);
    if (result != LINK_CLOSED) return result;
    link_close(*link);
  }
  LinkResult opened = link_open(link, patience);
  return opened == LINK_OK ? link_send(*link, request->bytes, request->size, patience) : opened;
}

static LinkResult receive_reply(Link link, uint8_t *reply, size_t size, int patience) {
  /* An empty frame says that the server is alive and the call is still running. */
  uint32_t length = 0;
  while (length == 0) {
    LinkResult result = link_receive(link, (uint8_t *)&length, sizeof length, patience);
    if (result != LINK_OK) return result;
  }
  return length == size ? link_receive(link, reply, size, patience) : LINK_CLOSED;
}

static LinkResult exchange(const Request *request, uint8_t *reply, int patience) {
  Link spent, link;
  if (!server_may_answer(&spent)) return LINK_SILENT;
  LinkResult result = send_request(&link, request, patience);
  bool sent = result == LINK_OK;
  if (sent) result = receive_reply(link, reply, request->reply_size, patience);
  /* The server will never answer half a request, so such a link cannot tell when it is back. */
  if (link != NO_LINK) return_link(link, sent ? result : LINK_CLOSED);
  /* Only now: were it the session's last link, closing it first would release every handle. */
  if (spent != NO_LINK) link_close(spent);
  return result;
}

uint32_t forward(const char *name, const Arg *args, size_t count) {
  int patience = patience_ms();
  Request request = {.reply_size = sizeof(uint32_t)};
  encode(&request, name, args, count, patience);
  uint8_t *reply = request.error ? NULL : malloc(request.reply_size);
  uint32_t code = request.error ? request.error : MemAllocateFailed;
  if (reply) {
    LinkResult result = exchange(&request, reply, patience);
    if (result == LINK_OK) code = decode(&request, reply, args, count);
    else code = result == LINK_SILENT ? ERR_SYS_TIME_OUT : DeviceDisconnect;
  }
  free(reply);
  free(request.bytes);
  return code;
}
