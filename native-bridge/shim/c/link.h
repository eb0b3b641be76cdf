/* What forward.c needs of the operating system: link-posix.c and link-windows.c each give all of it. */
#ifndef LINK_H
#define LINK_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* One connection to the server. */
typedef intptr_t Link;
#define NO_LINK ((Link)-1)

typedef enum { LINK_OK, LINK_CLOSED, LINK_SILENT } LinkResult;

/* The most bytes that a socket's or a file's name may have, in UTF-8. */
#define MAX_NAME 4096

LinkResult link_open(Link *link, int patience_ms);
LinkResult link_send(Link link, const uint8_t *bytes, size_t size, int patience_ms);
LinkResult link_receive(Link link, uint8_t *bytes, size_t size, int patience_ms);
/* Whether the server has written to the link or closed it. Does not wait. */
bool link_has_news(Link link);
void link_close(Link link);

void lock(void);
void unlock(void);

/* Milliseconds since 1970. */
uint64_t wall_clock_ms(void);
uint32_t process_id(void);
/* The server has another working folder, and reads names as UTF-8. */
bool full_path(const char *path, char full[MAX_NAME]);

/* Given by forward.c. Call it under the lock: it closes the links that no call is using, and ends the session. */
void drop_links(void);

#endif
