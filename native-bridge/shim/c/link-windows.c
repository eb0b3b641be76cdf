#include "link.h"

#include <stdio.h>
#include <string.h>
#include <wchar.h>
#include <windows.h>

#define PIPE_PREFIX L"\\\\.\\pipe\\"
#define MAX_WIDE 1024

static SRWLOCK mutex = SRWLOCK_INIT;
static HINSTANCE self;

void lock(void) { AcquireSRWLockExclusive(&mutex); }
void unlock(void) { ReleaseSRWLockExclusive(&mutex); }

BOOL WINAPI DllMain(HINSTANCE instance, DWORD reason, LPVOID process_is_ending) {
  if (reason == DLL_PROCESS_ATTACH) self = instance;
  /* When the process ends, a killed thread may hold the lock; the system closes the pipes then. */
  if (reason == DLL_PROCESS_DETACH && !process_is_ending) {
    lock();
    drop_links();
    unlock();
  }
  return TRUE;
}

static FILE *open_note(void) {
  wchar_t path[MAX_WIDE + sizeof ".socket"];
  DWORD length = GetModuleFileNameW(self, path, MAX_WIDE);
  return length > 0 && length < MAX_WIDE ? _wfopen(wcscat(path, L".socket"), L"rb") : NULL;
}

static bool find_name(wchar_t name[MAX_WIDE]) {
  FILE *note = open_note();
  if (!note) {
    /* Not getenv(), which misses what the program has set since it started. */
    DWORD length = GetEnvironmentVariableW(L"ADVMOT_SIM_SOCKET", name, MAX_WIDE);
    return length > 0 && length < MAX_WIDE;
  }
  char line[MAX_NAME];
  bool found = fgets(line, sizeof line, note) != NULL;
  fclose(note);
  if (found) line[strcspn(line, "\r\n")] = 0;
  return found && MultiByteToWideChar(CP_UTF8, 0, line, -1, name, MAX_WIDE) > 0;
}

LinkResult link_open(Link *link, int patience_ms) {
  wchar_t name[MAX_WIDE];
  wchar_t pipe[MAX_WIDE + ARRAYSIZE(PIPE_PREFIX)] = L"";
  if (!find_name(name)) return LINK_CLOSED;
  if (_wcsnicmp(name, PIPE_PREFIX, wcslen(PIPE_PREFIX)) != 0) wcscpy(pipe, PIPE_PREFIX);
  wcscat(pipe, name);

  DWORD flags = FILE_FLAG_OVERLAPPED | SECURITY_SQOS_PRESENT | SECURITY_IDENTIFICATION;
  for (ULONGLONG end = GetTickCount64() + (ULONGLONG)patience_ms; GetTickCount64() < end;) {
    HANDLE handle = CreateFileW(pipe, GENERIC_READ | GENERIC_WRITE, 0, NULL, OPEN_EXISTING, flags, NULL);
    if (handle != INVALID_HANDLE_VALUE) {
      *link = (Link)handle;
      return LINK_OK;
    }
    if (GetLastError() != ERROR_PIPE_BUSY) return LINK_CLOSED;
    WaitNamedPipeW(pipe, 50);
  }
  return LINK_SILENT;
}

static LinkResult transfer(Link link, bool sending, uint8_t *bytes, size_t size, int patience_ms) {
  HANDLE pipe = (HANDLE)link;
  HANDLE done = CreateEventW(NULL, TRUE, FALSE, NULL);
  if (!done) return LINK_CLOSED;
  LinkResult result = LINK_OK;
  while (size > 0 && result == LINK_OK) {
    OVERLAPPED pending = {.hEvent = done};
    BOOL finished = sending ? WriteFile(pipe, bytes, (DWORD)size, NULL, &pending)
                            : ReadFile(pipe, bytes, (DWORD)size, NULL, &pending);
    if (!finished && GetLastError() != ERROR_IO_PENDING) {
      result = LINK_CLOSED;
      break;
    }
    bool late = !finished && WaitForSingleObject(done, (DWORD)patience_ms) != WAIT_OBJECT_0;
    if (late) CancelIoEx(pipe, &pending);
    DWORD moved = 0;
    if (!GetOverlappedResult(pipe, &pending, &moved, TRUE)) result = late ? LINK_SILENT : LINK_CLOSED;
    bytes += moved;
    size -= moved;
  }
  CloseHandle(done);
  return result;
}

LinkResult link_send(Link link, const uint8_t *bytes, size_t size, int patience_ms) {
  return transfer(link, true, (uint8_t *)bytes, size, patience_ms);
}

LinkResult link_receive(Link link, uint8_t *bytes, size_t size, int patience_ms) {
  return transfer(link, false, bytes, size, patience_ms);
}

bool link_has_news(Link link) {
  DWORD waiting = 0;
  return !PeekNamedPipe((HANDLE)link, NULL, 0, NULL, &waiting, NULL) || waiting > 0;
}

void link_close(Link link) { CloseHandle((HANDLE)link); }

uint64_t wall_clock_ms(void) {
  const uint64_t ms_from_1601_to_1970 = 11644473600000;
  FILETIME now;
  GetSystemTimeAsFileTime(&now);
  return ((uint64_t)now.dwHighDateTime << 32 | now.dwLowDateTime) / 10000 - ms_from_1601_to_1970;
}

uint32_t process_id(void) { return GetCurrentProcessId(); }

bool full_path(const char *path, char full[MAX_NAME]) {
  wchar_t given[MAX_WIDE], absolute[MAX_WIDE];
  if (!MultiByteToWideChar(CP_ACP, 0, path, -1, given, MAX_WIDE)) return false;
  DWORD length = GetFullPathNameW(given, MAX_WIDE, absolute, NULL);
  return length > 0 && length < MAX_WIDE && WideCharToMultiByte(CP_UTF8, 0, absolute, -1, full, MAX_NAME, NULL, NULL);
}
