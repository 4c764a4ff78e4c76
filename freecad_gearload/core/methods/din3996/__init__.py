"""DIN 3996: pitting, wear, root, deflection and temperature of a worm pair, with lives."""
