"""Setting up and watching a run: the parameters, the Search tab and the timeline."""
