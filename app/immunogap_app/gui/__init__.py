"""The window. State lives in models that run without it; each widget is handed its model."""
