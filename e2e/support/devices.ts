/** The simulated cards' device numbers. */
export const DEVICES = { 'PCI-1245': 0x27000000, 'PCI-1245E': 0x29001000, 'PCI-1265': 0x28002000 };
