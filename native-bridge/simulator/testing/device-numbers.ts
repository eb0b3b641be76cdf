// Written out rather than taken from the descriptions, since users' programs and scripts depend on them.
export const PCI_1245 = 0x27000000;
export const PCI_1245E = 0x29001000;
export const PCI_1265 = 0x28002000;
