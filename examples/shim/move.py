"""Moves axis 1 of the first simulated card by -3000 pulses and prints where it stopped.

Usage: python3 move.py LIBRARY
"""

import ctypes as c
import sys
import time

AXIS_READY, AXIS_ERROR_STOP = 1, 3


class DevList(c.Structure):
    _fields_ = [("number", c.c_uint32), ("name", c.c_char * 50), ("subdevices", c.c_int16)]


library = (c.WinDLL if sys.platform == "win32" else c.CDLL)(sys.argv[1])


def call(name, *args):
    code = getattr(library, name)(*args) & 0xFFFFFFFF
    if code:
        sys.exit(f"{name} answered 0x{code:08X}")


cards, count = (DevList * 10)(), c.c_uint32()
call("Acm_GetAvailableDevs", cards, len(cards), c.byref(count))
# This program also runs against the vendor's library, where it must not move a real machine.
if count.value == 0 or b"(simulated)" not in cards[0].name:
    sys.exit("No simulated card. Start motion-utility simulate and set ADVMOT_SIM_SOCKET.")

# Handles are pointer-sized: a plain Python int would be passed as 32 bits.
device, axis = c.c_void_p(), c.c_void_p()
call("Acm_DevOpen", c.c_uint32(cards[0].number), c.byref(device))
call("Acm_AxOpen", device, c.c_uint16(1), c.byref(axis))
call("Acm_AxMoveRel", axis, c.c_double(-3000))

state = c.c_uint16()
while state.value not in (AXIS_READY, AXIS_ERROR_STOP):
    time.sleep(0.01)
    call("Acm_AxGetState", axis, c.byref(state))

position = c.c_double()
call("Acm_AxGetCmdPosition", axis, c.byref(position))
print(f"{cards[0].name.decode()}: axis 1 is at {position.value:.0f}")

call("Acm_AxClose", c.byref(axis))
call("Acm_DevClose", c.byref(device))
sys.exit(0 if state.value == AXIS_READY else 1)
