export const PYTHON_IMPORTS = `import argparse
import ctypes as c
import signal
import sys
import time

U8, I8, U16, I16, U32, I32 = c.c_uint8, c.c_char, c.c_uint16, c.c_int16, c.c_uint32, c.c_int32
F32, F64, HAND, PVOID, PDEVLIST, PATH = c.c_float, c.c_double, c.c_void_p, c.c_void_p, c.c_void_p, c.c_char_p
PU8, PI8, PU16, PI16, PU32, PI32, PF32, PF64, PHAND = map(c.POINTER, (U8, I8, U16, I16, U32, I32, F32, F64, HAND))`;

/** It relies on `SIGNATURES`, `device`, `axes` and `groups`. */
export const PYTHON_RUNTIME = `READY, ERROR_STOP, SYNC_MOTION, EXT_JOG, EXT_MPG = 1, 3, 7, 8, 9
POLL_MS, START_LAG_MS, STILL_MS = 2, 20, 100
# SIGHUP comes when the terminal is closed, or its connection lost.
END_SIGNALS = [each for each in signal.Signals if each.name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGBREAK")]


class Failure(Exception):
    pass


def attempt(name, *args):
    """Gives the driver's code. A list stands for an array."""
    function = getattr(library, name)
    function.argtypes, function.restype = SIGNATURES[name], U32
    pairs = zip(SIGNATURES[name], args)
    return function(*((kind._type_ * len(arg))(*arg) if isinstance(arg, list) else arg for kind, arg in pairs))


def call(name, *args):
    code = attempt(name, *args)
    if code and code >> 28 != 1:  # Codes 0x1xxxxxxx are warnings: the call did its work.
        raise Failure(f"{name}: 0x{code:08X}")


def set_property(kind, handle, property_id, value):
    call("Acm_SetProperty", handle, property_id, c.byref(kind(value)), c.sizeof(kind))


def read(name, handle, kind):
    answer = kind()
    call(name, handle, answer)
    return answer.value


def state_of(axis):
    return read("Acm_AxGetState", axis, U16)


def position_of(axis):
    return read("Acm_AxGetCmdPosition", axis, F64)


def pause_ms(ms):
    time.sleep(ms / 1000)


def error_stop(what, handle):
    return Failure(f"{what} is in an error stop: 0x{attempt('Acm_GetLastError', handle):08X}")


def wait_axis(axis, may_end_in_error):
    pause_ms(START_LAG_MS)
    while state_of(axis) not in (READY, ERROR_STOP):
        pause_ms(POLL_MS)
    if state_of(axis) == ERROR_STOP and not may_end_in_error:
        raise error_stop("An axis", axis)


def wait_group(group, may_end_in_error):
    pause_ms(START_LAG_MS)
    while read("Acm_GpGetState", group, U16) not in (READY, ERROR_STOP):
        pause_ms(POLL_MS)
    if read("Acm_GpGetState", group, U16) == ERROR_STOP and not may_end_in_error:
        raise error_stop("A group", group)


def wait_position(axis, position, direction):
    """Until the axis passes the position in the direction, 1 or -1, or rests short of it."""
    began = time.monotonic()
    while (position_of(axis) - position) * direction < 0:
        state = state_of(axis)
        if state == ERROR_STOP:
            raise error_stop("An axis", axis)
        if state == READY and time.monotonic() - began > START_LAG_MS / 1000:
            return
        pause_ms(1)


def wait_still(axis):
    """A slave is never Ready: it has arrived when its position holds."""
    before = None
    while position_of(axis) != before:
        before = position_of(axis)
        pause_ms(STILL_MS)
    if state_of(axis) == ERROR_STOP:
        raise error_stop("A slave", axis)


def start_at(axis, position):
    if abs(position_of(axis) - position) < 1e-7:
        return
    if not options.go_to_start:
        raise Failure(
            f"Axis {axes.index(axis)} is at {position_of(axis):.15g}, but began at {position:.15g}. "
            "Move it there, or run with --go-to-start."
        )
    call("Acm_AxMoveAbs", axis, position)
    wait_axis(axis, 0)


def report(axis, by_hand):
    print(f"axis {axes.index(axis)} is at {position_of(axis):.15g} (by hand: {by_hand:.15g})")


def moves_by_itself(name, handle):
    """A slave or a group's member follows its leader to rest: stopping it by itself would uncouple it."""
    state = U16()
    return handle and (attempt(name, handle, state) or state.value not in (0, READY, ERROR_STOP, SYNC_MOTION))


def end_external_drive(axis):
    state = U16()
    if axis and not attempt("Acm_AxGetState", axis, state) and state.value in (EXT_JOG, EXT_MPG):
        attempt("Acm_AxSetExtDrive", axis, 0)


def stop_everything():
    for axis in axes:
        end_external_drive(axis)
    movers = [("Gp", group) for group in groups] + [("Ax", axis) for axis in axes]
    for kind, handle in movers:
        if moves_by_itself(f"Acm_{kind}GetState", handle):
            attempt(f"Acm_{kind}StopDec", handle)
    deadline = time.monotonic() + 5
    while time.monotonic() < deadline and any(moves_by_itself(f"Acm_{kind}GetState", handle) for kind, handle in movers):
        pause_ms(10)


def close_card():
    for name, handles in (("Acm_GpClose", groups), ("Acm_AxClose", axes), ("Acm_DevClose", [device])):
        for handle in filter(None, handles):
            attempt(name, handle)`;

export const PYTHON_MAIN = `if __name__ == "__main__":
    parser = argparse.ArgumentParser()
    parser.add_argument("library", nargs="?", default="ADVMOT.dll" if sys.platform == "win32" else "libadvmot.so")
    parser.add_argument("--go-to-start", action="store_true", help="first move each axis to where it began")
    options = parser.parse_args()
    library = (c.WinDLL if sys.platform == "win32" else c.CDLL)(options.library)
    for number in END_SIGNALS:
        signal.signal(number, signal.default_int_handler)
    try:
        call("Acm_GetAvailableDevs", c.create_string_buffer(100 * DEVLIST_BYTES), 100, [0])
        call("Acm_DevOpen", DEVICE_NUMBER, device)
        for number, axis in enumerate(axes):
            call("Acm_AxOpen", device, number, axis)
        run()
    except BaseException as error:
        for number in END_SIGNALS:
            signal.signal(number, signal.SIG_IGN)
        stop_everything()
        if isinstance(error, (Failure, KeyboardInterrupt)):
            sys.exit(str(error) or "Interrupted")
        raise
    finally:
        close_card()`;
