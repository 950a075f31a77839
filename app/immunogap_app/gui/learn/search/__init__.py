"""Sets up a run and watches it, with the parameters' panel, the Search tab and the timeline."""
