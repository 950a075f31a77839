"""The Step inside tab, which explains one generation of the paper's method."""
