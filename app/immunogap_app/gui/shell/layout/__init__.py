"""The means of sharing out the window: folding panels, splitters and grouped, lazy tabs."""
